// @module-tag integration
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Command } from "commander";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { registerAddCommand } from "../../cli/commands/add.js";
import { registerCheckCommand } from "../../cli/commands/check.js";
import { ManifestError } from "../../manifests/load-manifest.js";
import { scratchDirectory } from "../support/files.js";
import { startRegistry, type TestRegistry } from "../support/registry.js";

let registry: TestRegistry;

beforeAll(async () => {
  registry = await startRegistry();
  await registry.publish(
    { name: "@acme/typed", version: "1.2.0", files: { "index.d.ts": "export {}" } },
    { name: "plain", version: "2.0.0", files: { "index.js": "" } },
    { name: "@types/plain", version: "2.0.1", files: { "index.d.ts": "export {}" } },
    { name: "untyped", version: "1.0.0", files: { "index.js": "" } },
  );
  for (const [name, value] of Object.entries(registry.env)) vi.stubEnv(name, value);
});
afterAll(() => registry.stop());
afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

async function bindery(...args: string[]) {
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    vi.spyOn(process[stream], "write").mockImplementation((text) =>
      Boolean((output[stream] += text)),
    );
  }
  const program = new Command().exitOverride();
  registerAddCommand(program);
  registerCheckCommand(program);
  await program.parseAsync(args, { from: "user" });
  return { ...output, code: process.exitCode ?? 0 };
}

test("add starts a manifest that check accepts, and skips what has no typings", async () => {
  const folder = join(await scratchDirectory(), "manifests");
  const added = await bindery("add", "plain", "untyped", "@acme/typed@^1", "--manifest", folder);
  expect(added.stdout).toContain("Added plain (2.0.0, @types/plain)");
  expect(added.stdout).toContain("Added @acme/typed (1.2.0, its own typings)");
  expect(added.stderr).toContain("untyped was not added: untyped@1.0.0 has no typings.");
  expect(added.code).toBe(1);
  const text = await readFile(join(folder, "packages.yaml"), "utf8");
  expect(text).toBe('packages:\n  - "@acme/typed@^1"\n  - plain\n');
  expect((await bindery("check", "--manifest", folder)).stdout).toContain(
    "2 packages, no problems",
  );
});

test("add leaves a listed package alone", async () => {
  const folder = await scratchDirectory({ "m.yaml": "packages: [plain@2]" });
  const { stdout, code } = await bindery("add", "plain", "--manifest", folder);
  expect([stdout, code]).toEqual([`plain@2 is already in ${folder}.\n`, 0]);
  expect(await readFile(join(folder, "m.yaml"), "utf8")).toBe("packages: [plain@2]");
});

test("a bad spec is bad usage, and a bad manifest a ManifestError", async () => {
  const folder = await scratchDirectory({ "m.yaml": "package: []" });
  await expect(bindery("add", "./x", "--manifest", folder)).rejects.toMatchObject({ exitCode: 2 });
  await expect(bindery("add", "plain", "--manifest", folder)).rejects.toThrow(ManifestError);
  await expect(bindery("check", "--manifest", folder)).rejects.toThrow(ManifestError);
});
