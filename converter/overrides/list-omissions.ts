import type { Mapping } from "../binding.js";
import { sortBy, uniqueBy } from "../collections.js";
import type { Omission } from "./overrides.js";

/** Lists what overrides left out as not bound, except an excluded type that had to stay. */
export function withOmissions(mappings: Mapping[], omissions: Omission[]): Mapping[] {
  if (omissions.length === 0) return mappings;
  const types = new Set(mappings.flatMap(({ kind, path }) => (kind === "type" ? path : [])));
  const unbound = omissions
    .map(({ kind, source }): Mapping => ({
      path: source.origin.path,
      kind,
      typescript: source.text,
      fsharp: null,
      losses: [],
    }))
    .filter(({ kind, path }) => kind !== "type" || !types.has(path));
  return sortBy(
    [...mappings, ...uniqueBy(unbound, (each) => JSON.stringify(each))],
    ({ path, fsharp }) => `${path}\0${fsharp ?? ""}`,
  );
}
