import { groupBy, sortBy } from "../../common/collections.js";
import type { TsLiteral } from "../model/ts-tree.js";
import { pascalCase } from "../model/words.js";
import type { Place } from "../model/link-table.js";
import type { Lowering } from "./lowering.js";
import type { CoreName, FsType } from "../model/fs-tree.js";

const punctuation: Record<string, string> = {
  " ": "Space",
  "!": "Bang",
  '"': "Quote",
  "#": "Hash",
  $: "Dollar",
  "%": "Percent",
  "&": "Ampersand",
  "'": "Apostrophe",
  "(": "LeftParen",
  ")": "RightParen",
  "*": "Star",
  "+": "Plus",
  ",": "Comma",
  "-": "Minus",
  ".": "Dot",
  "/": "Slash",
  ":": "Colon",
  ";": "Semicolon",
  "<": "Less",
  "=": "Equal",
  ">": "Greater",
  "?": "Question",
  "@": "At",
  "[": "LeftBracket",
  "\\": "Backslash",
  "]": "RightBracket",
  "^": "Caret",
  _: "Underscore",
  "`": "Backtick",
  "{": "LeftBrace",
  "|": "Bar",
  "}": "RightBrace",
  "~": "Tilde",
  "\n": "Newline",
  "\r": "Return",
  "\t": "Tab",
};

/** The compiler gives every union members with these names. */
const generated = /^(Tags?|Equals|ToString|GetHashCode|GetType|CompareTo|Item|value__)$/;

export function spell(text: string): string {
  const spelled = text.replace(/[^\p{L}\p{Nd}]|[\u{10000}-\u{10ffff}]/gu, (sign) => {
    return ` ${punctuation[sign] ?? `U${(sign.codePointAt(0) ?? 0).toString(16).toUpperCase()}`} `;
  });
  return pascalCase(spelled) || "Empty";
}

function asCase(name: string): string {
  return /^\p{Lu}/u.test(name) ? name : `N${name}`;
}

/** `no-cors` is `NoCors`. Where two would get one name, their punctuation and case are spelled out. */
export function literalCaseNames(
  values: readonly TsLiteral[],
  taken: readonly string[] = [],
): string[] {
  const wanted = values.map((value) => {
    const text = String(value);
    return asCase((typeof value === "number" ? "" : pascalCase(text)) || spell(text));
  });
  const rivals = groupBy(values.keys(), (index) => wanted[index]);
  const distinct = values.map((value, index) => {
    const name = wanted[index] ?? "";
    if (rivals.get(name)?.length === 1 || typeof value !== "string") return name;
    const isShadowed =
      /^\p{Lu}/u.test(value) && values.includes(value.charAt(0).toLowerCase() + value.slice(1));
    return isShadowed ? `Upper${spell(value)}` : asCase(spell(value));
  });
  return legalCaseNames(
    distinct,
    values.map((value) => JSON.stringify(value)),
    taken,
  );
}

/** Keys order the rivals for a name, so that the order of declaration does not. */
export function legalCaseNames(
  wanted: readonly string[],
  keys: readonly string[],
  taken: readonly string[] = [],
): string[] {
  const used = new Set(taken);
  const all = new Set([...wanted, ...taken]);
  const names = [...wanted];
  for (const index of sortBy(wanted.keys(), (each) => keys[each] ?? "")) {
    let name = wanted[index] ?? "";
    const isGenerated =
      generated.test(name) ||
      (/^(Is|New|get_)./.test(name) && all.has(name.replace(/^(Is|New|get_)/, "")));
    if (isGenerated) name += "_";
    while (used.has(name)) name += "_";
    used.add(name);
    names[index] = name;
  }
  return names;
}

const coreCaseNames: Partial<Record<CoreName, string>> = {
  obj: "Object",
  float: "Number",
  bool: "Boolean",
  bigint: "BigInt",
  exn: "Error",
  seq: "Iterable",
  ResizeArray: "Array",
  Func: "Function",
  Action: "Function",
  Delegate: "Function",
  Variadic: "Function",
  DateTime: "Date",
  U: "Union",
  OneOf: "Union",
  "JSX.Element": "Element",
};

/** What to call a union's case that holds the type. */
export function caseNameOfType(lowering: Lowering, type: FsType): string {
  if (type.kind === "variable") return pascalCase(type.name);
  if (type.kind === "core")
    return coreCaseNames[type.name] ?? pascalCase(type.name.replace("JS.", ""));
  const wanted =
    lowering.sources.get(type.id)?.name ?? lowering.declarations.get(type.id)?.wantedName;
  return asCase(
    pascalCase(
      wanted?.candidates[0] ?? (lowering.linked.get(type.id) as Place | undefined)?.name ?? "",
    ),
  );
}

/** Two arrays are `StringArray` and `NumberArray`. */
export function payloadCaseNames(
  lowering: Lowering,
  types: readonly FsType[],
  keys: readonly string[],
): string[] {
  const short = types.map((type) => caseNameOfType(lowering, type));
  const wanted = types.map((type, index) => {
    const isShared = short.filter((name) => name === short[index]).length > 1;
    const args = isShared && type.kind !== "variable" ? type.args.slice(0, 2) : [];
    return [...args, type].map((each) => caseNameOfType(lowering, each)).join("");
  });
  return legalCaseNames(wanted, keys);
}
