import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Signature } from "../shared/signature.js";
import type { Forms, Mapping } from "./find-mappings.js";

const modifierWords = new Map([
  ["derived", "added by Bindery"],
  ["deprecated", "deprecated"],
  ["static", "static"],
]);

export function MappingTable({ rows }: { rows: Forms[] }): VNode {
  return (
    <table class="card side-by-side" aria-labelledby="mappings">
      <thead>
        <tr>
          <th scope="col">TypeScript</th>
          <th scope="col">F#</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((forms) => {
          const [{ path, typescript, kind, from, fsharp }] = forms;
          return (
            <tr key={`${path} ${typescript} ${fsharp ?? ""}`}>
              <td data-label="TypeScript">
                <div class="path">
                  <b>{path}</b> <span class="quiet">{from ? `${kind}, from ${from}` : kind}</span>
                </div>
                {typescript !== "" && <Signature text={typescript} language="typescript" />}
              </td>
              <td data-label="F#">
                <FormList forms={forms} />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

const shownAtFirst = 2;

function FormList({ forms }: { forms: Forms }): VNode {
  const [isOpen, setOpen] = useState(false);
  const isMany = forms.length > shownAtFirst + 1;
  return (
    <>
      {(isMany && !isOpen ? forms.slice(0, shownAtFirst) : forms).map(formOf)}
      {isMany && (
        <button
          type="button"
          class="link more-forms"
          aria-expanded={isOpen}
          onClick={() => {
            setOpen(!isOpen);
          }}
        >
          {isOpen ? "Fewer forms" : `${forms.length - shownAtFirst} more forms`}
        </button>
      )}
    </>
  );
}

function formOf({ fsharp, losses, modifiers }: Mapping): VNode {
  return (
    <div class="form">
      {fsharp === null ? (
        <span class="tag error">not bound</span>
      ) : (
        <Signature text={fsharp} language="fsharp" />
      )}
      {losses.map((loss) => (
        <span class="tag loss">{loss}</span>
      ))}
      {modifiers.map(
        (each) => modifierWords.has(each) && <span class="tag">{modifierWords.get(each)}</span>,
      )}
    </div>
  );
}
