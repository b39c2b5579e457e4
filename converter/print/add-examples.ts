// Puts each compiled `@example` into the doc comment of the declaration that had it. Only comments
// are added, so the file compiles as it did.
import { groupBy, uniqueBy } from "../../common/collections.js";
import type { GeneratedFile } from "../model/binding.js";
import type { Example } from "../model/examples.js";
import { limits } from "../model/limits.js";
import { placeKey } from "../model/member-table.js";
import { xmlText } from "./escape.js";

/** The result has no spans, since its lines have moved. */
export function addExamples(
  { name, text, spans }: GeneratedFile,
  examples: (Pick<Example, "documents"> & { fsharp: string })[],
): GeneratedFile {
  const placed = examples.flatMap(({ documents, fsharp }) =>
    documents.map((origin) => ({ place: placeKey(origin), fsharp })),
  );
  const byPlace = groupBy(placed, ({ place }) => place);
  const documented = spans.filter(({ origin }) => byPlace.has(placeKey(origin)));
  if (documented.length === 0) return { name, text, spans: [] };
  const lines = text.split("\n");
  // Of a declaration's overloads, only the first has its whole documentation.
  for (const { line, origin } of uniqueBy(
    documented,
    ({ origin }) => `${origin.path} ${placeKey(origin)}`,
  )) {
    let at = line - 1;
    while (/^\s*\/\/\//.test(lines[at] ?? "")) at++;
    const [, margin, start = ""] = /^( *)(\S*)/.exec(lines[at] ?? "") ?? [];
    if (!/^(\[<|abstract|static|member|type|new)/.test(start)) continue;
    const own = (byPlace.get(placeKey(origin)) ?? []).slice(0, limits.documentedExamples);
    const added = own.flatMap(({ fsharp }) => element(fsharp));
    lines[at] = [...added.map((each) => `${margin ?? ""}/// ${each}`.trimEnd()), lines[at]].join(
      "\n",
    );
  }
  return { name, text: lines.join("\n"), spans: [] };
}

/** Whoever reads the comment in an editor has opened the binding already. */
function element(fsharp: string): string[] {
  const code = fsharp.replace(/^(open .*\n)+\n/, "");
  return ['<example><code lang="fsharp">', ...xmlText(code).split("\n"), "</code></example>"];
}
