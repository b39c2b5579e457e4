import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openMonorepo } from "../../publish/publish.js";
import { actions, candidate, failure, statuses, workspace } from "./fixtures.js";

const chalk = candidate("Chalk");
const uuid = candidate("Uuid");
const branch = "bindery/Bindery.Chalk";
const folder = "bindings/Bindery.Chalk";

test.concurrent("planning creates nothing, not even the repository", async () => {
  const repo = await workspace();
  const plan = await repo.plan([chalk]);
  expect(statuses(plan)).toEqual({ chalk: "new" });
  expect(plan.proposals).toMatchObject([{ branch, action: "create" }]);
  expect(existsSync(repo.path)).toBe(false);
});

test.concurrent(
  "the first run commits the platform and gives each package its own branch",
  async () => {
    const repo = await workspace();
    const outcome = await repo.run([uuid, chalk]);

    expect(outcome.created).toBe(true);
    expect(await repo.git("status", "--porcelain", "--branch", "--ignored")).toBe("## main");
    expect(await repo.lines("ls-files", ":!bindings/*/*")).toEqual([
      ...["build", "feed", "monorepo", "pages", "release"].map(
        (name) => `.github/bindings/${name}.mjs`,
      ),
      ".github/bindings/shipped.json",
      ".github/workflows/bindings-build.yml",
      ".github/workflows/bindings-catch-up.yml",
      ".github/workflows/bindings-release.yml",
      ".github/workflows/bindings-site.yml",
      ".gitignore",
      "README.md",
      "bindings/.gitattributes",
      "bindings/Directory.Build.props",
      "bindings/Directory.Build.targets",
    ]);
    expect(await repo.lines("ls-files", "*.fsproj")).toHaveLength(4);
    expect(await repo.refs()).toHaveLength(3);
    expect(await repo.touched(branch)).toEqual(["Bindery.Chalk"]);
    expect(await repo.git("rev-parse", `${branch}^`)).toBe(await repo.git("rev-parse", "main"));
    expect(await readFile(outcome.pullRequests[0]!.reportFile, "utf8")).toMatch(
      /^\*\*New:\*\* Bindery.Chalk 1.0.0, for `chalk` 3.0.0\. 1 value, /,
    );
    await repo.git("fsck", "--strict");
  },
);

test.concurrent(
  "branches stay as they are until they are merged, in any order, and are then tidied",
  async () => {
    const repo = await workspace();
    const first = await repo.run([chalk, uuid]);
    await repo.merge("bindery/Bindery.Uuid");
    const tip = await repo.git("rev-parse", branch);

    const second = await repo.run([candidate("Chalk", { fingerprint: "other" }), uuid]);
    expect(statuses(second)).toEqual({ chalk: "new", uuid: "unchanged" });
    expect(actions(second)).toEqual({ [branch]: "keep" });
    expect(await repo.git("rev-parse", branch)).toBe(tip);

    await repo.merge(branch);
    expect(statuses(await repo.run([chalk, uuid]))).toEqual({
      chalk: "unchanged",
      uuid: "unchanged",
    });
    expect(await repo.branches()).toEqual(["main"]);
    expect(existsSync(first.pullRequests[0]!.reportFile)).toBe(false);
  },
);

test.concurrent(
  "another fingerprint, compiler or dependency with the same output is no change",
  async () => {
    const repo = await workspace();
    await repo.publish([chalk]);
    const sources = [{ name: "ansi-styles", version: "7.0.0" }];
    const same = { ...candidate("Chalk", { fingerprint: "other", sources }), compiler: "Fable" };
    expect(await repo.run([same])).toMatchObject({
      packages: [{ status: "unchanged", bindingVersion: "1.0.0" }],
      pullRequests: [],
    });
  },
);

test.concurrent(
  "a newer version replaces the branch's commit, and is numbered from what is merged",
  async () => {
    const repo = await workspace();
    await repo.publish([chalk]);
    const api = { run: "unit -> string", stop: "unit -> unit" };
    const patch = await repo.run([candidate("Chalk", { version: "3.0.1" })]);
    const minor = await repo.run([candidate("Chalk", { version: "3.1.0", api })]);
    const major = await repo.run([candidate("Chalk", { version: "4.0.0", api: { stop: "int" } })]);

    expect([patch, minor, major].map(({ packages }) => packages[0])).toMatchObject([
      { status: "updated", bindingVersion: "1.0.1" },
      { bindingVersion: "1.1.0", changes: { bump: "minor", added: 1, removed: 0, changed: 0 } },
      { bindingVersion: "2.0.0", changes: { bump: "major", added: 1, removed: 1, changed: 0 } },
    ]);
    expect(actions(major)).toEqual({ [branch]: "replace" });
    expect(await repo.lines("log", "--format=%s", `main..${branch}`)).toEqual([
      "Update Bindery.Chalk to 2.0.0 for npm 3.0.0 → 4.0.0 (breaking)",
    ]);

    const back = await repo.run([chalk]);
    expect(back.removals).toMatchObject([{ branch, reason: expect.stringMatching(/no longer/) }]);
  },
);

test.concurrent("people's files are kept and stale generated ones removed", async () => {
  const repo = await workspace();
  const extra = { name: "Locale.fs", text: "module Locale\n", spans: [] };
  await repo.publish([candidate("Chalk", { binding: { files: [...chalk.binding.files, extra] } })]);
  await repo.commit({
    [`${folder}/Extensions.fs`]: "\uFEFFmodule Extra // é\n",
    [`${folder}/tests/Tests.fs`]: "module Tests\n",
    [`${folder}/Notes.fs`]: "module Notes\n",
  });
  const { extensions } = await openMonorepo(repo.path, { cacheDir: "" });
  expect([...extensions]).toEqual([["Bindery.Chalk", "module Extra // é\n"]]);

  await repo.run([chalk]);
  expect(await repo.lines("diff", "--name-status", "main", branch)).toEqual([
    `M\t${folder}/Bindery.Chalk.fsproj`,
    `M\t${folder}/CHANGELOG.md`,
    `D\t${folder}/Locale.fs`,
    `M\t${folder}/REPORT.md`,
    `M\t${folder}/binding.json`,
    ...["Bindery.Chalk.targets", "Extensions.fsproj", "Generated.fsproj"].map(
      (name) => `A\t${folder}/package/${name}`,
    ),
  ]);
  expect(await repo.git("show", `${branch}:${folder}/Bindery.Chalk.fsproj`)).toContain(
    '<Compile Include="Extensions.fs" />',
  );

  const clash = { ...extra, name: "Notes.fs" };
  const { packages } = await repo.run([candidate("Chalk", { binding: { files: [clash] } })]);
  expect(packages[0]?.error).toMatch(/Notes.fs was not generated by Bindery/);
});

test.concurrent(
  "a package that fails, is left out or is dropped keeps its published binding",
  async () => {
    const repo = await workspace();
    await repo.publish([chalk]);
    await repo.run([candidate("Chalk", { version: "4.0.0" })]);
    const before = await repo.refs();

    const failed = await repo.run([], { failures: [failure("Chalk")], listed: ["Bindery.Chalk"] });
    await repo.run([], { listed: ["Bindery.Chalk"] });
    await repo.run([]);
    expect(statuses(failed)).toEqual({ chalk: "failed" });
    expect(await repo.refs()).toEqual(before);

    expect((await repo.run([], { listed: [] })).dropped).toEqual(["Bindery.Chalk"]);
    expect(await repo.refs()).toEqual([
      expect.stringContaining("bindery/retire-Bindery.Chalk"),
      ...before.slice(1),
    ]);
    expect(existsSync(join(repo.path, folder, "api.json"))).toBe(true);
  },
);

test.concurrent.each([
  ["binding.json", '{ "format": 2 }', /has format 2.*Upgrade Bindery/],
  ["binding.json", '{ "format": 1, "version": "one" }', /damaged: "version"/],
  ["api.json", "<<<<<<< HEAD", /api.json is damaged: it is not JSON/],
])("an unreadable %s fails its own binding alone: %s", async (file, text, message) => {
  const repo = await workspace();
  await repo.publish([chalk]);
  await repo.commit({ [`${folder}/${file}`]: text });
  const outcome = await repo.run([chalk, uuid]);
  expect(statuses(outcome)).toEqual({ chalk: "failed", uuid: "new" });
  expect(outcome.packages[0]?.error).toMatch(message);
});

test.concurrent("an ID that differs from a published one only in case is refused", async () => {
  const repo = await workspace();
  await repo.publish([uuid]);
  const { packages } = await repo.run([candidate("UUID")]);
  expect(packages[0]?.error).toMatch(/only in case/);
});
