// The compiler's time for one recursive namespace grows with the square of the members in it, so a
// large binding is written as several, each of which uses only those before it.
import scc from "@rtsao/scc";
import { flatMap, groupBy, sortBy } from "../../common/collections.js";
import type { FsBinding } from "../model/fs-binding.js";
import type { FsDeclaration, FsType } from "../model/fs-tree.js";
import { typesOfDeclaration, visitType } from "../model/fs-types.js";
import { limits } from "../model/limits.js";

// Its typings declare a default export, while the module itself is the function.
const stronglyConnected = scc as unknown as typeof scc.default;

export function layersOf({ declarations, names }: FsBinding): FsDeclaration[][] {
  if (sizeOf(declarations) <= limits.layerMembers) return [declarations];
  // A module cannot be split, or parted from the types that share its name.
  const unitOf = (id: string): string | undefined =>
    names.get(id)?.module[0] ?? names.get(id)?.name;
  const units = groupBy(declarations, ({ id }) => unitOf(id) ?? "");
  const uses = new Map<string, Set<string>>();
  for (const [unit, members] of units) {
    const mentioned = new Set<string>();
    const note = (type: FsType): unknown => type.kind === "named" && mentioned.add(type.id);
    for (const type of flatMap(members, typesOfDeclaration)) visitType(type, note);
    uses.set(unit, new Set(flatMap([...mentioned], (id) => unitOf(id) ?? [])));
  }
  // Components come with their dependencies first.
  const levels = new Map<string, number>();
  const components = stronglyConnected(uses).map((component) => {
    const below = [...component].flatMap((name) => [...(uses.get(name) ?? [])]);
    const level = below.reduce(
      (highest, name) => Math.max(highest, (levels.get(name) ?? -1) + 1),
      0,
    );
    for (const name of component) levels.set(name, level);
    return {
      level,
      first: [...component].sort()[0] ?? "",
      members: [...component].flatMap((name) => units.get(name) ?? []),
    };
  });
  const ordered = sortBy(components, ({ first }) => first).sort(
    (left, right) => left.level - right.level,
  );
  const layers: FsDeclaration[][] = [];
  let room = -1;
  for (const { members } of ordered) {
    if (sizeOf(members) > room) {
      layers.push([]);
      room = limits.layerMembers;
    }
    layers.at(-1)?.push(...members);
    room -= sizeOf(members);
  }
  return layers;
}

function sizeOf(declarations: readonly FsDeclaration[]): number {
  return declarations.reduce((total, { members }) => total + members.length, 0);
}
