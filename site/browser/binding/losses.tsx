import type { VNode } from "preact";
import type { BindingDetails } from "../../page-data.js";
import { formatNumber, Bar } from "../shared/figures.js";
import { Text } from "../shared/prose.js";

interface Props {
  losses: BindingDetails["losses"];
  onChoose: (kind: string) => void;
}

const shownAtFirst = 8;

export function Losses({ losses, onChoose }: Props): VNode {
  const most = losses[0]?.count ?? 1;
  const list = (some: Props["losses"]): VNode => (
    <ul class="losses-by-kind">
      {some.map(({ kind, count, meaning }) => (
        <li key={kind}>
          <button
            type="button"
            class="link"
            onClick={() => {
              onChoose(kind);
            }}
          >
            {kind}
            <span class="visually-hidden">: show its mappings</span>
          </button>
          <Bar filled={count / most} tone="fair" />
          <b>{formatNumber(count)}</b>
          <p>
            <Text prose={meaning} />
          </p>
        </li>
      ))}
    </ul>
  );
  const shown = losses.length > shownAtFirst + 1 ? shownAtFirst : losses.length;
  return (
    <section class="card" aria-labelledby="losses">
      <h2 id="losses">Losses by kind</h2>
      {losses.length === 0 ? (
        <p class="quiet">None. Every type says as much in F# as it does in TypeScript.</p>
      ) : (
        list(losses.slice(0, shown))
      )}
      {losses.length > shown && (
        <details class="rest">
          <summary>{losses.length - shown} more kinds</summary>
          {list(losses.slice(shown))}
        </details>
      )}
    </section>
  );
}
