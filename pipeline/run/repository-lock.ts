import { realpath } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { withEntryLock } from "../../common/cache/cache-lock.js";
import { hashOf } from "../../common/cache/cache.js";
import type { RunSettings } from "../settings.js";

/**
 * Makes a second run on a repository wait, so that it plans from what the first one published.
 * The lock is in the cache, so runs with different caches do not see it. Those are still safe,
 * because git moves a branch only if it is at the commit where the run read it.
 */
export async function withRepositoryLock<T>(
  { repo, dryRun, progress, cacheDir }: RunSettings,
  work: () => Promise<T>,
): Promise<T> {
  if (dryRun) return work();
  const isUrl = /^[^/\\]{2,}:/.test(repo);
  const location = isUrl ? repo : await resolveSymlinks(resolve(repo));
  const entry = join(cacheDir, "runs", hashOf(location.toLowerCase()));
  const onWait = (): void => {
    progress.note("Waiting for another run on this repository to end.");
  };
  return withEntryLock(entry, work, undefined, onWait);
}

/** As `realpath`, but also for a folder that the first run has yet to create. */
async function resolveSymlinks(path: string): Promise<string> {
  if (dirname(path) === path) return path;
  return realpath(path).catch(async () =>
    join(await resolveSymlinks(dirname(path)), basename(path)),
  );
}
