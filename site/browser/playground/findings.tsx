import type { VNode } from "preact";
import type { Mark, Outcome } from "../../protocol.js";
import { counted } from "../shared/figures.js";
import { Sentence } from "../shared/prose.js";
import { lineAt } from "./choose-symbol.js";

interface Props {
  outcome?: Outcome;
  /** The input that `outcome` was made from. */
  text: string;
  onChoose: (mark: Mark) => void;
}

const mostListed = 200;

export function Findings({ outcome, text, onChoose }: Props): VNode {
  const { marks = [], warnings = [], fsharp = "" } = outcome ?? {};
  const errors = marks.filter(({ severity }) => severity === "error").length;
  const losses = marks.length - errors;
  return (
    <section class="card pane" aria-labelledby="findings">
      <div class="pane-top">
        <h2 id="findings">Losses and errors</h2>
        {errors > 0 && <span class="tag error">{counted(errors, "error")}</span>}
        {losses > 0 && <span class="tag loss">{counted(losses, "loss", "losses")}</span>}
      </div>
      <div class="pane-body" role="group" aria-labelledby="findings" tabIndex={0}>
        {fsharp !== "" && marks.length + warnings.length === 0 && (
          <p class="quiet">None. The F# says all that the TypeScript does.</p>
        )}
        <ul class="findings">
          {warnings.map((warning) => (
            <li class="warning">{warning}</li>
          ))}
          {marks.slice(0, mostListed).map((mark) => (
            <li>
              <button
                type="button"
                onClick={() => {
                  onChoose(mark);
                }}
              >
                <span class="line">Line {lineAt(text, mark.from)}</span>
                <span>
                  <span class={`tag ${mark.severity}`}>{mark.label}</span>{" "}
                  {mark.symbol !== undefined && <b>{mark.symbol}</b>}
                  <span class="meaning">
                    {mark.label === "syntax" ? mark.message : <Sentence text={mark.message} />}
                  </span>
                </span>
              </button>
            </li>
          ))}
        </ul>
        {marks.length > mostListed && (
          <p class="quiet">And {marks.length - mostListed} more, which are marked in the editor.</p>
        )}
      </div>
    </section>
  );
}
