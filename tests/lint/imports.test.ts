import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkRecursion } from "../../.dependency-cruiser.js";
import { checkout } from "../support/bindery.js";
import { tryExec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";

const forbidden = [
  ["imports-of-common", "common/a.ts", "../manifests/leaf.js"],
  ["imports-of-manifests", "manifests/a.ts", "../crawler/leaf.js"],
  ["imports-of-crawler", "crawler/a.ts", "../converter/model/leaf.js"],
  ["imports-of-converter", "converter/a.ts", "../crawler/leaf.js"],
  ["imports-of-publish", "publish/a.ts", "../converter/lower/leaf.js"],
  ["imports-of-pipeline", "pipeline/a.ts", "../cli/leaf.js"],
  ["imports-of-site", "site/a.ts", "../pipeline/leaf.js"],
  ["imports-of-cli", "cli/a.ts", "../crawler/leaf.js"],
  ["imports-of-index", "index.ts", "./cli/leaf.js"],
  ["no-node-in-converter", "converter/b.ts", "node:fs"],
  ["no-node-through-imports", "converter/c.ts", "../common/leaf.js"],
  ["no-node-through-imports", "converter/d.ts", "./verify/leaf.js"],
  ["typescript-only-in-read", "converter/lower/a.ts", "typescript"],
  ["no-missing-files", "pipeline/b.ts", "./gone.js"],
  ["no-circles", "crawler/egg.ts", "./hen.js"],
  ["no-circles", "crawler/hen.ts", "./egg.js"],
  ["no-circles", "converter/read/b.ts", "./c.js"],
];

const allowed = [
  ["crawler/ok.ts", "../manifests/leaf.js"],
  ["converter/verify/ok.ts", "node:fs"],
  ["converter/read/ok.ts", "typescript"],
  ["publish/ok.ts", "../converter/model/leaf.js"],
  ["pipeline/ok.ts", "../converter/lower/leaf.js"],
  ["cli/ok.ts", "../pipeline/leaf.js"],
];

const leaves = [
  ...["cli", "common", "crawler", "manifests", "pipeline"],
  ...["converter/lower", "converter/model", "converter/verify"],
];

// Each is a type import, which leaves no trace in the build and must count all the same.
const imports = [
  ...forbidden.map(([, ...rest]) => rest),
  ...allowed,
  ["converter/read/c.ts", "./b.js"],
];
const project = await scratchDirectory({
  "node_modules/typescript/index.js": "",
  ...Object.fromEntries(leaves.map((folder) => [`${folder}/leaf.ts`, "export type T = 1;"])),
  ...Object.fromEntries(imports.map(([file, from]) => [file, `import type { T } from "${from}";`])),
});

const depcruise = join(checkout, "node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
const config = join(checkout, ".dependency-cruiser.js");
const lint = (...args) =>
  tryExec(process.execPath, [depcruise, "--config", config, ...args], { cwd: project });
const { violations } = JSON.parse((await lint("--output-type", "json", ".")).stdout).summary;
const rulesBrokenBy = (file) =>
  violations
    .filter(({ from, cycle }) => from === file || cycle?.some(({ name }) => name === file))
    .map(({ rule }) => rule.name);

test.each(forbidden)("%s refuses %s importing %s", (rule, file) => {
  expect(rulesBrokenBy(file)).toEqual([rule]);
});

test.each(allowed)("%s may import %s", (file) => {
  expect(rulesBrokenBy(file)).toEqual([]);
});

test("a forbidden import fails the command, which says what is allowed", async () => {
  const { code, stdout } = await lint("--output-type", "err-long", "crawler/a.ts");
  expect(code).toBe(1);
  expect(stdout).toContain("crawler/ may import common/, manifests/.");
});

describe("the list of files that may be in a circle", () => {
  const files = (length) => Array.from({ length }, (_, index) => `converter/read/f${index}.ts`);

  test("holds at most 12", () => {
    expect(() => checkRecursion(files(12))).not.toThrow();
    expect(() => checkRecursion(files(13))).toThrow("at most 12");
  });

  test.each(["crawler/a.ts", "converter/read/"])("cannot name %s", (path) => {
    expect(() => checkRecursion([path])).toThrow(`${path} is not a file of`);
  });
});
