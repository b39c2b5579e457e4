import { readdir, utimes } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { keepNewest, readCached } from "../../converter/verify/cache.js";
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
