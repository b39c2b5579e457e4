// If `paint` returns a `Shapes.Circle`, and the next major of Shapes takes a member from `Circle`,
// then callers of `paint` break although its own binding is the same.
import { type Listing, listingOf } from "../api/listing.js";
import { type ApiMember, type ApiType, isType, readApi } from "../api/read-api.js";
import { partsOf, type Type } from "../api/type.js";
import type { ChangeSummary } from "./change.js";

/** A run's changes so far, by binding ID. */
export type Changes = ReadonlyMap<string, ChangeSummary>;

/** Whether a signature in the listing names a type that breaks in one of `newMajors`. */
export async function namesBrokenType(
  listing: Listing,
  newMajors: string[],
  changes: Changes,
): Promise<boolean> {
  if (newMajors.length === 0) return false;
  const mentions = [...readApi(listing).items.values()].flatMap(typesIn).flatMap(partsOf);
  const names = [...new Set(mentions.map(({ name }) => name))];
  for (const id of newMajors) {
    const used = names.flatMap((name) => nameWithin(id, name) ?? []);
    if (used.length === 0) continue;
    const broken = await brokenTypes(changes.get(id));
    if (used.some((name) => broken?.has(name) ?? true)) return true;
  }
  return false;
}

function typesIn(item: ApiType | ApiMember): Type[] {
  if (isType(item)) return [...item.bases, ...(item.target ? [item.target] : [])];
  const constraints = item.typeParameters.flatMap(({ constraint }) => constraint ?? []);
  return [...constraints, ...item.parameters.map(({ type }) => type), item.result];
}

/** `Shapes.Circle` in `Bindery.Shapes` is `.Circle`, as that binding's own listing has it. */
function nameWithin(id: string, name: string): string | undefined {
  const endings = id.split(".").map((_, at, segments) => segments.slice(at).join("."));
  const start = endings.find((ending) => name.startsWith(`${ending}.`));
  return start === undefined ? undefined : name.slice(start.length);
}

/**
 * Undefined if any type may have broken: the major was merged before this run, or passes on a major
 * of its own references.
 */
async function brokenTypes(change: ChangeSummary | undefined): Promise<Set<string> | undefined> {
  if (change?.update?.counts.bump !== "major") return undefined;
  const { binding, update } = await change.load();
  if (!update || update.newMajors.length > 0) return undefined;
  const mappings = update.entries
    .filter(({ effect }) => effect === "breaking")
    .flatMap(({ findings }) => findings)
    .flatMap(({ changes, consequences }) => [...changes, ...consequences])
    .flatMap(({ before, after }) => before ?? after ?? []);
  const items = [...readApi({ ...listingOf(binding), mappings }).items.values()];
  return new Set(items.map((item) => (isType(item) ? item.self : item.owner).name));
}
