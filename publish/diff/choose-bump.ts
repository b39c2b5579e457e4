import type { ListedMapping } from "../files/api-listing.js";
import type { Bump } from "../plan.js";

/**
 * Judges by what F# callers can name. It compares sets, because two TypeScript overloads can have
 * one F# signature, and losing either then breaks nobody.
 */
export function chooseBump(old: ListedMapping[], current: ListedMapping[]): Bump {
  const before = signatures(old);
  const after = signatures(current);
  if ([...before].some((signature) => !after.has(signature))) return "major";
  return after.size > before.size ? "minor" : "patch";
}

function signatures(mappings: ListedMapping[]): Set<string> {
  return new Set(mappings.flatMap(({ path, fsharp }) => (fsharp ? `${path}\0${fsharp}` : [])));
}
