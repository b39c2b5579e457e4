// @module-tag integration
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bindery, withSharedCache } from "../support/bindery.js";
import { dotnetTest } from "../support/dotnet.js";
import { exec } from "../support/exec.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { startRegistry } from "../support/registry.js";
import {
  esModule,
  greeter,
  manifestOf,
  nextGreeter,
  painter,
  shapes,
  untyped,
} from "./packages.js";

const registry = await startRegistry();
afterAll(() => registry.stop());
await registry.publish(greeter, shapes, painter, untyped);

const env = {
  ...withSharedCache(registry.env),
  GIT_AUTHOR_NAME: "Reviewer",
  GIT_AUTHOR_EMAIL: "reviewer@example.com",
  GIT_COMMITTER_NAME: "Reviewer",
  GIT_COMMITTER_EMAIL: "reviewer@example.com",
};

async function projectListing(...specs: string[]) {
  const cwd = await scratchDirectory({ "manifests/packages.yaml": manifestOf(...specs) });
  const repo = join(cwd, "bindings-repo");
  return {
    cwd,
    repo,
    git: async (...args) => (await exec("git", args, { cwd: repo, env })).trim(),
    async run(...args) {
      const output = await bindery(["run", "--json", "out/result.json", ...args], { cwd, env });
      expect(output.stderr).not.toMatch(/^error:/m);
      const result = JSON.parse(await readFile(join(cwd, "out/result.json"), "utf8"));
      const byName = Object.fromEntries(result.packages.map((each) => [each.name, each]));
      const statuses = Object.fromEntries(result.packages.map((each) => [each.name, each.status]));
      return { ...output, ...result, byName, statuses };
    },
  };
}

describe("a monorepo over several nights", async () => {
  const { cwd, repo, git, run } = await projectListing("greeter", "painter", "shapes", "untyped");
  const branches = () => git("for-each-ref", "refs/heads");

  test("a dry run plans the branches and creates nothing", async () => {
    const { stdout, pullRequests } = await run("--dry-run", "--verify", "none");
    expect(stdout).toContain("Would create the monorepo bindings-repo.");
    expect(pullRequests[0].report).toContain("greeter");
    expect(existsSync(repo)).toBe(false);
  });

  test("the first run proposes what converts, beside a package that fails", async () => {
    const { code, stdout, stderr, statuses, byName, pullRequests } = await run();
    expect(statuses).toEqual({ greeter: "new", painter: "new", shapes: "new", untyped: "failed" });
    expect(code).toBe(1);
    expect(byName.untyped.error).toMatch(/typings/);
    expect(byName.greeter).toMatchObject({
      version: "1.0.0",
      losses: {},
      timings: {
        crawl: expect.any(Number),
        convert: expect.any(Number),
        verify: expect.any(Number),
      },
      pullRequest: { branch: "bindery/Bindery.Greeter" },
    });
    expect(pullRequests.map(({ bindings }) => bindings)).toEqual([
      ["Bindery.Greeter"],
      ["Bindery.Shapes", "Bindery.Painter"],
    ]);
    expect(stdout).toContain(byName.greeter.pullRequest.mergeCommand);
    expect(stdout).toContain("4 packages: 3 new, 1 failed.");
    expect(stderr).toMatch(/^compiled +greeter@1\.0\.0 /m);
    expect(stderr + stdout).not.toContain("\u001b");
    expect(await git("status", "--porcelain")).toBe("");
  });

  dotnetTest("a project builds with no warning after merging its branch alone", async () => {
    const clone = await scratchDirectory();
    await git("clone", "--quiet", repo, clone);
    await git("-C", clone, "merge", "origin/bindery/Bindery.Greeter");
    const project = join(clone, "bindings", "Bindery.Greeter");
    const output = await exec("dotnet", ["build", "--disable-build-servers", project]);
    expect(output).toContain(" 0 Warning(s)");
  });

  test("after the merges, a run reports unchanged and writes nothing", async () => {
    await git("merge", "--no-edit", "bindery/Bindery.Shapes");
    await git("merge", "--no-edit", "bindery/Bindery.Greeter");
    await writeFiles(cwd, {
      "manifests/packages.yaml": manifestOf("greeter", "painter", "shapes"),
    });
    const head = await git("rev-parse", "HEAD");
    const { code, statuses, pullRequests } = await run();
    expect(statuses).toEqual({ greeter: "unchanged", painter: "unchanged", shapes: "unchanged" });
    expect([code, pullRequests, await git("rev-parse", "HEAD")]).toEqual([0, [], head]);
    const project = await git("show", "HEAD:bindings/Bindery.Painter/Bindery.Painter.fsproj");
    expect(project).toContain("../Bindery.Shapes/Bindery.Shapes.fsproj");
  });

  test("a new version reports the mappings added, removed and changed", async () => {
    await registry.publish(nextGreeter);
    const { statuses, byName, stdout } = await run();
    expect(statuses).toEqual({ greeter: "updated", painter: "unchanged", shapes: "unchanged" });
    expect(stdout).toMatch(/updated +greeter +2\.0\.0 +1 added, 1 removed, 1 changed: major/);
    const report = await readFile(byName.greeter.pullRequest.reportFile, "utf8");
    for (const name of ["bow", "leave", "wave"]) expect(report).toContain(name);
  });

  test("--only takes the dependencies along and leaves other branches alone", async () => {
    const before = await branches();
    const { statuses } = await run("--only", "painter");
    expect(statuses).toEqual({ painter: "unchanged", shapes: "unchanged" });
    expect(await branches()).toBe(before);
  });

  describe("with overrides and hand-written files", () => {
    const written = {
      "bindings/Bindery.Shapes/Extensions.fs":
        "module Bindery.Shapes.Extensions\nlet width (c: Bindery.Shapes.Circle) = c.radius * 2.0\n",
      "bindings/Bindery.Painter/tests/Fine.fs":
        "module Fine\nlet round () = Bindery.Shapes.Exports.circle 1.0\n",
      "bindings/Bindery.Painter/tests/Radius.fs":
        "module Radius\nlet radius () = Fine.round().radius\n",
    };
    let result;
    let report;
    beforeAll(async () => {
      await writeFiles(repo, written);
      await git("add", ".");
      await git("commit", "--message", "Add code of our own");
      await writeFiles(cwd, {
        "manifests/packages.yaml": `presets: [fable-browser]
map:
  Dom:HTMLElemnt: Browser.Types.HTMLElement
packages:
  - { name: greeter, map: { Greeting: Fable.Core.NoSuchType } }
  - painter
  - { name: shapes, rename: { Circle.radius: size }, exclude: [circel] }
`,
      });
      await registry.publish(
        esModule(
          "greeter",
          "3.0.0",
          "export interface Greeting {} export function greet(): Greeting;",
        ),
      );
      result = await run();
      report = await readFile(result.byName.shapes.pullRequest.reportFile, "utf8");
    });

    test("a change that breaks them is proposed, with the errors at the top of its report", async () => {
      const { statuses, byName, stdout } = result;
      expect(statuses).toMatchObject({ painter: "updated", shapes: "updated" });
      expect(report).toMatch(
        /^.*Do not merge yet\.\*\*\n\n\*\*Fix before merging:\*\* 2 hand-written files do not compile/,
      );
      for (const text of [report, stdout]) {
        expect(text).toMatch(/Extensions\.fs\(2,\d+\): error FS0039: .*'radius'/);
        expect(text).toMatch(/tests\/Radius\.fs\(2,\d+\): error FS0039: .*'radius'/);
      }
      expect(byName.painter.brokenFiles.map(({ file }) => file)).toEqual(["tests/Radius.fs"]);
      expect(
        await git("diff", "HEAD", "bindery/Bindery.Shapes", "--", ...Object.keys(written)),
      ).toBe("");
    });

    test("an override that matches nothing is in the summary, the JSON and the report", () => {
      const { stdout, byName, warnings } = result;
      const own = '"circel" under "exclude" matches nothing. Did you mean "circle"?';
      const shared =
        '"Dom:HTMLElemnt" under "map" matches no type in any package. Did you mean "Dom:HTMLElement"?';
      expect([byName.shapes.overrideProblems, warnings]).toEqual([[own], [shared]]);
      for (const text of [report, stdout])
        for (const problem of [own, shared]) expect(text).toContain(problem);
    });

    test("a preset puts its NuGet package in the project, in place of the DOM's binding", async () => {
      const project = await git(
        "show",
        "bindery/Bindery.Shapes:bindings/Bindery.Painter/Bindery.Painter.fsproj",
      );
      expect(project).toContain(
        '<PackageReference Include="Fable.Browser.Dom" Version="2.18.0" />',
      );
      expect(project).not.toContain("Bindery.Dom");
    });

    test("overrides are part of the fingerprint", async () => {
      const fingerprint = async (ref) =>
        JSON.parse(await git("show", `${ref}:bindings/Bindery.Shapes/binding.json`)).fingerprint;
      expect(await fingerprint("bindery/Bindery.Shapes")).not.toBe(await fingerprint("HEAD"));
    });

    test("a map to an F# type that does not exist fails its package", () => {
      expect(result.byName.greeter.error).toMatch(/^Check .* Fable\.Core\.NoSuchType under "map"/);
    });
  });

  test("a dependent stays as published when its dependency fails", async () => {
    await writeFiles(cwd, {
      "manifests/packages.yaml": manifestOf("greeter", "painter", "shapes@9"),
    });
    const before = await branches();
    const { code, byName } = await run("--only", "painter", "--verify", "none");
    expect(byName.painter.error).toContain("kept as published, because it references shapes");
    expect([code, await branches()]).toEqual([1, before]);
  });
});

test("packages that import each other compile, as does one whose dependency is missing", async () => {
  const half = (name, own, other, theirs) =>
    esModule(
      name,
      "1.0.0",
      `import type { ${theirs} } from "${other}";
       export interface ${own} { next: ${theirs} }
       export function start(): ${own};`,
      { dependencies: { [other]: "1.0.0" } },
    );
  await registry.publish(
    half("ping", "Ping", "pong", "Pong"),
    half("pong", "Pong", "ping", "Ping"),
  );
  const { run } = await projectListing("pong", "ping", "painter", "shapes@9");
  const { statuses, pullRequests } = await run("--dry-run");
  expect(statuses).toEqual({ painter: "new", ping: "new", pong: "new", shapes: "failed" });
  expect(pullRequests.map(({ bindings }) => bindings)).toEqual([
    ["Bindery.Painter"],
    ["Bindery.Ping", "Bindery.Pong"],
  ]);
});
