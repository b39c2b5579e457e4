import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { BindingPage, BindingLink, Share } from "../../page-data.js";
import { CopyButton } from "../shared/copy-button.js";
import { formatNumber, counted, percent, ShareBar } from "../shared/figures.js";
import { Layout } from "../shared/layout.js";
import { Coloured } from "../shared/signature.js";
import { useQuery } from "../shared/use-query.js";
import { Changes } from "./changes.js";
import { Losses } from "./losses.js";
import { Mappings, showMappings } from "./mappings.js";

export function Binding(data: BindingPage): VNode {
  const { binding, root, parts } = data;
  const [query, change] = useQuery();
  const showLoss = (loss: string): void => {
    change({ loss, q: "", kind: "", page: "" }, "push");
    showMappings();
  };
  // A link to a search opens at its results. Going back is left to restore its own position.
  useEffect(() => {
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const isSearch = ["q", "kind", "loss", "page"].some((key) => query.has(key));
    if (visit?.type === "navigate" && isSearch) showMappings();
  }, []);
  // The changes go in the shorter column.
  const hasManyLosses = binding.losses.length > 5;
  const changes = <Changes releases={binding.releases} />;
  return (
    <Layout data={data}>
      <Heading {...data} />
      <dl class="card measures">
        <Measure name="Values bound" share={binding.values} />
        <Measure name="Members bound" share={binding.members} />
        <Measure name="Fidelity" share={binding.fidelity} />
        <Measure name="Examples that compile" share={binding.examples} />
        <div>
          <dt>Losses</dt>
          <dd class="figure">{formatNumber(binding.lossCount)}</dd>
          <dd>{counted(binding.losses.length, "kind")}</dd>
        </div>
      </dl>
      <div class="pair">
        <div>
          <Install {...data} />
          {hasManyLosses && changes}
        </div>
        <div>
          <Losses losses={binding.losses} onChoose={showLoss} />
          {!hasManyLosses && changes}
        </div>
      </div>
      <Mappings
        parts={parts.map((part) => root + part)}
        total={binding.mappingCount}
        lossKinds={binding.losses.map(({ kind }) => kind)}
        query={query}
        change={change}
      />
    </Layout>
  );
}

function Heading({ binding, folderUrl }: BindingPage): VNode {
  const { title, description, platform, npm, id, version, license, compiler } = binding;
  return (
    <div class="heading">
      <h1>
        {title} {platform && <span class="tag">platform</span>}
      </h1>
      {description && <p>{description}</p>}
      <ul class="facts">
        <li>
          <a class="chip" href={binding.npmUrl}>
            <b>npm</b> {platform && npm.name} {npm.version}
          </a>
        </li>
        <li class="chip">
          <b>NuGet</b> {id} {version}
        </li>
        {license && <li>{license}</li>}
        <li>{compiler === undefined ? "Not compiled" : `Compiled by ${compiler}`}</li>
        {binding.sourceUrl && (
          <li>
            <a href={binding.sourceUrl}>Package source</a>
          </li>
        )}
        {folderUrl && (
          <li>
            <a href={folderUrl}>F# source</a>
          </li>
        )}
        <li class="browse">
          <button type="button" class="button primary" onClick={showMappings}>
            Browse {counted(binding.mappingCount, "mapping")}
          </button>
        </li>
      </ul>
    </div>
  );
}

function Measure({ name, share }: { name: string; share: Share }): VNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd class="figure">{percent(share)}</dd>
      <dd>
        {formatNumber(share.kept)} of {formatNumber(share.total)}
        <ShareBar share={share} />
      </dd>
    </div>
  );
}

function Snippet({ label, text }: { label: string; text: string }): VNode {
  return (
    <pre class="snippet" role="group" aria-label={label} tabIndex={0}>
      <Coloured text={text} language="fsharp" />
    </pre>
  );
}

function Install({ binding, references, dependents, root }: BindingPage): VNode {
  const links = (lead: string, all: BindingLink[]): VNode | false =>
    all.length > 0 && (
      <p class="neighbours">
        {lead}{" "}
        {all.slice(0, 12).map(({ href, title }, at) => (
          <>
            {at > 0 && ", "}
            <a href={root + href}>{title}</a>
          </>
        ))}
        {all.length > 12 && ` and ${all.length - 12} more`}.
      </p>
    );
  return (
    <section class="card" aria-labelledby="install">
      <h2 id="install">Install</h2>
      {binding.install.map((line) => (
        <div key={line} class="snippet command">
          <code>{line}</code>
          <CopyButton label="Copy" about={line} text={() => line} />
        </div>
      ))}
      <h3>{binding.shownExamples.length > 0 ? "Examples" : "First calls"}</h3>
      {binding.shownExamples.map(({ credit, fsharp }, at) => (
        <>
          <p class="credit">{credit}:</p>
          <Snippet label={`Example ${at + 1}`} text={fsharp} />
        </>
      ))}
      {binding.shownExamples.length === 0 && (
        <Snippet label="First calls" text={binding.usage.join("\n")} />
      )}
      {links("References", references)}
      {links("Referenced by", dependents)}
    </section>
  );
}
