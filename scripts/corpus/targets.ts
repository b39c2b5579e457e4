import { columns } from "../../pipeline/format/text.js";
import { shareOf } from "../../pipeline/build/build-examples.js";
import type { Build } from "../../pipeline/build/build.js";
import type { Share } from "../../converter/model/binding.js";

export interface Target {
  measure: string;
  target: string;
  found: string;
  /** Undefined when it was not measured. */
  met?: boolean;
}

type Measure = "values" | "members" | "fidelity";

/** Compiled with no error or warning, and with no declaration left out to get there. */
export function isClean({ error, verdict, candidate }: Build): boolean {
  const gaveUp = candidate?.binding.measures.losses.rejected !== undefined;
  return error === undefined && (verdict?.warnings.length ?? 0) === 0 && !gaveUp;
}

export function ratio({ kept, total }: Share): number {
  return total === 0 ? 1 : kept / total;
}

/** Rounded down, so that a miss never prints as its target. */
export function percent(share: number): string {
  return `${(Math.floor(share * 1000 + 1e-9) / 10).toFixed(1)}%`;
}

export function measureTargets(builds: Build[]): Target[] {
  const { length } = builds;
  const clean = builds.filter(isClean).length;
  const measured = builds.some(({ verdict }) => verdict) || clean < length;
  const compiled = {
    measure: "Bindings with no error and no warning",
    target: `${length} of ${length}`,
    found: measured ? `${clean} of ${length}` : "not compiled",
    met: measured ? clean === length : undefined,
  };
  // The 10th percentile: the tenth-worst of a hundred.
  const lowRank = Math.ceil(length / 10) - 1;
  return [
    compiled,
    ranked(builds, "values", 0, 1, "Exported values bound, worst package"),
    ranked(builds, "members", 0, 0.99, "Members bound, worst package"),
    ranked(builds, "fidelity", Math.floor((length - 1) / 2), 0.97, "Fidelity, median package"),
    ranked(builds, "fidelity", lowRank, 0.85, `Fidelity, package ${lowRank + 1} from the worst`),
    ...entryPointTargets(builds),
    ...exampleTargets(builds),
  ];
}

/** Values are counted in the bound entry points, so the others are shown beside them. */
function entryPointTargets(builds: Build[]): Target[] {
  const partial = builds.flatMap(({ name, candidate }) => {
    const share = candidate?.binding.measures.entryPoints;
    return share ? `${name} ${share.total - share.kept}` : [];
  });
  const row = { measure: "Entry points left out", target: "", found: partial.join(", ") };
  return partial.length > 0 ? [row] : [];
}

function exampleTargets(builds: Build[]): Target[] {
  const { kept, total, untranslated } = shareOf(builds.flatMap(({ examples = [] }) => examples));
  if (total === 0) return [];
  const translated = total - untranslated;
  const found = (share: Share): string =>
    `${percent(ratio(share))} (${share.kept} of ${share.total})`;
  const byPackage = builds
    .map(({ examples = [] }) => shareOf(examples))
    .flatMap((each) =>
      each.total > each.untranslated ? each.kept / (each.total - each.untranslated) : [],
    )
    .sort((a, b) => a - b);
  const median = byPackage[Math.floor((byPackage.length - 1) / 2)] ?? 0;
  return [
    {
      measure: "Examples translated",
      target: "80% or more",
      found: found({ kept: translated, total }),
      met: translated >= 0.8 * total,
    },
    {
      measure: "Translated examples that compile",
      target: "90% or more",
      found: found({ kept, total: translated }),
      met: kept >= 0.9 * translated,
    },
    {
      measure: "The same, median package",
      target: "",
      found: `${percent(median)} (of ${byPackage.length} packages)`,
    },
  ];
}

/** A package that was not converted counts as having kept nothing. */
function ranked(
  builds: Build[],
  kind: Measure,
  rank: number,
  least: number,
  measure: string,
): Target {
  const shares = builds
    .map(({ name, candidate }) => ({
      name,
      share: candidate ? ratio(candidate.binding.measures[kind]) : 0,
    }))
    .sort((a, b) => a.share - b.share);
  const chosen = shares[rank];
  const target = least === 1 ? "100%" : `${least * 100}% or more`;
  if (!chosen) return { measure, target, found: "no packages" };
  const { name, share } = chosen;
  return {
    measure,
    target,
    found: `${percent(share)}${share < 1 ? ` (${name})` : ""}`,
    met: share >= least,
  };
}

export function formatTargets(targets: Target[]): string {
  const verdict = (met?: boolean): string => (met === undefined ? "" : met ? "met" : "MISSED");
  return columns([
    ["Measure", "Target", "Found", ""],
    ...targets.map(({ measure, target, found, met }) => [measure, target, found, verdict(met)]),
  ]);
}
