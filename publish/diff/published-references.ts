// The published bindings around one, as callers compiled them. A diff resolves calls against what it
// inherits from its references, and asks its dependents which way its types go.
import { cached } from "../../common/collections.js";
import { type Listing, parseListing } from "../api/listing.js";
import { unlessDamaged } from "../errors.js";
import type { BindingRecord } from "../files/binding-record.js";
import { listingFile, pathInBinding } from "../files/layout.js";
import { readBlobs } from "../git/objects.js";
import type { Monorepo } from "../monorepo/monorepo.js";

/** Only the platform's are kept, which most bindings reference. */
const platforms = new WeakMap<Monorepo, Map<string, Promise<Listing | undefined>>>();

/** The listings of all that a binding references, also through others. */
export async function publishedReferences(
  monorepo: Monorepo,
  { references }: BindingRecord,
): Promise<Listing[]> {
  const ids = new Set(references);
  const kept = cached(platforms, monorepo, () => new Map<string, Promise<Listing | undefined>>());
  const listings: Listing[] = [];
  for (const id of ids) {
    const record = monorepo.published.get(id);
    for (const each of record?.references ?? []) ids.add(each);
    const read = (): Promise<Listing | undefined> => readListing(monorepo, id);
    const listing = await (record?.platform ? cached(kept, id, read) : read());
    if (listing) listings.push(listing);
  }
  return listings;
}

/** The listings of those that reference the binding. */
export async function publishedDependents(monorepo: Monorepo, id: string): Promise<Listing[]> {
  const listings: Listing[] = [];
  for (const record of monorepo.published.values()) {
    const listing = record.references.includes(id) && (await readListing(monorepo, record.id));
    if (listing) listings.push(listing);
  }
  return listings;
}

/** A damaged file fails its own binding, and no other. */
async function readListing(monorepo: Monorepo, id: string): Promise<Listing | undefined> {
  const path = pathInBinding(id, listingFile);
  const blob = monorepo.tree.get(path);
  if (blob === undefined) return undefined;
  await monorepo.backend.prefetch?.([blob]);
  const [text = ""] = await readBlobs(monorepo.backend.directory, [blob]);
  return unlessDamaged(() => parseListing(path, text));
}
