import { chmod, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { openMonorepo } from "../../publish/publish.js";
import { candidate, statuses, workspace } from "../publish/fixtures.js";
import { writeFiles } from "../support/files.js";

test("the files of a first commit that was interrupted do not block the next run", async () => {
  const whole = await workspace();
  await whole.run([]);
  const path = "bindings/Bindery.Es/Bindery.Es.fs";
  const text = await readFile(join(whole.path, path), "utf8");

  const { git, run, path: folder } = await workspace();
  await whole.git("init", "--initial-branch=main", folder);
  await writeFiles(folder, { [path]: text.slice(0, 10), "notes.txt": "" });
  expect(statuses(await run([candidate("A")]))).toEqual({ a: "new" });
  expect(await git("status", "--porcelain")).toBe("?? notes.txt");
});

test("of two runs that cannot see each other's lock, the later overwrites nothing", async () => {
  const { run, plan, refs } = await workspace();
  await run([]);
  const [first, same, other] = await Promise.all(
    ["3.0.0", "3.0.0", "4.0.0"].map((version) => plan([candidate("A", { version })])),
  );
  await first.apply();
  const published = await refs();
  expect(statuses(await same.apply())).toEqual({ a: "new" });
  expect(statuses(await other.apply())).toEqual({ a: "failed" });
  expect(await refs()).toEqual(published);
});

test("a damaged clone in the cache is replaced", async () => {
  const [remote, around] = [await workspace(), await workspace()];
  await Promise.all([remote.run([candidate("A")]), around.run([])]);
  // The cache lies inside another clone of the remote, which git must not be let to find.
  const url = pathToFileURL(remote.path).href;
  await around.git("remote", "add", "origin", url);
  await around.git("switch", "--detach");
  const untouched = await around.refs();
  const open = () => openMonorepo(url, { cacheDir: join(around.path, "cache") });
  const { backend, published } = await open();

  await writeFile(join(backend.directory, "HEAD"), "junk");
  expect((await open()).published).toEqual(published);
  expect(await around.refs()).toEqual(untouched);

  const packs = join(backend.directory, "objects", "pack");
  const [index, pack] = (await readdir(packs)).sort().map((name) => join(packs, name));
  const record = await remote.git("rev-parse", "main:bindings/Bindery.Es/binding.json");
  const objects = await remote.lines("verify-pack", "--verbose", index);
  const offset = Number(objects.find((line) => line.startsWith(record)).split(/ +/)[4]);
  await chmod(pack, 0o644);
  await writeFile(pack, (await readFile(pack)).fill(0, offset + 30, offset + 40));
  await expect(open()).rejects.toThrow("The cached clone is damaged. The next run replaces it.");
  expect((await open()).published).toEqual(published);
});
