// What a binding's README and its page on the site show when the package has no example that compiles.
import { uniqueBy } from "../../common/collections.js";
import type { ListedMapping } from "../api/listing.js";
import { parseMemberSignature } from "../api/parse-signature.js";
import { oneLine } from "../report/plain-text.js";

const callsShown = 6;
/** The F# type whose static members are the values of the package's main entry point. */
const exportsType = "Exports";

interface Call {
  name: string;
  code: string;
  typeText: string;
  hasLoss: boolean;
}

/** The lines that open a binding, and a few calls: `valid(version) // version: string -> bool`. */
export function firstCalls(id: string, mappings: ListedMapping[], packageName: string): string[] {
  // A large binding has a hundred thousand mappings, and only these need to be parsed.
  const exported = mappings.filter(({ fsharp }) => fsharp?.startsWith(`${exportsType}.`));
  const calls = bestCalls(exported.flatMap(callOf), packageName).map(({ code, typeText }) =>
    oneLine(`${code} // ${typeText}`, code.length + 120),
  );
  return [
    `open ${id}`,
    ...(exported.length > 0 ? [`open type ${id}.${exportsType}`] : []),
    ...(calls.length > 0 ? ["", ...calls] : []),
  ];
}

/** The value named after the package, then functions, then other values. Losses and long names last. */
function bestCalls(calls: Call[], packageName: string): Call[] {
  const letters = (text: string): string => text.replace(/^@.*\/|[^a-z0-9]/gi, "").toLowerCase();
  const rank = ({ name, code, hasLoss }: Call): number =>
    letters(name) === letters(packageName) ? 0 : 1 + Number(hasLoss) + 2 * Number(code === name);
  const ranked = calls.toSorted((a, b) => rank(a) - rank(b) || a.name.length - b.name.length);
  return uniqueBy(ranked, ({ name }) => name).slice(0, callsShown);
}

/** A call passes only the required arguments. Generic functions are left out. */
function callOf({ kind, fsharp, losses }: ListedMapping): Call[] {
  const member = kind === "value" ? parseMemberSignature(fsharp ?? "") : undefined;
  if (member?.owner.name !== exportsType || member.typeParameters.length > 0) return [];
  const { name, parameters, typeText } = member;
  const required = parameters.filter(({ optional, rest }) => !optional && !rest);
  const args = required.map((parameter) => parameter.name).join(", ");
  const code = member.kind === "method" ? `${name}(${args})` : name;
  return [{ name, code, typeText, hasLoss: losses.length > 0 }];
}
