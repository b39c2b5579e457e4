// The manifest's hand fixes, as passes over the TypeScript tree between reading and lowering.
import type { IdleMap } from "../../model/binding.js";
import { uniqueBy } from "../../../common/collections.js";
import type { LinkedType } from "../../model/link-table.js";
import type { TsPackage } from "../../model/ts-tree.js";
import type { Typings } from "../../../common/typings.js";
import { changeMembers } from "./change-members.js";
import { chooseMaps } from "./choose-maps.js";
import { emptyTypes } from "./empty-types.js";
import { mapPositions } from "./map-positions.js";
import { mapTypes } from "./map-types.js";
import { createMatcher } from "./match-overrides.js";
import { overrideImports } from "./override-imports.js";
import type {
  ExternalType,
  HandedOn,
  OverriddenLinkTable,
  Overrides,
  Overriding,
} from "../../model/overrides.js";
import { isHolder, pathOf, qualifiedPaths } from "../../model/symbol-paths.js";
import { renameTypes, withoutClashes } from "./rename-symbols.js";
import { dropLostTags } from "./tags.js";

export interface Overridden extends Omit<Overriding, "linked"> {
  source: TsPackage;
  /** The F# types that it, or a binding that it links to, may mention. */
  externals: ExternalType[];
  idleMaps: IdleMap[];
}

export function unchanged(source: TsPackage): Overridden {
  const handedOn = { members: [], emptied: [], map: [] };
  return {
    source,
    handedOn,
    omissions: [],
    unmatched: [],
    problems: [],
    externals: [],
    idleMaps: [],
  };
}

export function applyOverrides(
  read: TsPackage,
  typings: Typings,
  overrides: Overrides,
  links: readonly OverriddenLinkTable[],
  linked: ReadonlyMap<string, LinkedType>,
): Overridden {
  const inherited = links.flatMap(({ handedOn }) => handedOn ?? []);
  if (Object.keys(overrides).length + inherited.length === 0) return unchanged(read);
  const overriding: Overriding = {
    linked,
    handedOn: join(inherited),
    omissions: [],
    unmatched: [],
    problems: [],
  };
  const { rename = {}, exclude = [], opaque = [], imports = {}, map = [] } = overrides;

  // Everything is matched against the tree as it was read, so that no override hides another.
  const linkedPaths = links.flatMap(({ paths = {} }) => Object.entries(paths));
  const find = createMatcher(read, linkedPaths, overriding);
  const exclusions = exclude.map((text) => find("exclude", text));
  const renames = Object.entries(rename).map(([text, renamed]) => find("rename", text, renamed));
  const requests = withoutClashes(read.declarations, [...renames, ...exclusions], overriding);
  const opaqueTypes = opaque.flatMap((text) => find("opaque", text).types);
  const ownPaths = read.declarations.flatMap((each): [string, string[]][] => {
    const owner = typings.files[each.source.origin.file]?.package;
    return isHolder(each)
      ? []
      : [[each.id, [pathOf(each), ...qualifiedPaths(pathOf(each), owner)]]];
  });
  const { targets, positions, idle } = chooseMaps(
    read.declarations,
    map,
    [...ownPaths, ...linkedPaths],
    overriding,
  );

  let source = read;
  source = { ...source, declarations: changeMembers(source.declarations, requests, overriding) };
  source = { ...source, declarations: renameTypes(source.declarations, requests) };
  source = overrideImports(source, imports, typings.entries, overriding);
  source = emptyTypes(
    source,
    opaqueTypes,
    exclusions.flatMap(({ types }) => types),
    overriding,
  );
  source = { ...source, declarations: mapPositions(source.declarations, positions, overriding) };
  source = mapTypes(source, targets, overriding);
  source = { ...source, declarations: dropLostTags(source.declarations, overriding) };

  const externals = [
    ...map.map(({ target }) => target),
    ...inherited.flatMap((each) => each.map.map(([, target]) => target)),
  ];
  const { handedOn, omissions, unmatched, problems } = overriding;
  return { source, handedOn, omissions, unmatched, problems, externals, idleMaps: idle };
}

function join(all: HandedOn[]): HandedOn {
  return {
    members: uniqueBy(
      all.flatMap(({ members }) => members),
      ({ owner, key }) => `${owner} ${key}`,
    ),
    emptied: all.flatMap(({ emptied }) => emptied),
    map: all.flatMap(({ map }) => map),
  };
}
