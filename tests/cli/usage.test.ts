import { readdir } from "node:fs/promises";
import { expect, test } from "vitest";
import { bindery } from "../support/bindery.js";
import { scratchDirectory } from "../support/files.js";
import { manifestOf } from "./packages.js";

const files = {
  "bad.yaml": "pakages: []\n",
  "manifests/packages.yaml": manifestOf("greeter"),
  "notes/todo.txt": "",
};
const cwd = await scratchDirectory(files);

test("help names every command", async () => {
  const { code, stdout } = await bindery(["--help"]);
  expect(code).toBe(0);
  for (const name of ["run", "convert", "add", "check"]) expect(stdout).toContain(`\n  ${name} `);
});

test.each([
  ["rn", "Did you mean run?"],
  ["run --verify gcc", "auto, dotnet, fable, none"],
  ["run --manifest bad.yaml", "bad.yaml:1:1"],
  ["run --only Greeter", 'Did you mean "greeter"?'],
  ["run --repo notes", "notes"],
  ["convert missing.d.ts", "There is no file or folder at missing.d.ts"],
  ["convert greeter --out-file a.fs --out-dir out", "cannot be used with"],
])("bindery %s ends with 2 and says why", async (line, message) => {
  const { code, stdout, stderr } = await bindery(line.split(" "), { cwd });
  expect(stderr).toContain(message);
  expect([code, stdout]).toEqual([2, ""]);
  expect((await readdir(cwd)).sort()).toEqual(["bad.yaml", "manifests", "notes"]);
});
