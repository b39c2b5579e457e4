import { readdir, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bindery } from "../support/bindery.js";
import { scratchDirectory } from "../support/files.js";

test("TypeScript's bytecode is reused, and replaced when it is damaged", async () => {
  const cwd = await scratchDirectory({ "one.d.ts": "export declare const one: number;" });
  const convert = () => bindery(["convert", "one.d.ts"], { cwd, env: { BINDERY_CACHE_DIR: cwd } });
  const first = await convert();
  expect(first.stdout).toContain("static member one");
  const [name] = await readdir(join(cwd, "code"));
  const file = join(cwd, "code", name);

  const damaged = (await readFile(file)).fill(7, 100_000, 200_000);
  await writeFile(file, damaged);
  expect(await convert()).toEqual(first);
  expect((await readFile(file)).equals(damaged)).toBe(false);

  const { mtimeMs } = await stat(file);
  expect(await convert()).toEqual(first);
  expect((await stat(file)).mtimeMs).toBe(mtimeMs);
});
