// Finds the types that `map` names, here and in other bindings, and settles which entry each follows.
import type { IdleMap } from "../../model/binding.js";
import { groupBy } from "../../../common/collections.js";
import type { TsDeclaration } from "../../model/ts-tree.js";
import { positionsOf } from "./map-positions.js";
import type { ExternalType, Overriding, TypeMap } from "../../model/overrides.js";
import {
  describeProblem,
  describeUnmatched,
  nearestPath,
  parseSelector,
} from "../../model/symbol-paths.js";
import { findFamilies, originalId } from "./relatives.js";
import { visitTypes } from "../../model/walk-ts-tree.js";

export interface ChosenMaps {
  /** By the ID of the TypeScript type. */
  targets: Map<string, ExternalType>;
  /** By the path of a property, parameter or result. */
  positions: Map<string, ExternalType>;
  idle: IdleMap[];
}

/** A package's own entry outranks a dependency's, which outranks one for all packages. */
export function chooseMaps(
  declarations: TsDeclaration[],
  maps: TypeMap[],
  paths: [id: string, paths: string[]][],
  overriding: Overriding,
): ChosenMaps {
  const { handedOn, linked, problems } = overriding;
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const byPath = groupBy(
    paths.flatMap(([id, all]) => all.map((path) => ({ id, path }))),
    ({ path }) => path,
  );
  const isHoisted = (id: string): boolean => byId.get(id)?.name.rank === "hoisted";
  const arityOf = (id: string): number =>
    (byId.get(id)?.typeParameters ?? linked.get(id)?.variables ?? []).length;
  const mentioned = mentionedIds(declarations, overriding);
  const shared = new Map<string, ExternalType>();
  const own = new Map(handedOn.map);
  const idle: IdleMap[] = [];
  const positions = new Map<string, ExternalType>();
  const places = new Set(
    declarations.flatMap((each) =>
      each.kind === "object" ? each.members.flatMap(positionsOf) : [],
    ),
  );

  for (const { path, target, isShared, isPreset } of maps) {
    const { path: plain, only } = parseSelector(path);
    const isPosition =
      !isShared &&
      !isPreset &&
      only !== "types" &&
      places.has(plain) &&
      (only === "members" || !byPath.has(plain));
    if (isPosition) {
      if (target.arity === 0) positions.set(plain, target);
      else
        problems.push(
          describeProblem(
            "map",
            path,
            "is no type, so it has no type arguments to pass on. Remove each _.",
          ),
        );
      continue;
    }
    const named = (byPath.get(plain) ?? []).map(({ id }) => id);
    const meant = named.every(isHoisted) ? named : named.filter((id) => !isHoisted(id));
    const ids = [...new Set(meant.map((id) => originalId(id, byId)))];
    const fitting = ids.filter((id) => arityOf(id) >= target.arity);
    for (const id of fitting) (isShared ? shared : own).set(id, target);
    if (isPreset) continue;
    if (ids.length === 0) {
      const nearest = nearestPath(path, [...byPath.keys(), ...(isShared ? [] : places)]);
      if (isShared) idle.push({ path, nearest });
      else problems.push(describeUnmatched("map", path, nearest, "no type"));
    } else if (fitting.length === 0) {
      const problem = `is not applied, because it has fewer type parameters than ${target.name}. Remove a _.`;
      problems.push(describeProblem("map", path, problem));
    } else if (!isShared && !ids.some((id) => mentioned.has(id))) {
      problems.push(
        describeProblem("map", path, "is a type that this package does not mention. Remove it."),
      );
    }
  }
  handedOn.map = [...own];
  return { targets: new Map([...shared, ...own]), positions, idle };
}

function mentionedIds(declarations: TsDeclaration[], overriding: Overriding): Set<string> {
  const familyOf = findFamilies(declarations, overriding);
  const ids = new Set(declarations.flatMap(({ id }) => [...familyOf(id)]));
  visitTypes(declarations, (type) => type.kind === "reference" && ids.add(type.id));
  return ids;
}
