import type { VNode } from "preact";
import type { BindingSummary, CataloguePage, Unreadable } from "../../page-data.js";
import { Choice } from "../shared/choice.js";
import { formatNumber, counted, percent, ratio } from "../shared/figures.js";
import { Layout } from "../shared/layout.js";
import { SearchBox, wordsOf } from "../shared/search-box.js";
import { useQuery } from "../shared/use-query.js";
import { BindingTable } from "./binding-table.js";
import { columns, searchBindings, sortBindings } from "./columns.js";

const orders = columns.flatMap(({ key, title, value }) => {
  const [up, down] = key === "name" ? ["A to Z", "Z to A"] : ["lowest first", "highest first"];
  const both = [[key, `${title}, ${up}`] as const, [`-${key}`, `${title}, ${down}`] as const];
  return value ? both : [];
});

export function Catalogue(data: CataloguePage): VNode {
  const { bindings, unreadable } = data;
  return (
    <Layout data={data}>
      <div class="hero">
        <div>
          <h1>
            npm packages, <span>typed for F#</span>
          </h1>
          <p>
            Fable bindings, generated from each package's typings. Each one shows what it covers and
            where it says less than the TypeScript.
          </p>
        </div>
        {bindings.length > 0 && <Totals bindings={bindings} />}
      </div>
      {unreadable.length > 0 && <Damaged unreadable={unreadable} />}
      {bindings.length > 0 ? (
        <List bindings={bindings} />
      ) : (
        <div class="card empty">
          <h2>No bindings yet</h2>
          <p>A binding appears here once its branch is merged.</p>
          <a class="button primary" href="playground.html">
            Try the playground
          </a>
        </div>
      )}
    </Layout>
  );
}

function List({ bindings }: { bindings: BindingSummary[] }): VNode {
  const [query, change] = useQuery();
  const search = query.get("q") ?? "";
  const chosen = orders.find(([key]) => key === query.get("sort"))?.[0];
  const order = chosen ?? "name";
  const found = searchBindings(sortBindings(bindings, order), wordsOf(search));
  const shown = chosen === undefined ? found : sortBindings(found, chosen);
  const sort = (next: string): void => {
    change({ sort: next === "name" ? "" : next });
  };
  return (
    <>
      <div class="filters">
        <SearchBox
          label="Search the bindings"
          value={search}
          onChange={(q) => {
            change({ q });
          }}
        />
        <div class="on-phone">
          <Choice label="Sort by" value={order} options={orders} onChange={sort} />
        </div>
        <p role="status" class="tally">
          {shown.length < bindings.length && `${formatNumber(shown.length)} of `}
          {counted(bindings.length, "binding")}
        </p>
      </div>
      {shown.length > 0 ? (
        <BindingTable bindings={shown} order={order} onSort={sort} />
      ) : (
        <div class="card empty">
          <h2>No binding matches “{search}”</h2>
          <p>The playground makes one from any package's .d.ts file.</p>
          <a class="button primary" href="playground.html">
            Open the playground
          </a>
        </div>
      )}
      <p class="legend">
        <b>Coverage</b> is the share of exported values and members that are bound. <b>Fidelity</b>{" "}
        is the share of type positions that keep a type and are not <code>obj</code>. A <b>loss</b>{" "}
        is a place where the F# says less than the TypeScript.
      </p>
    </>
  );
}

function Totals({ bindings }: { bindings: BindingSummary[] }): VNode {
  const packages = bindings.filter(({ platform }) => !platform);
  const shares = packages.map(({ fidelity }) => fidelity).sort((a, b) => ratio(a) - ratio(b));
  const median = shares[Math.floor((shares.length - 1) / 2)];
  const mappings = bindings.reduce((sum, { mappingCount }) => sum + mappingCount, 0);
  const figures = {
    Packages: formatNumber(packages.length),
    Mappings: formatNumber(mappings),
    ...(median && { "Median fidelity": percent(median) }),
  };
  return (
    <dl class="totals">
      {Object.entries(figures).map(([name, figure]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

function Damaged({ unreadable }: { unreadable: Unreadable[] }): VNode {
  return (
    <details class="notice">
      <summary>{counted(unreadable.length, "binding")} could not be read</summary>
      <ul>
        {unreadable.map(({ id, error }) => (
          <li key={id}>{error}</li>
        ))}
      </ul>
    </details>
  );
}
