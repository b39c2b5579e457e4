// The first run of the manifest into an empty monorepo, which several rows start from.
import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import type { PackageResult, RunResult } from "../../pipeline/run/run-result.js";
import type { Typings } from "../../common/typings.js";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import { createCrawler } from "../../crawler/crawler.js";
import { memoize } from "../../common/memoize.js";
import { releaseCutoff } from "../../manifests/manifest.js";
import { type Bench, note } from "./bench.js";
import { binderyRun, type MeasuredRun, time } from "./measure.js";

export interface FirstNight extends MeasuredRun {
  /** With every branch merged. */
  repo: string;
  /** A copy in which they are all still open. */
  unmerged: string;
  cache: string;
}

const downloadFolders = ["http", "packages-v3"];

/** Each package's typings. Crawling them also puts their downloads in the user's cache. */
export const corpusTypings = memoize(
  (bench: Bench) => bench.manifestFile,
  async ({ manifest }): Promise<Typings[]> => {
    note(`Downloading ${manifest.packages.length} packages, unless they are cached.`);
    const crawler = createCrawler({ cwd: process.cwd(), before: releaseCutoff(manifest) });
    // The run that follows fails on the same package, and reports it.
    const skip = (): [] => [];
    const resolved = await Promise.all(
      manifest.packages.map(({ name, range }) => crawler.resolve(name, range).catch(skip)),
    );
    const versions = new Map(resolved.flat().map(({ name, version }) => [name, version]));
    const all: Typings[] = [];
    for (const entry of manifest.packages)
      all.push(...(await crawler.crawl(entry, versions).then(({ typings }) => [typings], skip)));
    return all;
  },
);

/** A cache that has the corpus's downloads, and nothing that was converted or compiled. */
export async function cacheOfDownloads(bench: Bench): Promise<string> {
  await corpusTypings(bench);
  const cache = bench.folder("cache");
  for (const name of downloadFolders) {
    const shared = join(defaultCacheDirectory(), name);
    mkdirSync(shared, { recursive: true });
    symlinkSync(shared, join(cache, name), "junction");
  }
  return cache;
}

/** A cache that has only the converted platform of another. */
export function cacheOfPlatform(bench: Bench, other: string): string {
  const cache = bench.folder("cache");
  const platform = join(other, "platform");
  if (existsSync(platform)) cpSync(platform, join(cache, "platform"), { recursive: true });
  return cache;
}

export async function runFirstNight(bench: Bench, verify: "none" | "dotnet"): Promise<FirstNight> {
  const cache = await cacheOfDownloads(bench);
  const repo = bench.folder("repo");
  note(`Running the manifest with --verify ${verify}.`);
  const run = await binderyRun(bench, { manifest: bench.manifestFile, repo, cache, verify });
  const unmerged = bench.folder("repo");
  cpSync(repo, unmerged, { recursive: true });
  await mergeAll(repo, run.result);
  return { ...run, repo, unmerged, cache };
}

export const firstNight = memoize(
  (bench: Bench) => bench.manifestFile,
  (bench) => runFirstNight(bench, "none"),
);

async function mergeAll(repo: string, { pullRequests, deferred }: RunResult): Promise<void> {
  if (deferred.length > 0) throw new Error("Use a manifest without maxOpenPullRequests.");
  const git = (...args: string[]): Promise<number> =>
    time("git", ["-c", "user.name=Bench", "-c", "user.email=bench@bindery.invalid", ...args], {
      cwd: repo,
    });
  for (const { branch } of pullRequests) {
    await git("merge", "--no-edit", "--no-gpg-sign", branch);
    await git("branch", "--delete", branch);
  }
}

/** For a run that leaves the first night's monorepo as it is. */
export async function cloneOf(bench: Bench, repo: string): Promise<string> {
  const clone = bench.folder("repo");
  await time("git", ["clone", "--quiet", repo, clone]);
  return clone;
}

/** The packages that a run converted, and did not skip. */
export function converted({ packages }: RunResult): string[] {
  return packages.filter(({ timings }) => timings.convert !== undefined).map(({ name }) => name);
}

export function published({ packages }: RunResult): PackageResult[] {
  return packages.filter(({ status }) => status !== "failed");
}
