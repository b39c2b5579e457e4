import type { Mapping } from "../../../converter/model/binding.js";
import { type Listing, sortedMappings } from "../../api/listing.js";
import { type ApiDiff, type BindingVersion, diffBindings } from "../diff.js";
import { findFormerNames } from "./find-former-names.js";

export interface UpdateDiff extends ApiDiff {
  /** The abbreviations that the new version has besides its own mappings. A major has none. */
  formerNames: Mapping[];
}

/** The diff to a version that is yet to be published, and so can keep names that it would lose. */
export function diffUpdate(
  before: BindingVersion,
  after: BindingVersion,
  references: Listing[],
): UpdateDiff {
  const formerNames = findFormerNames(before.listing, after.listing);
  if (formerNames.length > 0) {
    const mappings = sortedMappings([...after.listing.mappings, ...formerNames]);
    const listing = { ...after.listing, mappings };
    const diff = diffBindings(before, { ...after, listing }, references);
    if (diff.counts.bump !== "major") return { ...diff, formerNames };
  }
  return { ...diffBindings(before, after, references), formerNames: [] };
}
