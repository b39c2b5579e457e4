// The names of a union's or an enum's cases.
import { groupBy, sortBy } from "../../../common/collections.js";
import type { TsLiteral } from "../../model/ts-tree.js";
import { pascalCase } from "../../model/names/words.js";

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

/** `a+b` is `APlusB`. */
export function spell(text: string): string {
  const spelled = text.replace(/[^\p{L}\p{Nd}]|[\u{10000}-\u{10ffff}]/gu, (sign) => {
    return ` ${punctuation[sign] ?? `U${(sign.codePointAt(0) ?? 0).toString(16).toUpperCase()}`} `;
  });
  return pascalCase(spelled) || "Empty";
}

/** A case must start with a capital letter: `2d` is `N2d`. */
export function startingUpperCase(name: string): string {
  return /^\p{Lu}/u.test(name) ? name : `N${name}`;
}

/** `no-cors` is `NoCors`. Where two would get one name, their punctuation and case are spelled out. */
export function literalCaseNames(
  values: readonly TsLiteral[],
  taken: readonly string[] = [],
): string[] {
  const wanted = values.map((value) => {
    const text = String(value);
    return startingUpperCase((typeof value === "number" ? "" : pascalCase(text)) || spell(text));
  });
  const namesakes = groupBy(values.keys(), (index) => wanted[index]);
  const distinct = values.map((value, index) => {
    const name = wanted[index] ?? "";
    if (namesakes.get(name)?.length === 1 || typeof value !== "string") return name;
    const isShadowed =
      /^\p{Lu}/u.test(value) && values.includes(value.charAt(0).toLowerCase() + value.slice(1));
    return isShadowed ? `Upper${spell(value)}` : startingUpperCase(spell(value));
  });
  return legalCaseNames(
    distinct,
    values.map((value) => JSON.stringify(value)),
    taken,
  );
}

/** Adds underscores to names that clash. The key that sorts first keeps its name, wherever it is declared. */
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
