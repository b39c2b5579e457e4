// Finds the types and positions that `map` names, in this binding and in the linked ones.
import { groupBy } from "../../../common/collections.js";
import type { IdleMap } from "../../model/binding.js";
import type { ExternalType, TypeMap } from "../../model/overrides.js";
import {
  describeProblem,
  describeUnmatched,
  nearestPath,
  parseSelector,
} from "../../model/names/symbol-paths.js";
import type { TsDeclaration } from "../../model/ts-tree.js";
import { visitTypes } from "../../model/walk-ts-tree.js";
import { positionsOf } from "./map-positions.js";
import type { MatchedMaps, Overriding } from "./overriding.js";
import { indexSupertypes, originalId } from "./supertypes.js";

/** A package's own entry outranks a dependency's, which outranks one for all packages. */
export function matchMaps(
  declarations: TsDeclaration[],
  maps: TypeMap[],
  paths: [id: string, paths: string[]][],
  state: Overriding,
): MatchedMaps {
  const { forDependents, linked, problems } = state;
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const byPath = groupBy(
    paths.flatMap(([id, all]) => all.map((path) => ({ id, path }))),
    ({ path }) => path,
  );
  const isHoisted = (id: string): boolean => byId.get(id)?.name.rank === "hoisted";
  const arityOf = (id: string): number =>
    (byId.get(id)?.typeParameters ?? linked.get(id)?.variables ?? []).length;
  const mentioned = mentionedIds(declarations, state);
  const shared = new Map<string, ExternalType>();
  const own = new Map(forDependents.map);
  const idle: IdleMap[] = [];
  const positions = new Map<string, ExternalType>();
  const knownPositions = new Set(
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
      knownPositions.has(plain) &&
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
      const nearest = nearestPath(path, [...byPath.keys(), ...(isShared ? [] : knownPositions)]);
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
  forDependents.map = [...own];
  return { targets: new Map([...shared, ...own]), positions, idle };
}

function mentionedIds(declarations: TsDeclaration[], state: Overriding): Set<string> {
  const withSupertypes = indexSupertypes(declarations, state);
  const ids = new Set(declarations.flatMap(({ id }) => [...withSupertypes(id)]));
  visitTypes(declarations, (type) => type.kind === "reference" && ids.add(type.id));
  return ids;
}
