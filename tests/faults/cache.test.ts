import { readdir, readFile, rm, truncate, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pruneCache } from "../../pipeline/cache/prune-cache.js";
import { copyToCache, isIntact, readOrMake } from "../../common/cache/cache.js";
import { scratchDirectory } from "../support/files.js";

test.each([
  ["cut short", (text) => text.slice(0, -1)],
  ["JSON of another shape", () => '{"files":7}'],
  ["changed in one letter", (text) => text.replace("made", "fade")],
])("an entry that is %s is made again", async (_, damage) => {
  const entry = join(await scratchDirectory(), "entry");
  await readOrMake(entry, async () => ["made"]);
  expect(await readOrMake(entry, async () => ["again"])).toEqual(["made"]);
  await writeFile(entry, damage(await readFile(entry, "utf8")));
  expect(await readOrMake(entry, async () => ["again"])).toEqual(["again"]);
});

test("a file is intact only as it was copied to the cache", async () => {
  const file = join(await scratchDirectory({ "a.dll": "assembly" }), "a.dll");
  expect(await isIntact(file)).toBe(false);
  await copyToCache(join(await scratchDirectory({ "new.dll": "assembly" }), "new.dll"), file);
  expect(await isIntact(file)).toBe(true);
  await truncate(file, 4);
  expect(await isIntact(file)).toBe(false);
  await rm(file);
  expect(await isIntact(file)).toBe(false);
});

test.each([
  [350, ["dotnet/b/b.dll", "dotnet/b/messages", "notes/mine", "platform/fresh"]],
  [1, ["notes/mine", "platform/fresh"]],
])("pruning to %i bytes takes the oldest, but nothing in use or foreign", async (limit, kept) => {
  const daysOld = {
    "notes/mine": 99,
    "dotnet/b/messages": 50,
    "http/content-v2/a": 40,
    "packages-v2/a": 30,
    "repositories/a.git/HEAD": 20,
    "dotnet/b/b.dll": 10,
    "platform/fresh": 1,
  };
  const paths = Object.keys(daysOld);
  const cache = await scratchDirectory(Object.fromEntries(paths.map((p) => [p, "x".repeat(100)])));
  for (const [path, days] of Object.entries(daysOld)) {
    const time = new Date(Date.now() - days * 86_400_000);
    await utimes(join(cache, path), time, time);
  }
  await pruneCache(cache, limit);
  // It has looked today, so it does not look again.
  await pruneCache(cache, 1);
  const left = (await readdir(cache, { recursive: true })).map((p) => p.replaceAll("\\", "/"));
  expect(left.filter((path) => paths.includes(path)).sort()).toEqual(kept);
});
