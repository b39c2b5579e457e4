import { expect, test } from "vitest";
import { builtFile } from "../support/bindery.js";
import { exec, tryExec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";

const filesIn = (folder, length) =>
  Object.fromEntries(Array.from({ length }, (_, index) => [`${folder}/${index}.ts`, ""]));

async function check(files) {
  const cwd = await scratchDirectory(files);
  await exec("git", ["init"], { cwd });
  return tryExec(process.execPath, [builtFile("scripts/check-folders.js")], { cwd });
}

test("a folder may hold 20 files, besides its subfolders and what git ignores", async () => {
  const files = { ...filesIn("a", 20), ...filesIn("a/b", 20), ...filesIn("dist", 21) };
  expect(await check({ ...files, ".gitignore": "dist" })).toMatchObject({ code: 0, stderr: "" });
});

test("a folder of 21 files fails the check, and is named", async () => {
  const { code, stderr } = await check({ ...filesIn("a", 1), ...filesIn("a/b", 21) });
  expect(code).toBe(1);
  expect(stderr).toBe("a/b/ holds 21 files. Sort them into folders of at most 20.\n");
});
