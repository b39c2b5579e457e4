import { existsSync } from "node:fs";
import { mkdir, readdir, utimes } from "node:fs/promises";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { keepNewest, readCached, readOrMake } from "../../common/cache/cache.js";
import { scratchDirectory } from "../support/files.js";

test("half an entry is a miss", async () => {
  const directory = await scratchDirectory({ "entry.json": '[{"severity":' });
  expect(await readCached(join(directory, "entry.json"))).toBeUndefined();
});

test("pruning keeps the entries that were written last", async () => {
  const times = { a: 30, b: 10, c: 20 };
  const directory = await scratchDirectory({ a: "", b: "", c: "" });
  for (const [name, time] of Object.entries(times)) await utimes(join(directory, name), time, time);
  await keepNewest(directory, 2);
  expect((await readdir(directory)).sort()).toEqual(["a", "c"]);
});

test("an entry that two want at once is made once", async () => {
  const directory = await scratchDirectory();
  const make = vi.fn(async () => "made");
  const want = () => readOrMake(join(directory, "entry.json"), make);
  expect(await Promise.all([want(), want()])).toEqual(["made", "made"]);
  expect(make).toHaveBeenCalledOnce();
  expect(await readdir(directory)).toEqual(["entry.json"]);
});

test("neither a failure nor a killed process keeps an entry locked", async () => {
  const entry = join(await scratchDirectory(), "entry.json");
  await mkdir(`${entry}.lock`);
  await utimes(`${entry}.lock`, 0, 0);
  await expect(readOrMake(entry, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  expect(existsSync(`${entry}.lock`)).toBe(false);
  expect(await readOrMake(entry, async () => "made")).toBe("made");
});
