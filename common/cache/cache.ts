import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import envPaths from "env-paths";
import { withEntryLock } from "./cache-lock.js";

export function defaultCacheDirectory(): string {
  const chosen = process.env.BINDERY_CACHE_DIR;
  return chosen === undefined || chosen === "" ? envPaths("bindery", { suffix: "" }).cache : chosen;
}

export function hashOf(value: unknown): string {
  return digest(JSON.stringify(value));
}

/** 128 bits of SHA-256, which keeps paths short enough for Windows. */
function digest(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}

/** An entry is a line with a checksum, then JSON. One that is missing or damaged is a miss. */
export async function readCached<T>(file: string): Promise<T | undefined> {
  try {
    const bytes = await readFile(file);
    const end = bytes.indexOf("\n");
    const json = bytes.subarray(end + 1);
    const isWhole = bytes.toString("utf8", 0, end) === digest(json);
    return isWhole ? (JSON.parse(json.toString()) as T) : undefined;
  } catch {
    return undefined;
  }
}

/** Renames into place, so that another run never reads half an entry. */
export async function writeCached(file: string, value: unknown): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  const json = JSON.stringify(value);
  await mkdir(dirname(file), { recursive: true });
  try {
    await writeFile(draft, `${digest(json)}\n${json}`);
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}

/** For a value that is already in hand: without room for it, the next run is only slower. */
export async function tryToCache(file: string, value: unknown): Promise<void> {
  await writeCached(file, value).catch(() => undefined);
}

/** Records the checksum of a file that another program reads, such as an assembly. */
export async function sealFile(file: string): Promise<void> {
  await writeCached(`${file}.entry`, digest(await readFile(file)));
}

export async function isIntact(file: string): Promise<boolean> {
  const sealed = await readCached<string>(`${file}.entry`);
  return sealed !== undefined && sealed === (await readFile(file).then(digest, () => undefined));
}

/** Of the processes that want a missing entry at once, one makes it and the others wait. */
export async function readOrMake<T>(file: string, make: () => Promise<T>): Promise<T> {
  async function makeIfMissing(): Promise<T> {
    const theirs = await readCached<T>(file);
    if (theirs !== undefined) return theirs;
    const value = await make();
    await tryToCache(file, value);
    return value;
  }
  return (await readCached<T>(file)) ?? withEntryLock(file, makeIfMissing);
}

/** Deletes all but the most recently written entries of a folder. */
export async function keepNewest(directory: string, amount: number): Promise<void> {
  const all = await readdir(directory).catch(() => []);
  const names = all.filter((name) => !name.endsWith(".lock"));
  const paths = names.map((name) => join(directory, name));
  // Another run may be deleting the same entries.
  const times = await Promise.all(
    paths.map((path) =>
      stat(path).then(
        ({ mtimeMs }) => mtimeMs,
        () => 0,
      ),
    ),
  );
  const entries = paths.map((path, index) => ({ path, time: times[index] ?? 0 }));
  for (const { path } of entries.sort((a, b) => b.time - a.time).slice(amount)) {
    await rm(path, { force: true });
  }
}
