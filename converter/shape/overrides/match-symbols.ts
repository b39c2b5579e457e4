import {
  describeProblem,
  describeUnmatched,
  isContainer,
  nearestPath,
  parseSelector,
  pathOf,
} from "../../model/names/symbol-paths.js";
import type { TsDeclaration, TsPackage } from "../../model/ts-tree.js";
import { indexSymbols, isEmpty } from "./find-symbols.js";
import type { Match, Overriding } from "./overriding.js";

/**
 * Looks up what an override names, and reports it if that is nothing. A rename or an exclusion is
 * kept in `unmatched` instead, since it may name something that lowering adds, such as `Create`.
 */
export function createMatcher(
  source: TsPackage,
  linkedPaths: [string, string[]][],
  { linked, unmatched, problems }: Overriding,
): (key: "rename" | "exclude" | "opaque", text: string, renamed?: string) => Match {
  const { declarations } = source;
  const index = indexSymbols(source);
  const isInside = (each: TsDeclaration, path: string): boolean =>
    each.exported && pathOf(each).startsWith(`${path}.`);
  return (key, text, renamed) => {
    const { path, only } = parseSelector(text);
    const found = index.find(key === "opaque" ? `type ${path}` : text);
    const inside =
      key === "exclude" && !only ? declarations.filter((each) => isInside(each, path)) : [];
    const types = [...found.types, ...inside].filter(
      (each) => key !== "opaque" || !isContainer(each),
    );
    const match = {
      ...found,
      text,
      renamed,
      types,
      unions: key === "rename" ? found.unions : [],
    };
    if (!isEmpty(match)) return match;

    const [id = ""] =
      linkedPaths.find(([, paths]) => paths.some((each) => `${path}.`.startsWith(`${each}.`))) ??
      [];
    const binding = linked.get(id)?.binding;
    const known = (key === "opaque" ? declarations.map(pathOf) : index.paths).filter(
      (each) => each !== text,
    );
    const nearest = nearestPath(text, known);
    if (binding !== undefined)
      problems.push(
        describeProblem(key, text, `belongs to ${binding}, which this package cannot change.`),
      );
    else if (key === "opaque")
      problems.push(describeUnmatched(key, text, nearest, "no declared type"));
    else unmatched.push({ text, renamed, nearest });
    return match;
  };
}
