import { lstat, readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { readLimits } from "../../common/limits.js";

const day = 86_400_000;
/** Another run may be using a newer entry. Linux updates a file's access time only once a day. */
const minimumAge = 2 * day;

/** Only these are pruned, since `BINDERY_CACHE_DIR` may be a folder with other files too. */
const folders = [
  "code",
  "http",
  "packages-v1",
  "packages-v2",
  "packages-v3",
  "platform",
  "verdicts",
  "results",
];
/** In these, a subfolder is deleted whole: half of a clone or of a compiled binding is useless. */
const foldersOfFolders = ["dotnet", "repositories"];

interface Entry {
  path: string;
  bytes: number;
  /** When it was last read or written, in milliseconds. */
  used: number;
}

/** At most once a day, deletes what was used longest ago until the cache is within its limit. */
export async function pruneCache(
  directory: string,
  maxBytes = readLimits().cacheBytes,
): Promise<void> {
  const stamp = join(directory, "pruned");
  const [last] = await filesIn(stamp);
  if (last && Date.now() - last.used < day) return;
  try {
    await writeFile(stamp, "");
    const entries = await listEntries(directory);
    let total = entries.reduce((sum, { bytes }) => sum + bytes, 0);
    for (const { path, bytes, used } of entries.sort((a, b) => a.used - b.used)) {
      if (total <= maxBytes || Date.now() - used < minimumAge) break;
      await rm(path, { recursive: true, force: true });
      total -= bytes;
    }
  } catch {
    // A cache that is missing or read-only is not growing.
  }
}

async function listEntries(directory: string): Promise<Entry[]> {
  const entries = await Promise.all(folders.map((name) => filesIn(join(directory, name))));
  for (const folder of foldersOfFolders) {
    for (const path of await childrenOf(join(directory, folder))) {
      const files = await filesIn(path);
      const bytes = files.reduce((sum, file) => sum + file.bytes, 0);
      const used = files.reduce((latest, file) => Math.max(latest, file.used), 0);
      // An empty folder is a lock, or is about to be filled.
      if (files.length > 0) entries.push([{ path, bytes, used }]);
    }
  }
  return entries.flat();
}

async function filesIn(path: string): Promise<Entry[]> {
  const stats = await lstat(path).catch(() => undefined);
  if (!stats) return [];
  if (stats.isDirectory()) return (await Promise.all((await childrenOf(path)).map(filesIn))).flat();
  return [{ path, bytes: stats.size, used: Math.max(stats.atimeMs, stats.mtimeMs) }];
}

async function childrenOf(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(() => [])).map((name) => join(folder, name));
}
