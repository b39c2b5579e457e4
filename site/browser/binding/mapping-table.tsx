import type { VNode } from "preact";
import { Signature } from "../shared/signature.js";
import type { Mapping } from "./find-mappings.js";

const modifierWords = new Map([
  ["derived", "added by Bindery"],
  ["deprecated", "deprecated"],
  ["static", "static"],
]);

export function MappingTable({ mappings }: { mappings: Mapping[] }): VNode {
  return (
    <table class="card side-by-side" aria-labelledby="mappings">
      <thead>
        <tr>
          <th scope="col">TypeScript</th>
          <th scope="col">F#</th>
        </tr>
      </thead>
      <tbody>
        {byDeclaration(mappings).map((forms) => {
          const [{ path, typescript, kind, from, fsharp }] = forms;
          return (
            <tr key={`${path} ${typescript} ${fsharp ?? ""}`}>
              <td data-label="TypeScript">
                <div class="path">
                  <b>{path}</b> <span class="quiet">{from ? `${kind}, from ${from}` : kind}</span>
                </div>
                {typescript !== "" && <Signature text={typescript} language="typescript" />}
              </td>
              <td data-label="F#">{forms.map(formOf)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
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

/** One declaration may have several forms in F#, which then share its row. */
function byDeclaration(mappings: Mapping[]): [Mapping, ...Mapping[]][] {
  const groups: [Mapping, ...Mapping[]][] = [];
  for (const mapping of mappings) {
    const group = groups.at(-1);
    const isSame = group?.[0].path === mapping.path && group[0].typescript === mapping.typescript;
    if (isSame) group.push(mapping);
    else groups.push([mapping]);
  }
  return groups;
}
