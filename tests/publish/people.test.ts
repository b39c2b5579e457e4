import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { writeFiles } from "../support/files.js";
import { actions, candidate, statuses, workspace } from "./fixtures.js";

const chalk = candidate("Chalk");
const newer = candidate("Chalk", { version: "4.0.0" });
const branch = "bindery/Bindery.Chalk";
const extensions = { "bindings/Bindery.Chalk/Extensions.fs": "module Extra\n" };

test.concurrent.each([
  ["a commit", ["commit", "-m", "Add helpers"]],
  ["an amendment", ["commit", "--amend", "--no-edit"]],
])("a branch with %s by a person is neither replaced nor removed", async (_, commit) => {
  const repo = await workspace();
  const first = await repo.run([chalk]);
  await repo.git("switch", branch);
  await writeFiles(repo.path, extensions);
  await repo.git("add", "--all");
  await repo.git(...commit);
  await repo.git("switch", "main");
  const before = await repo.refs();

  const { pullRequests } = await repo.run([newer]);
  await repo.run([], { listed: [] });
  expect(pullRequests).toMatchObject([{ action: "hold" }]);
  expect(pullRequests[0]?.reason).toMatch(/somebody else's commit/);
  expect(await repo.refs()).toEqual(before);
  expect(await readFile(first.pullRequests[0]!.reportFile, "utf8")).toContain("3.0.0");

  await repo.git("merge", "--squash", branch);
  await repo.git("commit", "-m", "Squashed");
  expect(actions(await repo.run([newer]))).toEqual({ [branch]: "create" });
});

test.concurrent(
  "a branch under review is not mistaken for the default one, nor moved",
  async () => {
    const repo = await workspace();
    await repo.run([chalk]);
    await repo.git("switch", branch);
    const outcome = await repo.run([newer]);
    expect(outcome).toMatchObject({ defaultBranch: "main", pullRequests: [{ action: "hold" }] });
    expect(outcome.pullRequests[0]?.mergeCommand).toContain("switch main &&");
    expect(await repo.git("status", "--porcelain", "--branch")).toBe(`## ${branch}`);
  },
);

test.concurrent(
  "a branch that would conflict is built again, and a person's own is left",
  async () => {
    const repo = await workspace();
    await repo.publish([chalk]);
    await repo.run([newer]);
    await repo.commit({ "bindings/Bindery.Chalk/README.md": "Edited.\n" });
    await repo.git("branch", "bindery/my-idea");

    expect(actions(await repo.run([newer]))).toEqual({ [branch]: "replace" });
    expect(await repo.branches()).toContain("bindery/my-idea");
    await repo.merge(branch);
  },
);

test.concurrent("a branch that moves between plan and apply fails alone", async () => {
  const repo = await workspace();
  await repo.run([chalk]);
  const plan = await repo.plan([newer, candidate("Uuid")]);
  await repo.git("switch", branch);
  await repo.commit(extensions);
  const tip = await repo.git("rev-parse", branch);

  expect(statuses(await plan.apply())).toEqual({ chalk: "failed", uuid: "new" });
  expect(await repo.git("rev-parse", branch)).toBe(tip);
  expect(await repo.branches()).toContain("bindery/Bindery.Uuid");
});
