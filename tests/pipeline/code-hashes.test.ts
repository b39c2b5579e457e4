import { appendFile, cp, readFile, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { builtFile, checkout } from "../support/bindery.js";
import { exec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";

// A copy of the built code, laid out as an installed Bindery, that the tests can edit.
const copy = await scratchDirectory();
const dist = join(copy, "dist");
await cp(builtFile(""), dist, { recursive: true });
await cp(join(checkout, "package.json"), join(copy, "package.json"));
await cp(join(checkout, "manifests"), join(copy, "manifests"), { recursive: true });
await symlink(join(checkout, "node_modules"), join(copy, "node_modules"), "junction");

async function hashes() {
  const module = pathToFileURL(join(dist, "pipeline/cache/code-hashes.js")).href;
  const program = `import { pipelineHash, sharedInputs } from "${module}";
    console.log(JSON.stringify({ converter: sharedInputs().converter, pipeline: pipelineHash() }));`;
  return JSON.parse(await exec(process.execPath, ["--input-type=module", "--eval", program]));
}

const before = await hashes();

test.each([
  ["converter/convert.js", ["converter", "pipeline"]],
  ["common/collections.js", ["converter", "pipeline"]],
  ["common/decode-text.js", ["pipeline"]],
  ["converter/verify/verify.js", ["pipeline"]],
  ["manifests/package-spec.js", ["pipeline"]],
  ["pipeline/build/convert-worker.js", ["pipeline"]],
  ["publish/files/project-file.js", ["pipeline"]],
  ["publish/github/client.js", []],
  ["pipeline/format/run-summary.js", []],
])("an edit to %s changes the hashes %j", async (path, changed) => {
  const file = join(dist, path);
  const original = await readFile(file);
  await appendFile(file, "// An edit.\n");
  const after = await hashes().finally(() => writeFile(file, original));
  expect(Object.keys(before).filter((key) => before[key] !== after[key])).toEqual(changed);
});
