import type { Build, Timings } from "./build/build.js";

export type Stage = "resolving" | "crawling" | "converting" | "compiling" | "publishing";

/** How a command tells its caller what it is doing. */
export interface Progress {
  /** A line for the log. */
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

const stages = {
  crawl: "crawling",
  convert: "converting",
  verify: "compiling",
  examples: "compiling",
} as const;

/** Does one step of a build, showing it as progress and adding to its time. */
export async function timedStep<T>(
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
    const earlier = 1000 * (build.timings[name] ?? 0);
    build.timings[name] = Math.round(earlier + performance.now() - started) / 1000;
    progress.working(build.label);
  }
}
