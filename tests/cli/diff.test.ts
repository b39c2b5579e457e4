// @module-tag integration
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { parseListing } from "../../publish/api/listing.js";
import { bindery, withSharedCache } from "../support/bindery.js";
import { exec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";
import { startRegistry } from "../support/registry.js";
import { greeter, manifestOf, nextGreeter } from "./packages.js";

const registry = await startRegistry();
afterAll(() => registry.stop());
await registry.publish(greeter, nextGreeter);

const env = withSharedCache(registry.env);
const cwd = await scratchDirectory({
  "manifests/packages.yaml": `${manifestOf()}  - { name: greeter, version: "1", rename: { wave: salute } }\n`,
  "old.d.ts": "export function f(): string;",
  "new.d.ts": "\nexport function f(): object;",
});
const command = (args, more = {}) => bindery(args, { cwd, env: { ...env, ...more } });

test("diff reports on two releases in JSON, with each mapping's cause and effect", async () => {
  const { code, stdout } = await command(["diff", "greeter@1", "greeter@2", "--format", "json"]);
  const result = JSON.parse(stdout);
  expect(code).toBe(0);
  expect(result).toMatchObject({
    verdict: "breaking",
    old: { version: "1.0.0" },
    changes: { bump: "major", breaking: 2, additive: 1 },
  });
  expect(result.entries[1].findings).toMatchObject([
    {
      path: "wave",
      rule: "retyped",
      effect: "breaking",
      cause: "package",
      changes: [
        {
          before: { fsharp: "Exports.wave: times: float -> unit" },
          after: { typescript: "function wave(times: string): void" },
        },
      ],
    },
  ]);
});

test("diff treats two files as versions of one module, and colours its text", async () => {
  const { stdout } = await command(["diff", "old.d.ts", "new.d.ts"], { FORCE_COLOR: "1" });
  expect(stdout).toContain("\u001b[32m  + F# Exports.f: unit -> obj");
  expect(stdout).toContain("1 regression, 1 breaking change.");
  expect(stdout).toContain("the package changed");
});

test("a converter that maps the same typings worse is reported at the top, by run and by diff", async () => {
  const repo = join(cwd, "bindings-repo");
  const folder = join(repo, "bindings/Bindery.Greeter");
  const git = (...args) =>
    exec("git", ["-c", "user.name=Reviewer", "-c", "user.email=reviewer@example.com", ...args], {
      cwd: repo,
    });
  const edit = async (file, change) =>
    writeFile(join(folder, file), change(await readFile(join(folder, file), "utf8")));
  await command(["run", "--verify", "none"]);
  await git("merge", "bindery/Bindery.Greeter");
  // What an earlier converter published, which kept more of the result's type than today's does.
  await edit("api.json", (text) => {
    const earlier = text.replace("name: string -> string", "name: string -> Greeting");
    const { id, mappings } = parseListing("api.json", earlier);
    return JSON.stringify({ format: 2, id, mappings: [...mappings, greeting] });
  });
  await edit("binding.json", (text) =>
    text.replace(/"converter": "\w+"/, '"converter": "earlier"'),
  );
  await git("commit", "--all", "--message", "Publish with an earlier converter");

  const { stdout } = await command(["run", "--verify", "none"]);
  const report = await readFile(join(repo, ".git/bindery/reports/Bindery.Greeter.md"), "utf8");
  expect(stdout).toContain("regression");
  expect(report).toMatch(
    /^\*\*Breaking regression:\*\* Bindery\.Greeter 1\.0\.0 → 2\.0\.0, for `greeter` 1\.0\.0\..*\n\n.*Regressions/,
  );
  expect(report).toContain(
    "**Retyped** (1): the converter maps it differently. Breaking.\n\n```diff\n@@ greet @@\n  TS function greet(name: string): string\n- F#",
  );

  await git("worktree", "add", join(cwd, "proposed"), "bindery/Bindery.Greeter");
  const proposed = join(cwd, "proposed/bindings/Bindery.Greeter");
  const compared = await command(["diff", folder, proposed, "--format", "markdown"]);
  expect(report).toContain(compared.stdout.trim());
  expect((await command(["diff", proposed, proposed])).stdout).toContain("No mapping changed");
});

const greeting = {
  path: "Greeting",
  kind: "type",
  typescript: "",
  fsharp: "union Greeting",
  interop: "StringEnum(CaseRules.None)",
  losses: [],
};

test("explain applies the manifest's entry, and gives the trees as JSON", async () => {
  const explanation = JSON.parse((await command(["explain", "greeter", "wave", "--json"])).stdout);
  expect(explanation).toMatchObject({
    declarations: [{ file: "greeter@1.0.0/index.d.ts", line: 2 }],
    mappings: [{ fsharp: "Exports.salute: times: float -> unit" }],
    trees: { typescript: [{ kind: "method" }], fsharp: [{ name: "salute" }] },
  });
  expect(explanation.rules.map(({ rule }) => rule)).toContain("renamed");
});

test("explain suggests a symbol for a mistyped one", async () => {
  const { code, stdout, stderr } = await command(["explain", "new.d.ts", "F"]);
  expect([code, stdout, stderr]).toEqual([
    2,
    "",
    "error: The binding of new has no F. Did you mean f?\n",
  ]);
});
