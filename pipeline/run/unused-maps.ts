import { describeUnmatched, nearestPath } from "../../converter/model/names/symbol-paths.js";
import type { Build } from "../build/build.js";

/** The entries of the manifest's own `map` that match nothing in any package. */
export function describeUnusedMaps(builds: Build[]): string[] {
  const lists = builds.map(({ candidate }) => candidate?.binding.overrides?.idleMaps ?? []);
  // An entry is unused only if every package lists it so. A package that failed has an empty list,
  // which silences all warnings: it may be the one that an entry is for.
  return (lists[0] ?? []).flatMap(({ path }) => {
    const entries = lists.map((list) => list.find((each) => each.path === path));
    if (entries.includes(undefined)) return [];
    const nearest = nearestPath(
      path,
      entries.flatMap((each) => each?.nearest ?? []),
    );
    return describeUnmatched("map", path, nearest, "no type in any package");
  });
}
