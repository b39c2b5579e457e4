import { realpath } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { withEntryLock } from "../../common/cache/cache-lock.js";
import { defaultCacheDirectory, hashOf } from "../../common/cache/cache.js";
import type { RunOptions } from "./open-run.js";

/**
 * Makes a second run on a repository wait, so that it plans from what the first one published.
 * Runs that share no cache cannot see this lock. Git keeps those apart: a branch is moved only from
 * the commit where it was read.
 */
export async function takeTurn<T>(
  repo: string,
  { dryRun, progress }: Pick<RunOptions, "dryRun" | "progress">,
  work: () => Promise<T>,
): Promise<T> {
  if (dryRun) return work();
  const place = /^[^/\\]{2,}:/.test(repo) ? repo : await withoutLinks(resolve(repo));
  const entry = join(defaultCacheDirectory(), "runs", hashOf(place.toLowerCase()));
  const onWait = (): void => progress?.note("Waiting for another run on this repository to end.");
  return withEntryLock(entry, work, undefined, onWait);
}

/** The same before and after the folder is created. */
async function withoutLinks(path: string): Promise<string> {
  if (dirname(path) === path) return path;
  return realpath(path).catch(async () => join(await withoutLinks(dirname(path)), basename(path)));
}
