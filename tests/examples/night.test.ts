// @module-tag integration
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { marked } from "marked";
import { afterAll, describe, expect, test } from "vitest";
import { esModule, manifestOf } from "../cli/packages.js";
import { bindery, runScript, withSharedCache } from "../support/bindery.js";
import { exec } from "../support/exec.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { startRegistry } from "../support/registry.js";

const fenced = (title, code) => `## ${title}\n\n\`\`\`\`js\n${code}\n\`\`\`\`\n\n`;
const typingsWith = (greet) => `${greet}
/**
 * Waves.
 * @example
 * wave(2);
 */
export function wave(times: number): void;
export function read<T extends object>(shape: T): T extends { id: infer Id } ? { id: Id } : unknown;`;

function release(version, greet, readme) {
  const pkg = esModule("waver", version, typingsWith(greet));
  return { ...pkg, files: { ...pkg.files, "readme.md": readme } };
}

const others =
  fenced("Refused", 'read({ id: "a" }).id;') +
  fenced("No translation", "function* all() { yield wave(1); }") +
  fenced("No example", "wave(somebody);");
const hostileTitle = "[Hi](https://example.com) <script>@you</script>";
const first = release(
  "1.0.0",
  "export function greet(name: string): string;",
  fenced(hostileTitle, 'const { greet } = require("waver");\ngreet("```"); // ``` <b>') + others,
);
const second = release(
  "2.0.0",
  "export function greet(name: string, loud: boolean): string;",
  fenced("Usage", 'greet("you", true);') + others,
);
const plain = esModule("plain", "1.0.0", "export function rest(): void;");

const registry = await startRegistry();
afterAll(() => registry.stop());
await registry.publish(first, plain);

const reviewer = { name: "Reviewer", email: "reviewer@example.com" };
const env = {
  ...withSharedCache(registry.env),
  GIT_AUTHOR_NAME: reviewer.name,
  GIT_AUTHOR_EMAIL: reviewer.email,
  GIT_COMMITTER_NAME: reviewer.name,
  GIT_COMMITTER_EMAIL: reviewer.email,
};
const cwd = await scratchDirectory({ "manifests/packages.yaml": manifestOf("plain", "waver") });
const git = (...args) => exec("git", args, { cwd: join(cwd, "bindings-repo"), env });
const onBranch = (name, file) =>
  git("show", `bindery/Bindery.${name}:bindings/Bindery.${name}/${file}`);

async function night(command, ...args) {
  const { code, stderr } = await bindery([command, "--json", "result.json", ...args], { cwd, env });
  expect([code, stderr]).toEqual([0, expect.any(String)]);
  const { packages } = JSON.parse(await readFile(join(cwd, "result.json"), "utf8"));
  return Object.fromEntries(packages.map((each) => [each.name, each]));
}

describe("a package with examples, over several nights", () => {
  const measure = { kept: 2, total: 4, untranslated: 1 };

  test("a refused example fails no package, and the measure is in every result", async () => {
    const { waver, plain } = await night("run");
    expect(waver).toMatchObject({ status: "new", examples: measure, warnings: [] });
    expect(plain.examples).toEqual({ kept: 0, total: 0, untranslated: 0 });
    expect(JSON.parse(await onBranch("Waver", "binding.json")).measures.examples).toEqual(measure);
    expect(await onBranch("Waver", "REPORT.md")).toContain(
      "| Examples that compile | 50% (2 of 4), 1 not translated |",
    );
  });

  test("the README shows those that compile, as text, with their credit", async () => {
    const readme = await onBranch("Waver", "README.md");
    const section = marked.lexer(/## Examples\n(.*)## Coverage/s.exec(readme)[1]);
    const opening = "open Bindery.Waver\nopen type Bindery.Waver.Exports\n\n";
    expect(section.filter(({ type }) => type === "code").map(({ text }) => text)).toEqual([
      `${opening}greet("\`\`\`") |> ignore // \`\`\` <b>`,
      `${opening}wave(2)`,
    ]);
    const credits = section.filter(({ type }) => type === "paragraph");
    expect(credits.map(({ raw }) => marked.parseInline(raw.trim()))).toEqual([
      "Translated from &quot;Hi &lt;script&gt;@you&lt;/script&gt;&quot; in the README of waver:",
      "Translated from the example for wave in the typings of waver:",
    ]);
    expect(readme).not.toContain("First calls");
    expect(await onBranch("Plain", "README.md")).toContain("## First calls");
  });

  test("an @example is F# in the doc comment", async () => {
    expect(await onBranch("Waver", "Bindery.Waver.fs")).toMatch(
      /Waves.*\n.*<example>.*\n +\/\/\/ wave\(2\)\n/,
    );
  });

  test("a night with no change checks none, and still reports them", async () => {
    const { waver } = await night("run", "--dry-run");
    expect(waver).toMatchObject({ examples: measure, pullRequest: { action: "keep" } });
    expect(waver.timings).toEqual({});
  });

  test("the report of an update leads with the example that it breaks, also from a shard", async () => {
    await git("merge", "--quiet", "--no-edit", "bindery/Bindery.Waver");
    await registry.publish(second);
    for (const stage of [
      ["plan", "--shards", "1"],
      ["shard", "1"],
    ])
      expect((await bindery(stage, { cwd, env })).code).toBe(0);
    const { waver } = await night("publish");
    expect(waver.lostExamples).toEqual([
      expect.objectContaining({
        file: "readme.md",
        fsharp: expect.stringContaining('greet("```")'),
      }),
    ]);
    const lead =
      /^\*\*Breaking:\*\*.*\n\n\*\*1 example no longer compiles\.\*\*\n\n`+diff\n@@ Bindery\.Waver: readme\.md, Hi.*\n- greet\("```"\).*\n# FS\d+: /;
    expect(await readFile(waver.pullRequest.reportFile, "utf8")).toMatch(lead);
    expect(await onBranch("Waver", "REPORT.md")).toMatch(lead);
    expect((await night("run", "--dry-run")).waver.pullRequest.report).toMatch(lead);
  });

  test("once that is merged, nothing is lost or changed", async () => {
    await git("merge", "--quiet", "--no-edit", "bindery/Bindery.Waver");
    const { waver } = await night("run");
    expect([waver.status, waver.lostExamples]).toEqual(["unchanged", undefined]);
  });

  test("a run that compiles nothing shows no example, and calls none lost", async () => {
    await writeFiles(cwd, { "older.yaml": manifestOf("waver@1") });
    const { waver } = await night(
      "run",
      "--dry-run",
      "--verify",
      "none",
      "--manifest",
      "older.yaml",
    );
    expect([waver.status, waver.examples, waver.lostExamples]).toEqual([
      "updated",
      undefined,
      undefined,
    ]);
    expect(waver.pullRequest.report).toMatch(/\| Examples that compile \| 50%.* \| not checked \|/);
  });

  test("diff leads with it too", async () => {
    const { stdout } = await bindery(["diff", "waver@1", "waver@2", "--verify", "auto"], {
      cwd,
      env,
    });
    expect(stdout).toMatch(/^Breaking:.*\n\n1 example no longer compiles\./);
  });
});

test("bindery examples prints each example, its F#, and why it does not compile", async () => {
  const { code, stdout } = await bindery(["examples", "waver@1"], { cwd, env });
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /readme\.md:\d+ Refused\n\n +read\(\{ id: "a" \}\)\.id;\n\n.*read\(\{\| id = "a" \|\}\)\.id \|> ignore\n\n +Refused: FS\d+: /s,
  );
  expect(stdout).toContain("Not translated: a generator.");
  expect(stdout).toMatch(
    /\nwaver@1\.0\.0: 2 of 4 examples compiled, 1 refused, 1 not translated\.\n$/,
  );
});

test("it reads a package's folder, and says so if there is no example", async () => {
  const { files, ...json } = first;
  const folder = await scratchDirectory({ ...files, "package.json": JSON.stringify(json) });
  const { examples } = JSON.parse(
    (await bindery(["examples", folder, "--json"], { cwd, env })).stdout,
  );
  expect(examples.map(({ status }) => status)).toEqual([
    "compiled",
    "refused",
    "untranslated",
    "compiled",
  ]);
  const { code, stdout } = await bindery(["examples", "plain"], { cwd, env });
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^plain@1\.0\.0 has no example/)]);
});

test("the corpus script ranks the refusals, and counts missing syntax apart", async () => {
  const { code, stdout } = await runScript("scripts/corpus.ts", ["manifests", "--only", "waver"], {
    cwd,
    env: { ...env, INIT_CWD: cwd },
  });
  expect(stdout).toMatch(
    /by the compiler's error\nFS\d+: .*\n +1 example in 1 package: waver 1\n +such as waver@2\.0\.0\/readme\.md:\d+: read/,
  );
  expect(stdout).toMatch(/\na generator +waver 1 +1 +1\n/);
  expect(stdout).toMatch(/Examples translated +80% or more +75\.0% \(3 of 4\) +MISSED/);
  expect(code).toBe(1);
});
