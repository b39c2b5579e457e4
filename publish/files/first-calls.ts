import { groupBy } from "../../common/collections.js";
import { oneLine } from "../report/plain-text.js";
import type { ListedMapping } from "../api/listing.js";

const shown = 6;
const identifier = "(?:``.+?``|[\\p{L}_][\\p{L}\\p{N}_']*)";
const exported = new RegExp(`^Exports\\.(${identifier})(?:<.*?>)?: (.+)$`, "u");
const requiredParameter = new RegExp(`^(${identifier}):`, "u");

interface Call {
  name: string;
  code: string;
  signature: string;
  lossy: boolean;
}

/** A few lines of F#, such as `valid(version) // version: string -> string option`. */
export function firstCalls(mappings: ListedMapping[], packageName: string): string[] {
  const calls = mappings.flatMap((mapping) => (mapping.kind === "value" ? callOf(mapping) : []));
  const letters = (text: string): string => text.replace(/^@.*\/|[^a-z0-9]/gi, "").toLowerCase();
  // The value named after the package comes first, then well-typed functions, then the rest.
  const rank = ({ name, code, lossy }: Call): number =>
    letters(name) === letters(packageName) ? 0 : 1 + Number(lossy) + 2 * Number(code === name);
  const ranked = calls.sort((a, b) => rank(a) - rank(b) || a.name.length - b.name.length);
  return [...groupBy(ranked, (call) => call.name).values()]
    .slice(0, shown)
    .map(([{ code, signature }]) => oneLine(`${code} // ${signature}`, code.length + 120));
}

function callOf({ fsharp, losses }: ListedMapping): Call[] {
  const [, name, signature] = exported.exec(fsharp ?? "") ?? [];
  if (name === undefined || signature === undefined) return [];
  const [input = "", result] = splitOutsideBrackets(signature, " -> ");
  const parameters = splitOutsideBrackets(input, " * ").flatMap(
    (parameter) => requiredParameter.exec(parameter)?.[1] ?? [],
  );
  const code = result === undefined ? name : `${name}(${parameters.join(", ")})`;
  return [{ name, code, signature, lossy: losses.length > 0 }];
}

function splitOutsideBrackets(type: string, separator: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < type.length; at++) {
    const character = type.charAt(at);
    if ("(<[{".includes(character)) depth++;
    else if (")>]}".includes(character) && type.charAt(at - 1) !== "-") depth--;
    else if (depth === 0 && type.startsWith(separator, at)) {
      parts.push(type.slice(start, at));
      start = at + separator.length;
    }
  }
  return [...parts, type.slice(start)];
}
