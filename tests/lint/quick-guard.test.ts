import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout } from "../support/bindery.js";
import { tryExec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";

/** Runs a script under the guard. The script swallows any error, as the code under test might. */
async function refusalsOf(script) {
  const cwd = await scratchDirectory({ "script.cjs": `try { ${script} } catch {}`, refusals: "" });
  const env = { QUICK_TEST_REFUSALS: join(cwd, "refusals") };
  const guard = join(checkout, "tests/support/runner/quick-guard.cjs");
  await tryExec(process.execPath, ["--require", guard, "script.cjs"], { cwd, env });
  return readFile(env.QUICK_TEST_REFUSALS, "utf8");
}

const startNodeWith = (argument) =>
  `require("node:child_process").spawn(process.execPath, ["--version", "${argument}"])`;

test.each([
  ["an F# compiler", startNodeWith("fsc.dll")],
  ["a browser", startNodeWith("--remote-debugging-pipe")],
  ["a registry", 'require("pacote")'],
])("the guard of the quick tests records a use of %s", async (need, script) => {
  expect(await refusalsOf(script)).toBe(
    `A quick test reached for ${need}. Give it the tag "integration".\n`,
  );
});

test("it lets any other process start", async () => {
  expect(await refusalsOf(startNodeWith("other.js"))).toBe("");
});
