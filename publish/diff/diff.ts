import { comparable, type Listing } from "../api/listing.js";
import type { Bump, ChangeCounts } from "../model/plan.js";
import { readApi } from "../api/read-api.js";
import { findBreaks } from "./breaks/find-breaks.js";
import { findCauses, type Provenance } from "./causes.js";
import { classify } from "./classify.js";
import { type Entry, toEntries } from "./entries.js";
import { toFindings } from "./findings.js";
import { pairMappings } from "./pair-mappings.js";
import type { Effect } from "./rules.js";

export interface ApiDiff {
  entries: Entry[];
  counts: ChangeCounts;
}

export interface BindingVersion extends Provenance {
  listing: Listing;
}

export function diffBindings(before: BindingVersion, after: BindingVersion): ApiDiff {
  const [oldListing, newListing] = comparable(before.listing, after.listing);
  const [old, next] = [readApi(oldListing), readApi(newListing)];
  const { pairs, rename } = pairMappings([oldListing.mappings, old], [newListing.mappings, next]);
  const comparison = { old, next, rename, breaks: findBreaks(old, next) };
  const changes = pairs.flatMap((pair) => {
    const rule = classify(pair, comparison);
    return rule ? { ...pair, rule } : [];
  });
  const findings = toFindings(changes, comparison, findCauses(before, after, changes));

  const count = (wanted: Effect | "regression" | "improvement"): number =>
    findings.filter(({ effect, quality }) => effect === wanted || quality === wanted).length;
  const bump: Bump = count("breaking") > 0 ? "major" : count("additive") > 0 ? "minor" : "patch";
  return {
    entries: toEntries(findings),
    counts: {
      bump,
      added: changes.filter((each) => !each.before).length,
      removed: changes.filter((each) => !each.after).length,
      changed: changes.filter((each) => each.before && each.after).length,
      regressions: count("regression"),
      breaking: count("breaking"),
      runtime: count("runtime"),
      additive: count("additive"),
      documentation: count("documentation"),
      improvements: count("improvement"),
    },
  };
}
