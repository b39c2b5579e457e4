import { comparable, haveSameMappings, type Listing } from "../api/listing.js";
import type { Bump, ChangeCounts } from "../model/plan.js";
import { readApi } from "../api/read-api.js";
import { readReferences } from "../api/references.js";
import { dependentsWays } from "./breaks/dependents-ways.js";
import { findBreaks } from "./breaks/find-breaks.js";
import { findBrokenImplementations } from "./breaks/implementations.js";
import { findCauses } from "./causes.js";
import type { Changed } from "./changed.js";
import { classify } from "./classify.js";
import { type Entry, toEntries } from "./entries.js";
import { type Finding, toFindings } from "./findings.js";
import { pairMappings } from "./pair-mappings.js";
import type { Provenance } from "./provenance.js";
import { findReleaseFacts, type ReleaseFact } from "./release-facts.js";
import type { Effect } from "./rules.js";
import { findSweeps } from "./sweeping-changes.js";

export interface ApiDiff {
  facts: ReleaseFact[];
  entries: Entry[];
  /** The F# types whose object expressions or overrides have to follow. */
  implementations: string[];
  counts: ChangeCounts;
}

export interface BindingVersion extends Provenance {
  listing: Listing;
  /** Of the old version: the published bindings that reference it. */
  dependents?: Listing[];
}

/** `references` are the bindings that the old version references. Their members count as inherited. */
export function diffBindings(
  before: BindingVersion,
  after: BindingVersion,
  references: Listing[] = [],
): ApiDiff {
  const { changes, findings, implementations } = haveSameMappings(before.listing, after.listing)
    ? { changes: [], findings: [], implementations: [] }
    : compareMappings(before, after, references);
  const facts = findReleaseFacts(before, after);

  const count = (wanted: Effect | "regression" | "improvement"): number =>
    findings.filter(({ effect, quality }) => effect === wanted || quality === wanted).length;
  const isMajor = count("breaking") > 0 || facts.some(({ kind }) => kind === "npm-major");
  const bump: Bump = isMajor
    ? "major"
    : count("unusual") + count("additive") + implementations.length > 0
      ? "minor"
      : "patch";
  return {
    facts,
    entries: toEntries(findings),
    implementations,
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

function compareMappings(
  before: BindingVersion,
  after: BindingVersion,
  references: Listing[],
): { changes: Changed[]; findings: Finding[]; implementations: string[] } {
  const [oldListing, newListing] = comparable(before.listing, after.listing);
  const foreign = readReferences(newListing.id, references);
  const [old, next] = [
    { ...readApi(oldListing), foreign },
    { ...readApi(newListing), foreign },
  ];
  const { pairs, rename } = pairMappings([oldListing.mappings, old], [newListing.mappings, next]);
  const broken = findBrokenImplementations(old, next);
  const ofDependents = dependentsWays(oldListing.id, old, before.dependents ?? []);
  const comparison = { old, next, rename, ofDependents, breaks: findBreaks(old, next, broken) };
  const changes = pairs.flatMap((pair) => {
    const rule = classify(pair, comparison);
    return rule ? { ...pair, rule } : [];
  });
  const causesOf = findCauses(before, after, changes);
  return {
    changes,
    findings: toFindings(changes, comparison, causesOf, findSweeps(before, after, changes)),
    implementations: [...new Set(broken.map(({ type }) => type.self.name.slice(1)))],
  };
}
