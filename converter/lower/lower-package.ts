import type { TsMember, TsPackage } from "../model/ts-tree.js";
import { assignNames } from "./assign-names.js";
import { headOf } from "./heads.js";
import type { LinkedType, LinkTable, Place } from "../model/link-table.js";
import { lowerObject } from "./lower-object.js";
import { isRedundantDefaults } from "./lower-type.js";
import type { Lowering } from "./lowering.js";
import { declarePropUnions } from "./prop-unions.js";
import { findRecursiveAliases } from "./recursive-aliases.js";
import type { FsDeclaration, FsType } from "../model/fs-tree.js";
import { typesOfDeclaration, visitType } from "../model/fs-types.js";

export interface FsBinding {
  declarations: FsDeclaration[];
  places: Map<string, Place>;
  linked: ReadonlyMap<string, LinkedType>;
  types: LinkTable["types"];
  covered: ReadonlySet<TsMember>;
}

/** Where two bindings embed the same type, the first has it. */
export function joinLinks(links: readonly LinkTable[]): Map<string, LinkedType> {
  const linked = new Map<string, LinkedType>();
  for (const { binding, types } of links) {
    for (const [id, head] of Object.entries(types))
      if (!linked.has(id)) linked.set(id, { ...head, binding });
  }
  return linked;
}

export function lowerPackage(
  source: TsPackage,
  linked: ReadonlyMap<string, LinkedType>,
  { propUnions }: { propUnions?: boolean } = {},
): FsBinding {
  const lowering: Lowering = {
    sources: new Map(source.declarations.map((each) => [each.id, each])),
    linked,
    heads: new Map(),
    declarations: new Map(),
    recursive: findRecursiveAliases(source.declarations),
    covered: new Set(),
  };
  const roots = source.declarations.filter(({ exported }) => exported).map(({ id }) => id);
  if (propUnions) roots.push(...declarePropUnions(lowering));
  const declarations = lowerReachable(lowering, roots).filter(
    ({ id }) => !isRedundantDefaults(lowering, id),
  );
  const places = assignNames(declarations);
  const types = Object.fromEntries(
    declarations.map(({ id }) => [
      id,
      { ...headOf(lowering, id), module: [], name: "", ...places.get(id) },
    ]),
  );
  return { declarations, places, linked, types, covered: lowering.covered };
}

/** Only what the exports reach is lowered, which is how a dependency is embedded in part. */
function lowerReachable(lowering: Lowering, roots: string[]): FsDeclaration[] {
  const reached = new Set(roots);
  const declarations: FsDeclaration[] = [];
  const reach = (type: FsType): unknown => type.kind === "named" && reached.add(type.id);
  for (const id of reached) {
    if (lowering.linked.has(id)) continue;
    const head = headOf(lowering, id);
    const source = lowering.sources.get(id);
    const declaration =
      source?.kind === "object" ? lowerObject(lowering, source) : lowering.declarations.get(id);
    if (!declaration) continue;
    declarations.push(declaration);
    // A dependent may come to name any type that the head holds.
    for (const type of [...typesOfDeclaration(declaration), ...(head.cases ?? [])])
      visitType(type, reach);
  }
  return declarations;
}
