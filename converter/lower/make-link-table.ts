import type { FsBinding } from "../model/fs-binding.js";
import type { FsDeclaration } from "../model/fs-tree.js";
import { constructionOf, virtualsOf } from "../model/fs-types.js";
import type { LinkTable } from "../model/link-table.js";
import type { OverridesForDependents } from "../model/overrides.js";
import { isContainer, pathOf, qualifiedPaths } from "../model/names/symbol-paths.js";
import type { TsPackage } from "../model/ts-tree.js";

/** What the binding tells its dependents. `ownerOf` gives the package that a file belongs to. */
export function makeLinkTable(
  id: string,
  binding: FsBinding,
  { source, forDependents }: { source: TsPackage; forDependents: OverridesForDependents },
  ownerOf: (file: string) => string | undefined,
): LinkTable {
  const types = Object.fromEntries(
    binding.declarations
      .filter(({ isScaffolding }) => !isScaffolding)
      .map((each) => [each.id, describeType(binding, each)]),
  );
  const named = source.declarations.filter(
    (each) => each.id in types && !isContainer(each) && each.name.rank !== "hoisted",
  );
  const paths = Object.fromEntries(
    named.map((each) => [each.id, qualifiedPaths(pathOf(each), ownerOf(each.source.origin.file))]),
  );
  const { members, emptied, map } = forDependents;
  const hasOverrides = members.length + emptied.length + map.length > 0;
  return { binding: id, types, paths, ...(hasOverrides && { handedOn: forDependents }) };
}

function describeType(
  { types, names }: FsBinding,
  declaration: FsDeclaration,
): LinkTable["types"][string] {
  const { lambda, ...info } = types.infoOf(declaration.id);
  const forSubclasses = declaration.kind === "class" && {
    virtuals: virtualsOf(declaration),
    construction: constructionOf(declaration),
  };
  return withoutRules({
    ...info,
    ...forSubclasses,
    lambda,
    module: [],
    name: "",
    ...names.get(declaration.id),
  });
}

/** These parts of a type are for `explain` and the measures. They are no part of the format. */
function withoutRules<T>(value: T): T {
  return JSON.parse(
    JSON.stringify(value, (key, part: unknown) =>
      key === "rule" || key === "standsFor" ? undefined : part,
    ),
  ) as T;
}
