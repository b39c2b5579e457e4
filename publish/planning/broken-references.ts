// If `paint` returns a `Shapes.Circle`, and the next major of Shapes takes a member from `Circle`,
// then callers of `paint` break although its own binding is the same.
import { groupBy } from "../../common/collections.js";
import type { Listing } from "../api/listing.js";
import { type ApiMember, type ApiType, declarationOf, readApi, typesIn } from "../api/read-api.js";
import { nameWithin } from "../api/references.js";
import { partsOf } from "../api/type.js";
import type { ChangeSummary } from "./change.js";

/** A run's changes so far, by binding ID. */
export type Changes = ReadonlyMap<string, ChangeSummary>;

/**
 * Whether a signature in the listing names a type that breaks in one of `newMajors`. `references` has
 * their published listings.
 */
export async function namesBrokenType(
  listing: Listing,
  newMajors: string[],
  changes: Changes,
  references: Listing[],
): Promise<boolean> {
  if (newMajors.length === 0) return false;
  const names = [...new Set([...readApi(listing).items.values()].flatMap(namesIn))];
  for (const id of newMajors) {
    const used = names.flatMap((name) => nameWithin(id, name) ?? []);
    if (used.length === 0) continue;
    const published = references.find((each) => each.id === id);
    const broken = published && (await brokenTypes(changes.get(id), published));
    if (used.some((name) => broken?.has(name) ?? true)) return true;
  }
  return false;
}

function namesIn(item: ApiType | ApiMember): string[] {
  return typesIn(item)
    .flatMap(partsOf)
    .map(({ name }) => name);
}

/**
 * The types with a broken mapping, and all that lead to one through a base, an abbreviation or a
 * member. Undefined if any type may have broken: the major was merged before this run, or passes on a
 * major of its own references.
 */
async function brokenTypes(
  change: ChangeSummary | undefined,
  published: Listing,
): Promise<Set<string> | undefined> {
  if (change?.update?.counts.bump !== "major") return undefined;
  const { update } = await change.load();
  if (!update || update.newMajors.length > 0) return undefined;
  const mappings = update.entries
    .filter(({ effect }) => effect === "breaking")
    .flatMap(({ findings }) => findings)
    .flatMap(({ changes, consequences }) => [...changes, ...consequences])
    .flatMap(({ before, after }) => before ?? after ?? []);
  const items = [...readApi({ ...published, mappings }).items.values()];
  const broken = new Set(items.map((item) => declarationOf(item).name));
  const mentions = groupBy(
    [...readApi(published).items.values()].flatMap((item) =>
      namesIn(item).map((name) => ({ name, by: declarationOf(item).name })),
    ),
    ({ name }) => name,
  );
  for (const name of broken) for (const { by } of mentions.get(name) ?? []) broken.add(by);
  return broken;
}
