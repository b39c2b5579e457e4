// Applies the manifest's overrides to the TypeScript tree, one kind in each pass.
import { uniqueBy } from "../../../common/collections.js";
import type { Typings } from "../../../common/typings.js";
import type { IdleMap } from "../../model/binding.js";
import type { LinkTable, LinkedType } from "../../model/link-table.js";
import type { ExternalType, Overrides, OverridesForDependents } from "../../model/overrides.js";
import type { Note } from "../../model/rules.js";
import type { TsPackage } from "../../model/ts-tree.js";
import { changeMembers } from "./change-members.js";
import { dropLostTags } from "./drop-lost-tags.js";
import { emptyTypes } from "./empty-types.js";
import { mapPositions } from "./map-positions.js";
import { mapTypes } from "./map-types.js";
import { overrideImports } from "./override-imports.js";
import type { OverridePass, Overriding } from "./overriding.js";
import { planOverrides } from "./plan-overrides.js";
import { renameTypes } from "./rename-types.js";

const passes: OverridePass[] = [
  // First, because it finds members by identity, and every pass makes new ones.
  changeMembers,
  renameTypes,
  overrideImports,
  emptyTypes,
  mapPositions,
  mapTypes,
  // Last, because several of the others can take a tag away.
  dropLostTags,
];

export interface Overridden extends Omit<Overriding, "linked" | "notes"> {
  source: TsPackage;
  /** The F# types that it, or a binding that it links to, may mention. */
  externals: ExternalType[];
  idleMaps: IdleMap[];
}

export function unchanged(source: TsPackage): Overridden {
  return {
    source,
    forDependents: merge([]),
    omissions: [],
    unmatched: [],
    problems: [],
    externals: [],
    idleMaps: [],
  };
}

export function applyOverrides(
  source: TsPackage,
  typings: Typings,
  overrides: Overrides,
  links: readonly LinkTable[],
  linked: ReadonlyMap<string, LinkedType>,
  notes?: Note[],
): Overridden {
  const ofDependencies = links.flatMap(({ handedOn }) => handedOn ?? []);
  if (Object.keys(overrides).length + ofDependencies.length === 0) return unchanged(source);
  const state: Overriding = {
    linked,
    forDependents: merge(ofDependencies),
    omissions: [],
    unmatched: [],
    problems: [],
    notes,
  };
  const plan = planOverrides(source, typings, overrides, links, state);
  const result = passes.reduce((tree, pass) => pass(tree, plan, state), source);
  const externals = [
    ...(overrides.map ?? []).map(({ target }) => target),
    ...ofDependencies.flatMap(({ map }) => map.map(([, target]) => target)),
  ];
  const { forDependents, omissions, unmatched, problems } = state;
  const idleMaps = plan.maps.idle;
  return { source: result, forDependents, omissions, unmatched, problems, externals, idleMaps };
}

function merge(all: OverridesForDependents[]): OverridesForDependents {
  return {
    members: uniqueBy(
      all.flatMap(({ members }) => members),
      ({ owner, key }) => `${owner} ${key}`,
    ),
    emptied: all.flatMap(({ emptied }) => emptied),
    map: all.flatMap(({ map }) => map),
  };
}
