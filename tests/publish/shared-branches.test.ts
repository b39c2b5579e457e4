import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { actions, candidate, failure, platform, statuses, workspace } from "./fixtures.js";

const react = (version = "3.0.0") => candidate("React", { version });
const motion = (version = "3.0.0") => candidate("Motion", { version, uses: ["Es", "React"] });
const charts = (version = "3.0.0") => candidate("Charts", { version, uses: ["Motion"] });
const uuid = candidate("Uuid");
const shared = "bindery/Bindery.React";

test.concurrent("a binding shares a branch with the new bindings that it references", async () => {
  const repo = await workspace();
  const { pullRequests } = await repo.run([charts(), motion(), react(), uuid]);
  expect(pullRequests).toMatchObject([
    { branch: shared, bindings: ["Bindery.React", "Bindery.Motion", "Bindery.Charts"] },
    { bindings: ["Bindery.Uuid"] },
  ]);
  expect(await repo.touched(shared)).toEqual(["Bindery.Charts", "Bindery.Motion", "Bindery.React"]);
});

test.concurrent(
  "changes are tied through an unchanged binding, but not by a common dependency",
  async () => {
    const repo = await workspace();
    await repo.publish([charts(), motion(), react()]);
    const tied = await repo.run([charts("4.0.0"), motion(), react("3.1.0")]);
    expect(tied.pullRequests).toMatchObject([{ bindings: ["Bindery.React", "Bindery.Charts"] }]);

    const table = candidate("Table", { uses: ["React"] });
    const apart = await repo.run([charts("4.0.0"), motion(), react(), table]);
    expect(Object.keys(actions(apart))).toEqual([
      "bindery/Bindery.Charts",
      "bindery/Bindery.Table",
    ]);
    expect(apart.removals).toMatchObject([
      { branch: shared, reason: expect.stringMatching(/replaced by/) },
    ]);
  },
);

test.concurrent(
  "a later change of the platform is a branch, with the changes that build on it",
  async () => {
    const repo = await workspace();
    await repo.publish([react(), uuid]);
    const main = await repo.git("rev-parse", "main");
    const outcome = await repo.run([react("4.0.0")], { platform: platform({ version: "7.0.0" }) });

    expect(await repo.git("rev-parse", "main")).toBe(main);
    expect(await repo.touched("bindery/Bindery.Es")).toEqual(["Bindery.Es", "Bindery.React"]);
    expect(await readFile(outcome.pullRequests[0]!.reportFile, "utf8")).toContain(
      "did not compile `Bindery.Uuid` against this change",
    );
  },
);

test.concurrent(
  "a binding fails with an unpublished one that it needs, and others go on",
  async () => {
    const repo = await workspace();
    const outcome = await repo.run([charts(), motion(), uuid], { failures: [failure("React")] });
    expect(statuses(outcome)).toEqual({
      charts: "failed",
      motion: "failed",
      react: "failed",
      uuid: "new",
    });
    expect(outcome.packages[0]?.error).toMatch(/references Bindery.Motion/);
    expect(await repo.branches()).toEqual(["bindery/Bindery.Uuid", "main"]);
  },
);

test.concurrent("a shared branch is held while one of its packages fails", async () => {
  const repo = await workspace();
  await repo.run([motion(), react()]);
  const before = await repo.refs();
  const { pullRequests } = await repo.run([react("4.0.0")], { failures: [failure("Motion")] });
  expect(pullRequests).toMatchObject([{ branch: shared, action: "hold" }]);
  expect(pullRequests[0]?.reason).toContain("also holds Bindery.Motion");
  expect(await repo.refs()).toEqual(before);
});
