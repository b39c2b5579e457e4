import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { measureTargets } from "../../scripts/corpus/targets.js";
import { runScript, withSharedCache } from "../support/bindery.js";
import { scratchDirectory } from "../support/files.js";
import { startRegistry } from "../support/registry.js";
import { integration } from "../support/tags.js";
import { greeter, manifestOf, untyped } from "./packages.js";

function build(fidelity, warnings = [], losses = {}) {
  const whole = { kept: 0, total: 0 };
  const measures = {
    values: whole,
    members: whole,
    fidelity: { kept: fidelity, total: 100 },
    losses,
  };
  return { name: `at-${fidelity}`, candidate: { binding: { measures } }, verdict: { warnings } };
}

const met = (builds) => measureTargets(builds).map((target) => target.met);

test("nine packages in a hundred may have a low fidelity, and the tenth may not", () => {
  const withLow = (low) => Array.from({ length: 100 }, (_, index) => build(index < low ? 84 : 97));
  expect(met(withLow(9))).toEqual([true, true, true, true, true]);
  expect(met(withLow(10))).toEqual([true, true, true, true, false]);
});

test("a compiler's warning misses the first target", () => {
  expect(met([build(100, [{ code: "FS3390" }])])).toEqual([false, true, true, true, true]);
});

test("so does a binding that compiled only by giving something up", () => {
  expect(met([build(100, [], { rejected: 1 })])).toEqual([false, true, true, true, true]);
});

test("the script prints a row for each package, and fails when one does", integration, async () => {
  const registry = await startRegistry();
  onTestFinished(() => registry.stop());
  await registry.publish(greeter, untyped);
  const cwd = await scratchDirectory({ "corpus.yaml": manifestOf("greeter", "untyped") });
  const env = { ...withSharedCache(registry.env), INIT_CWD: cwd };
  const args = ["corpus.yaml", "--verify", "none", "--out", "kept"];
  const { code, stdout } = await runScript("scripts/corpus.ts", args, { cwd, env });
  expect(stdout).toMatch(/^greeter@1\.0\.0 +- +- +100\.0% +100\.0% +100\.0% +- +\d+ /m);
  expect(stdout).toMatch(/^untyped@1\.0\.0 +failed /m);
  expect(stdout).toMatch(/^Bindings with no error and no warning +2 of 2 +1 of 2 +MISSED/m);
  expect(code).toBe(1);
  expect(existsSync(join(cwd, "kept/Bindery.Greeter/Bindery.Greeter.fsproj"))).toBe(true);
});
