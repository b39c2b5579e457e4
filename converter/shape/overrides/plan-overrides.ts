// Looks up every override before any is applied, so that none hides what another names.
import type { Typings } from "../../../common/typings.js";
import type { Overrides } from "../../model/overrides.js";
import type { LinkTable } from "../../model/link-table.js";
import { isContainer, pathOf, qualifiedPaths } from "../../model/names/symbol-paths.js";
import type { TsPackage } from "../../model/ts-tree.js";
import { matchMaps } from "./match-maps.js";
import { createMatcher } from "./match-symbols.js";
import type { OverridePlan, Overriding } from "./overriding.js";
import { withoutClashes } from "./rename-clashes.js";

export function planOverrides(
  source: TsPackage,
  typings: Typings,
  { rename = {}, exclude = [], opaque = [], imports = {}, map = [] }: Overrides,
  links: readonly LinkTable[],
  state: Overriding,
): OverridePlan {
  const { declarations } = source;
  const linkedPaths = links.flatMap(({ paths = {} }) => Object.entries(paths));
  const ownPaths = declarations.flatMap((each): [string, string[]][] => {
    if (isContainer(each)) return [];
    const packageName = typings.files[each.source.origin.file]?.package;
    return [[each.id, [pathOf(each), ...qualifiedPaths(pathOf(each), packageName)]]];
  });
  const find = createMatcher(source, linkedPaths, state);
  const exclusions = exclude.map((text) => find("exclude", text));
  const renames = Object.entries(rename).map(([text, renamed]) => find("rename", text, renamed));
  return {
    changes: withoutClashes(declarations, [...renames, ...exclusions], state),
    opaque: opaque.flatMap((text) => find("opaque", text).types),
    excluded: exclusions.flatMap(({ types }) => types),
    imports,
    entries: typings.entries,
    maps: matchMaps(declarations, map, [...ownPaths, ...linkedPaths], state),
  };
}
