import type { Verdict } from "../../converter/verify/verify.js";
import type { Candidate, YoungRelease } from "../../publish/publish.js";

/** How far one binding got. It can be published if it has a candidate and no error. */
export interface Build {
  id: string;
  /** The npm package. */
  name: string;
  version?: string;
  /** A newer release that waits for `minimumReleaseAge`. */
  young?: Pick<YoungRelease, "version" | "due">;
  /** What progress calls it: `chalk@5.6.2`, or the ID of a platform binding. */
  label: string;
  /** Set once it has been converted, also if it then failed to compile. */
  candidate?: Candidate;
  /** Its candidate is an earlier run's, from the same inputs. */
  skipped?: boolean;
  verdict?: Verdict;
  error?: string;
  /** Where the error was thrown, if it is a fault in Bindery. */
  trace?: string;
  warnings: string[];
  timings: Timings;
}

/** Seconds of work, without the time spent waiting for a turn. */
export type Timings = Partial<Record<"crawl" | "convert" | "verify", number>>;

export type Stage = "resolving" | "crawling" | "converting" | "compiling" | "publishing";

export interface Progress {
  note: (text: string) => void;
  /** This many more bindings will be reported as finished. */
  expect: (bindings: number) => void;
  /** Without a stage, work on `name` has paused or ended. */
  working: (name: string, stage?: Stage) => void;
  finished: (build: Build) => void;
}

const ignore = (): void => undefined;
export const noProgress: Progress = {
  note: ignore,
  expect: ignore,
  working: ignore,
  finished: ignore,
};

const stages = { crawl: "crawling", convert: "converting", verify: "compiling" } as const;

/** Does one step of a build, showing it as progress and recording its time. */
export async function step<T>(
  build: Build,
  name: keyof Timings,
  progress: Progress,
  work: () => Promise<T>,
): Promise<T> {
  const started = performance.now();
  progress.working(build.label, stages[name]);
  try {
    return await work();
  } finally {
    build.timings[name] = Math.round(performance.now() - started) / 1000;
    progress.working(build.label);
  }
}

export function totalSeconds({ timings }: Build): number {
  return Object.values(timings).reduce((sum, seconds) => sum + seconds, 0);
}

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

export function byName(builds: Build[]): Build[] {
  return builds.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}
