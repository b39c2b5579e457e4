import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";

/** A lock that has not been refreshed for this long belongs to a process that was killed. */
const staleMilliseconds = 20_000;
const pollMilliseconds = 200;

/**
 * Lets one process at a time make a cache entry. `make` should first check whether another process
 * has made it meanwhile. Entries are written atomically, so losing the lock only repeats work.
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

/** Waits for the lock, and returns its release function. A full or read-only cache has no locks. */
async function acquire(
  entry: string,
  signal?: AbortSignal,
  onWait?: () => void,
): Promise<(() => Promise<void>) | undefined> {
  // Imported late, because it installs signal handlers that most commands do not need.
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
