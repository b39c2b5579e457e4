import { sortBy } from "../../common/collections.js";
import type { CheckedExample } from "../../converter/model/examples.js";
import type { Verdict } from "../../converter/verify/verify.js";
import type { Candidate, YoungRelease } from "../../publish/publish.js";

/** The state of one binding in a run. It can be published if it has a candidate and no error. */
export interface Build {
  id: string;
  /** The npm package. */
  name: string;
  /** Set if the manifest lists the package more than once. See `keyOf`. */
  key?: string;
  version?: string;
  /** When that version was published. */
  published?: number;
  /** The latest version, if it is of a later major than the manifest's range allows. */
  newerMajor?: string;
  /** A newer release that waits for `minimumReleaseAge`. */
  young?: Pick<YoungRelease, "version" | "due">;
  /** What progress calls it: `chalk@5.6.2`, or the ID of a platform binding. */
  label: string;
  /** The binding and what is published with it. It is set even if compiling then fails. */
  candidate?: Candidate;
  /** It was not converted: its candidate is what an earlier run made of the same inputs. */
  skipped?: boolean;
  verdict?: Verdict;
  /** Every example that counts, also those that do not compile. */
  examples?: CheckedExample[];
  error?: string;
  /** Where the error was thrown, if it is a bug in Bindery. */
  trace?: string;
  warnings: string[];
  timings: Timings;
}

export interface Builds {
  platform: Build[];
  packages: Build[];
}

/** Seconds of work, without the time spent in a queue. */
export type Timings = Partial<Record<"crawl" | "convert" | "verify" | "examples", number>>;

export function totalSeconds({ timings }: Build): number {
  return Object.values(timings).reduce((sum, seconds) => sum + seconds, 0);
}

/** The candidates of the builds that succeeded, with the crawler's and compiler's warnings. */
export function publishable(builds: Build[]): Candidate[] {
  return builds.flatMap(({ candidate, error, warnings }) => {
    if (!candidate || error !== undefined) return [];
    const { overrides, warnings: own } = candidate.binding;
    const known = new Set([...(overrides?.problems ?? []), ...own]);
    return { ...candidate, warnings: warnings.filter((warning) => !known.has(warning)) };
  });
}

export function skippedBuild(label: string, candidate: Candidate): Build {
  const { binding, npm, warnings: others = [] } = candidate;
  const warnings = [...(binding.overrides?.problems ?? []), ...others, ...binding.warnings];
  const { name, version } = npm;
  return { id: binding.id, name, version, label, candidate, skipped: true, warnings, timings: {} };
}

export function sortedByName(builds: Build[]): Build[] {
  return sortBy(builds, ({ name, id }) => `${name} ${id}`);
}
