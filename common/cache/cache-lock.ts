import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";

/** A lock that has not been refreshed for this long belongs to a process that was killed. */
const staleMilliseconds = 20_000;
const pollMilliseconds = 200;

/**
 * Lets one process at a time make a cache entry. `make` should look for the entry first. Entries
 * are renamed into place, so a lock that is lost costs only time.
 */
export async function withEntryLock<T>(
  entry: string,
  make: () => Promise<T>,
  signal?: AbortSignal,
  onWait?: () => void,
): Promise<T> {
  const release = await acquire(entry, signal, onWait);
  try {
    return await make();
  } finally {
    await release?.().catch(() => undefined);
  }
}

/** Gives nothing where the cache is full or read-only, since no entry can be shared there. */
async function acquire(
  entry: string,
  signal?: AbortSignal,
  onWait?: () => void,
): Promise<(() => Promise<void>) | undefined> {
  // Loading it installs signal handlers, which a command with nothing to make can do without.
  const { lock } = await import("proper-lockfile");
  const options = { realpath: false, stale: staleMilliseconds, onCompromised: () => undefined };
  for (let attempt = 1; ; attempt++) {
    try {
      await mkdir(dirname(entry), { recursive: true });
      return await lock(entry, options);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ELOCKED") return undefined;
      if (attempt === 1) onWait?.();
      await setTimeout(pollMilliseconds, undefined, { signal });
    }
  }
}
