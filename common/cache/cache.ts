import { createHash } from "node:crypto";
import { readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import envPaths from "env-paths";
import { replaceFileWith } from "../replace-file.js";
import { withEntryLock } from "./cache-lock.js";

export function defaultCacheDirectory(env: NodeJS.ProcessEnv = process.env): string {
  const chosen = env.BINDERY_CACHE_DIR;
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

export async function writeCached(file: string, value: unknown): Promise<void> {
  const json = JSON.stringify(value);
  await replaceFileWith(file, (temporary) => writeFile(temporary, `${digest(json)}\n${json}`));
}

/** Ignores a full or read-only cache, which only makes the next run slower. */
export async function tryToCache(file: string, value: unknown): Promise<void> {
  await writeCached(file, value).catch(() => undefined);
}

/** For a file that another program reads, such as an assembly. Its checksum is stored beside it. */
export async function copyToCache(source: string, file: string): Promise<void> {
  const bytes = await readFile(source);
  await replaceFileWith(file, (temporary) => writeFile(temporary, bytes));
  await writeCached(`${file}.entry`, digest(bytes));
}

/** Whether a file is still as `copyToCache` wrote it. */
export async function isIntact(file: string): Promise<boolean> {
  const sum = await readCached<string>(`${file}.entry`);
  return sum !== undefined && sum === (await readFile(file).then(digest, () => undefined));
}

/** If several processes miss the same entry, one makes it and the others wait for it. */
export async function readOrMake<T>(file: string, make: () => Promise<T>): Promise<T> {
  async function makeIfMissing(): Promise<T> {
    const madeMeanwhile = await readCached<T>(file);
    if (madeMeanwhile !== undefined) return madeMeanwhile;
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
