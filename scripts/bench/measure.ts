import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { RunResult } from "../../pipeline/run/run-result.js";
import { type Bench, root } from "./bench.js";
import { readUsage, type Usage } from "./usage.js";

export interface Launch {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** Whether it did its work although its exit code is not 0. */
  accepts?: (code: number) => boolean;
}

export type MeasuredRun = Usage & { result: RunResult };

const preload = fileURLToPath(new URL("report-usage.cjs", import.meta.url));

/** The seconds from start to exit. Throws when it fails, since failing is often faster. */
export async function time(command: string, args: string[], launch: Launch = {}): Promise<number> {
  const { cwd, env, accepts } = launch;
  const started = performance.now();
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  let output = "";
  const keepEnd = (chunk: Buffer): void => void (output = (output + String(chunk)).slice(-4000));
  child.stdout.on("data", keepEnd);
  child.stderr.on("data", keepEnd);
  const [code] = (await once(child, "exit")) as [number | null];
  if (code === 0 || (code !== null && accepts?.(code))) return (performance.now() - started) / 1000;
  throw new Error(`${[command, ...args].join(" ")} failed:\n${output}`);
}

export function dotnet(cwd: string, ...args: string[]): Promise<number> {
  return time("dotnet", args, { cwd, env: { MSBUILDDISABLENODEREUSE: "1" } });
}

export async function node(bench: Bench, args: string[], launch: Launch = {}): Promise<Usage> {
  const file = join(bench.folder("usage"), "usage.jsonl");
  const env = {
    ...launch.env,
    BENCH_USAGE_FILE: file,
    NODE_OPTIONS: `-r ${JSON.stringify(preload)}`,
  };
  return readUsage(file, await time(process.execPath, args, { ...launch, env }));
}

export function bindery(
  bench: Bench,
  args: string[],
  cache: string,
  launch: Launch & Pick<RunSetup, "checkout"> = {},
): Promise<Usage> {
  const program = join(launch.checkout ?? root, "dist/cli/bindery.js");
  return node(bench, [program, ...args], {
    ...launch,
    env: { ...launch.env, BINDERY_CACHE_DIR: cache },
  });
}

export interface RunSetup {
  manifest: string;
  repo: string;
  cache: string;
  verify?: "none" | "dotnet";
  only?: string[];
  /** Another version of Bindery, already built. */
  checkout?: string;
  env?: NodeJS.ProcessEnv;
}

/** A package that fails does not end the measurement. `failures` makes a figure of those. */
export async function binderyRun(bench: Bench, setup: RunSetup): Promise<MeasuredRun> {
  const { manifest, repo, cache, verify = "none", only, env, checkout } = setup;
  const json = join(bench.folder("result"), "result.json");
  const flags = ["--manifest", manifest, "--repo", repo, "--verify", verify, "--json", json];
  const args = ["run", ...flags, ...(only ? ["--only", ...only] : [])];
  const usage = await bindery(bench, args, cache, {
    env,
    checkout,
    accepts: () => existsSync(json),
  });
  return { ...usage, result: JSON.parse(readFileSync(json, "utf8")) as RunResult };
}

/** Alternates the sides, so that a change in load affects all. Gives each side's median run. */
export async function medianOfAlternating<Side extends string, T extends { seconds: number }>(
  runs: number,
  sides: Record<Side, () => Promise<T>>,
): Promise<Record<Side, T>> {
  const all = Object.entries<() => Promise<T>>(sides).map(([name, run]) => ({
    name,
    run,
    results: [] as T[],
  }));
  for (let round = 0; round < runs; round++) {
    for (const { run, results } of all) results.push(await run());
  }
  const medians = all.map(({ name, results }) => [
    name,
    results.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs / 2)],
  ]);
  return Object.fromEntries(medians) as Record<Side, T>;
}
