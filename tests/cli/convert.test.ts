// @module-tag integration
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { bindery, withSharedCache } from "../support/bindery.js";
import { scratchDirectory } from "../support/files.js";
import { startRegistry } from "../support/registry.js";
import { painter, shapes } from "./packages.js";

const registry = await startRegistry();
afterAll(() => registry.stop());
await registry.publish(shapes, painter);

const cwd = await scratchDirectory({
  "timer.d.ts": "export function start(seconds: number): void;",
  "empty.d.ts": "export {};",
  "projects/Directory.Build.props": "<Project />",
});
const convert = (...args) =>
  bindery(["convert", ...args], { cwd, env: withSharedCache(registry.env) });

test("a file's binding goes to standard output, importing the module that is asked for", async () => {
  const { code, stdout, stderr } = await convert("timer.d.ts", "--import-from", "egg-timer");
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toContain('"egg-timer"');
});

test("a package becomes one file that compiles with Fable.Core alone", async () => {
  const output = await convert("painter@1", "--out-file", "src/Painter.fs", "--verify", "fable");
  expect(output).toEqual({ code: 0, stdout: "", stderr: "" });
  expect(await readFile(join(cwd, "src/Painter.fs"), "utf8")).toContain("radius");
});

test("--out-dir writes the project beside the platform's, and keeps build files that are there", async () => {
  const { code, stdout } = await convert("painter", "--out-dir", "projects");
  expect([code, stdout.trim()]).toEqual([
    0,
    join("projects/Bindery.Painter/Bindery.Painter.fsproj"),
  ]);
  expect(await readdir(join(cwd, "projects"))).toEqual(
    expect.arrayContaining(["Bindery.Dom", "Bindery.Es", "Bindery.Node", "Bindery.Painter"]),
  );
  expect(await readFile(join(cwd, stdout.trim()), "utf8")).toContain("Bindery.Dom.fsproj");
  expect(await readFile(join(cwd, "projects/Directory.Build.props"), "utf8")).toBe("<Project />");
});

test.each(["empty.d.ts", "unpublished"])("%s gives no binding and ends with 1", async (source) => {
  const { code, stdout, stderr } = await convert(source);
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^error: /);
  expect(stderr).not.toContain("    at ");
});

test("--entries chooses a package's entry points, for convert, explain and diff", async () => {
  const kit = (version, lean) => ({
    [`${version}/package.json`]: JSON.stringify({ name: "kit", version }),
    [`${version}/index.d.ts`]: "export function whole(): void;",
    [`${version}/lean.d.ts`]: `export function ${lean}(): void;`,
  });
  const options = {
    cwd: await scratchDirectory({ ...kit("1.0.0", "part"), ...kit("1.1.0", "piece") }),
  };
  const run = (line) => bindery([...line.split(" "), "--entries", "./lean"], options);
  const { stdout } = await run("convert 1.0.0");
  expect([stdout.includes('"part", "kit/lean"'), stdout.includes("whole")]).toEqual([true, false]);
  expect((await run("explain 1.0.0 lean:part")).stdout).toContain("Lean.Exports.part");
  expect((await run("diff 1.0.0 1.1.0")).stdout).toMatch(/^Breaking[^]*piece/);
  expect(await run("convert 1.0.0/lean.d.ts")).toMatchObject({ code: 2 });
  expect((await run("convert 1.0.0 --entries lean")).stderr).toContain('--entries has "lean"');
});
