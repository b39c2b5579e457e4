import type { FsBinding } from "./lower-package.js";
import type { TsPackage } from "../model/ts-tree.js";
import type { OverridesForDependents, OverriddenLinkTable } from "../model/overrides.js";
import { isContainer, pathOf, qualifiedPaths } from "../model/symbol-paths.js";

/** What the overrides of dependents need beside the types. `ownerOf` gives a file's package. */
export function extendLinkTable(
  { declarations }: TsPackage,
  { types }: FsBinding,
  handedOn: OverridesForDependents,
  ownerOf: (file: string) => string | undefined,
): Pick<OverriddenLinkTable, "paths" | "handedOn"> {
  const named = declarations.filter(
    (each) => each.id in types && !isContainer(each) && each.name.rank !== "hoisted",
  );
  const paths = Object.fromEntries(
    named.map((each) => [each.id, qualifiedPaths(pathOf(each), ownerOf(each.source.origin.file))]),
  );
  const { members, emptied, map } = handedOn;
  return members.length + emptied.length + map.length > 0 ? { paths, handedOn } : { paths };
}
