import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import envPaths from "env-paths";
import { withEntryLock } from "./cache-lock.js";

export function defaultCacheDirectory(): string {
  const chosen = process.env.BINDERY_CACHE_DIR;
  return chosen === undefined || chosen === "" ? envPaths("bindery", { suffix: "" }).cache : chosen;
}

/** 128 bits of SHA-256, which keeps paths short enough for Windows. */
export function hashOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 32);
}

/** A missing or damaged entry is a miss. */
export async function readCached<T>(file: string): Promise<T | undefined> {
  try {
    return JSON.parse(await readFile(file, "utf8")) as T;
  } catch {
    return undefined;
  }
}

/** Renames into place, so that another run never reads half an entry. */
export async function writeCached(file: string, value: unknown): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(draft, JSON.stringify(value));
  await rename(draft, file);
}

/** Of the processes that want a missing entry at once, one makes it and the others wait. */
export async function readOrMake<T>(file: string, make: () => Promise<T>): Promise<T> {
  async function makeIfMissing(): Promise<T> {
    const theirs = await readCached<T>(file);
    if (theirs !== undefined) return theirs;
    const value = await make();
    await writeCached(file, value);
    return value;
  }
  return (await readCached<T>(file)) ?? withEntryLock(file, makeIfMissing);
}

/** Deletes all but the most recently written entries of a folder. */
export async function keepNewest(directory: string, amount: number): Promise<void> {
  const names = (await readdir(directory)).filter((name) => !name.endsWith(".lock"));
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
