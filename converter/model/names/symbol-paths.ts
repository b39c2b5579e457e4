// How an override names a symbol, and what it may have meant when it names none.
import { distance } from "fastest-levenshtein";
import { compareText } from "../../../common/collections.js";
import type { TsDeclaration, TsObject } from "../ts-tree.js";

export interface Selector {
  path: string;
  /** Set by a leading `type`, `value` or `member`, for a path that has mappings of several kinds. */
  only?: "types" | "members";
}

export function parseSelector(text: string): Selector {
  const [, kind, path = text] = /^(type|value|member) (.+)$/.exec(text) ?? [];
  return kind ? { path, only: kind === "type" ? "types" : "members" } : { path };
}

export function pathOf({ source }: Pick<TsDeclaration, "source">): string {
  return source.origin.path;
}

/** `locale:Locale` of date-fns is `date-fns:Locale` or `date-fns:locale:Locale` to others. */
export function qualifiedPaths(path: string, owner: string | undefined): string[] {
  if (owner === undefined || path.startsWith(`${owner}:`)) return [path];
  return [...new Set([path, path.slice(path.indexOf(":") + 1)])].map((each) => `${owner}:${each}`);
}

/** Whether the declaration only holds values or additions, so that no signature can mention it. */
export function isContainer(
  declaration: TsDeclaration,
): declaration is TsObject & { form: "statics" | "extension" } {
  return declaration.kind === "object" && ["statics", "extension"].includes(declaration.form);
}

/** A near spelling, or else the same name in another entry point, namespace or package. */
export function nearestPath(text: string, known: Iterable<string>): string | undefined {
  return nearPaths(text, known)[0];
}

export function nearPaths(text: string, known: Iterable<string>): string[] {
  const { path: wanted } = parseSelector(text);
  const name = lastName(wanted);
  const near = Array.from(new Set(known), (path) => ({
    path,
    gap: distance(wanted.toLowerCase(), path.toLowerCase()),
  })).filter(
    ({ path, gap }) => path && (lastName(path) === name || gap <= Math.ceil(name.length / 3)),
  );
  // Letter case only settles a tie, as between a type and the function that makes one.
  near.sort(
    (left, right) =>
      left.gap - right.gap ||
      distance(wanted, left.path) - distance(wanted, right.path) ||
      compareText(left.path, right.path),
  );
  return near.map(({ path }) => path);
}

function lastName(path: string): string {
  return path.replace(/^.*[.:]/, "").toLowerCase();
}

export function describeUnmatched(
  key: string,
  text: string,
  nearest: string | undefined,
  wanted = "nothing",
): string {
  const fix =
    nearest === undefined
      ? "Remove it, or look up the path in api.json."
      : `Did you mean "${nearest}"?`;
  return describeProblem(key, text, `matches ${wanted}. ${fix}`);
}

export function describeProblem(key: string, text: string, problem: string): string {
  return `"${text}" under "${key}" ${problem}`;
}
