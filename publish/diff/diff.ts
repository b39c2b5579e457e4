import { comparable, type Listing } from "../api/listing.js";
import type { Bump, ChangeCounts } from "../model/plan.js";
import { readApi } from "../api/read-api.js";
import { findBreaks } from "./breaks/find-breaks.js";
import { findCauses } from "./causes.js";
import { classify } from "./classify.js";
import { type Entry, toEntries } from "./entries.js";
import { toFindings } from "./findings.js";
import { pairMappings } from "./pair-mappings.js";
import type { Provenance } from "./provenance.js";
import { findReleaseFacts, type ReleaseFact } from "./release-facts.js";
import type { Effect } from "./rules.js";
import { findSweeps } from "./sweeping-changes.js";

export interface ApiDiff {
  facts: ReleaseFact[];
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
  const findings = toFindings(
    changes,
    comparison,
    findCauses(before, after, changes),
    findSweeps(before, after, changes),
  );
  const facts = findReleaseFacts(before, after);

  const count = (wanted: Effect | "regression" | "improvement"): number =>
    findings.filter(({ effect, quality }) => effect === wanted || quality === wanted).length;
  const isMajor = count("breaking") > 0 || facts.some(({ kind }) => kind === "npm-major");
  const bump: Bump = isMajor
    ? "major"
    : count("unusual") + count("additive") > 0
      ? "minor"
      : "patch";
  return {
    facts,
    entries: toEntries(findings),
    counts: {
      bump,
      added: changes.filter((each) => !each.before).length,
      removed: changes.filter((each) => !each.after).length,
      changed: changes.filter((each) => each.before && each.after).length,
      regressions: count("regression"),
      breaking: count("breaking"),
      unusual: count("unusual"),
      runtime: count("runtime"),
      additive: count("additive"),
      documentation: count("documentation"),
      improvements: count("improvement"),
    },
  };
}
