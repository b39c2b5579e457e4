import type { VNode } from "preact";
import type { Explained } from "../../protocol.js";
import { Sentence } from "../shared/prose.js";
import { Signature } from "../shared/signature.js";

const mostMappings = 12;

export function Explanation({ explanation }: { explanation?: Explained }): VNode {
  return (
    <section class="card pane" aria-labelledby="why">
      <div class="pane-top">
        <h2 id="why">Explanation</h2>
        {explanation && <code class="subject">{explanation.symbol}</code>}
      </div>
      <div class="pane-body" role="group" aria-labelledby="why" tabIndex={0}>
        {explanation ? (
          <Reasons {...explanation} />
        ) : (
          <p class="quiet">
            Put the cursor on a declaration, on either side, to see why it became what it did.
          </p>
        )}
      </div>
    </section>
  );
}

function Reasons({ declarations, rules, mappings, losses }: Explained): VNode {
  return (
    <dl class="reasons">
      <dt>TypeScript</dt>
      <dd>
        {declarations.length === 0 && "Nothing: Bindery adds it."}
        {declarations.map(({ text }) => (
          <div key={text}>
            <Signature text={text} language="typescript" />
          </div>
        ))}
      </dd>
      {losses.map(({ kind, meaning, at, advice, override }) => (
        <>
          <dt>
            <span class="tag loss">{kind}</span>
          </dt>
          <dd>
            At <code>{at.join(", ")}</code>: <Sentence text={meaning} />
            <div class="quiet">
              <Sentence text={advice} /> {override && <code class="override">{override}</code>}
            </div>
          </dd>
        </>
      ))}
      {rules.map(({ rule, text, details }) => (
        <>
          <dt>
            <span class="tag">{rule}</span>
          </dt>
          <dd>
            <Sentence text={text} />{" "}
            {details.length > 0 && <span class="quiet">({details.join(", ")})</span>}
          </dd>
        </>
      ))}
      <dt>F#</dt>
      <dd>
        {mappings.slice(0, mostMappings).map(({ fsharp }) => (
          <div key={fsharp}>
            {fsharp === null ? "Not bound." : <Signature text={fsharp} language="fsharp" />}
          </div>
        ))}
        {mappings.length > mostMappings && `And ${mappings.length - mostMappings} more.`}
      </dd>
    </dl>
  );
}
