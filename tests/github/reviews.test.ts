import { expect, test } from "vitest";
import { candidate, failure, mapping, statuses, workspace } from "../publish/fixtures.js";
import { writeFiles } from "../support/files.js";
import { ids, labelsOf, section } from "../support/github.js";
import { bot } from "./fixtures.js";

const chalk = (version = "3.0.0", more = {}) => candidate("Chalk", { version, ...more });
const uuid = candidate("Uuid");
const react = candidate("React");
const motion = candidate("Motion", { uses: ["React"] });

test.concurrent("labels follow the verdict, and a conflict is regenerated in place", async () => {
  const github = await bot();
  const api = { run0: "int" };
  await github.run([chalk("3.0.0", { api })]);
  await github.squash(await github.pull("Bindery.Chalk"));
  const more = chalk("3.1.0", { api: { ...api, stop: "int" } });
  await github.run([more]);
  const { number, ...first } = await github.pull("Bindery.Chalk");
  expect(labelsOf(first)).toEqual(["bindery", "bindery:additive"]);
  await github.api("POST", `/issues/${number}/labels`, { labels: ["bindery:mine", "urgent"] });

  const worse = chalk("4.0.0", { api: { run0: "obj" } });
  worse.binding.mappings = [mapping("run0", "Exports.run0: obj", { losses: ["rejected"] })];
  await github.run([worse]);
  expect(labelsOf(await github.pull("Bindery.Chalk"))).toEqual(
    ["", ":breaking", ":mine", ":regression"].map((end) => `bindery${end}`).concat("urgent"),
  );

  await github.inClone("main", (_, path) =>
    writeFiles(path, { "bindings/Bindery.Chalk/README.md": "Edited.\n" }),
  );
  expect((await github.run([worse])).pullRequests).toMatchObject([{ action: "replace", number }]);
  expect(await github.git("rev-parse", "bindery/Bindery.Chalk^")).toBe(await github.tipOf("main"));
});

test.concurrent("what was declined stays closed until its content changes", async () => {
  const github = await bot({ pageSize: 1 });
  await github.run([react, motion, uuid]);
  const closed = await github.pull("Bindery.React");
  await github.decline(closed);
  await github.git("branch", "-D", closed.head.ref);
  await github.squash(await github.pull("Bindery.Uuid"));

  const again = candidate("React", { fingerprint: "other" });
  const { deferred } = await github.run([again, motion, uuid]);
  expect(deferred).toMatchObject([{ state: "ignored", number: closed.number }]);
  await github.run([react, uuid], { failures: [failure("Motion")] });
  expect(await github.opened()).toEqual([]);
  expect(await github.tipOf(closed.head.ref)).toBeUndefined();
  expect(section(await github.dashboard(), "Ignored")).toMatch(/`motion@3.0.0`.*\n.*`react@3.0.0`/);

  await github.run([candidate("React", { version: "3.0.1" }), motion, uuid]);
  expect(await github.opened()).toEqual(["Bindery.React"]);
  expect(section(await github.dashboard(), "Ignored")).toBe("");
});

test.concurrent("one that is not needed is closed with the reason, and may return", async () => {
  const github = await bot();
  const listed = ids("Chalk", "Uuid");
  await github.run([chalk(), uuid], { listed });
  await github.squash(await github.pull("Bindery.Uuid"));

  expect((await github.run([], { listed: [] })).dropped).toEqual(["Bindery.Uuid"]);
  const closed = await github.pull("Bindery.Chalk");
  expect(closed.state).toBe("closed");
  expect(await github.comments(closed)).toEqual([expect.stringMatching(/no longer in the manif/)]);
  expect(await github.git("branch", "--format=%(refname:short)")).toBe(
    "bindery/retire-Bindery.Uuid\nmain",
  );
  expect(await github.git("ls-tree", "main:bindings")).toContain("Bindery.Uuid");
  const { body } = await github.dashboard();
  expect(body).toMatch(/No longer in the manifest\n\n- `Bindery.Uuid`/);
  expect(body).not.toContain("chalk");

  await github.run([chalk(), uuid], { listed });
  expect(await github.opened()).toEqual(["Bindery.Chalk"]);
});

test.concurrent("what a person does during a run is respected", async () => {
  const github = await bot();
  await github.run([chalk(), uuid]);
  const plan = await github.plan([chalk("4.0.0")], { listed: ids("Chalk") });
  const declined = await github.decline(await github.pull("Bindery.Chalk"));
  await github.inClone("bindery/Bindery.Uuid", (_, path) => writeFiles(path, { NOTES: "Mine" }));

  expect((await plan.apply()).removals).toEqual([]);
  expect((await github.pull("Bindery.Chalk")).body).toBe(declined.body);
  expect(await github.opened()).toEqual(["Bindery.Uuid"]);
  await github.run([chalk("4.0.0"), uuid]);
  expect(await github.opened()).toEqual(["Bindery.Uuid", "Bindery.Chalk"]);
});

test.concurrent("past ten, changes wait; a stranger's copies count for nothing", async () => {
  const github = await bot({ pageSize: 4 });
  await github.api("POST", "/forks", {}, "stranger");
  const copy = { title: "Mine", body: "<!-- bindery dashboard -->" };
  const theirs = await github.api("POST", "/issues", copy, "stranger");
  await github.api("POST", "/pulls", { ...copy, head: "mallory:bindery/Bindery.A", base: "main" });
  const all = [..."ABCDEFGHIJK"].map((part) => candidate(part));
  const first = await github.run(all);
  expect(first.pullRequests).toHaveLength(10);
  expect(first.pullRequests[0].number).toBe(3);
  expect(first.dashboard.number).not.toBe(theirs.number);
  expect(await github.tipOf("bindery/Bindery.K")).toBeUndefined();
  expect(section(await github.dashboard(), "Waiting")).toMatch(/`k@3.0.0`: The limit of 10 open/);

  await github.decline(await github.pull("Bindery.B"));
  await github.api("PATCH", `/issues/${first.dashboard.number}`, { state: "closed" });
  expect((await github.run(all)).deferred).toMatchObject([{ bindings: ["Bindery.B"] }]);
  expect(await github.opened()).toContain("Bindery.K");
  expect(await github.dashboard()).toMatchObject({ state: "open" });
});

test.concurrent("a local repository has groups and a limit too, with updates first", async () => {
  const repo = await workspace();
  await repo.publish([uuid]);
  const all = [chalk(), candidate("Ansi"), react, motion, candidate("Uuid", { version: "4.0.0" })];
  const settings = { groups: { "a-ui": ids("Chalk", "Motion") }, maxOpenPullRequests: 1 };
  const limited = await repo.run(all, settings);
  expect(await repo.branches()).toEqual(["bindery/Bindery.Uuid", "main"]);
  expect(statuses(limited)).toMatchObject({ chalk: "new", uuid: "updated" });
  expect(limited.deferred).toMatchObject([
    { state: "waiting", bindings: ids("Ansi") },
    { branch: "bindery/group-a-ui", title: expect.stringMatching(/^a-ui: Add/) },
  ]);

  await repo.run(all, { ...settings, maxOpenPullRequests: 3 });
  expect(await repo.touched("bindery/group-a-ui")).toEqual(ids("Chalk", "Motion", "React"));
  await repo.merge("bindery/group-a-ui");
  expect((await repo.run(all, settings)).removals).toMatchObject([{ reason: "It was merged." }]);
});

test.concurrent("the same change on the same parent is the same commit", async () => {
  const repos = await Promise.all([workspace(), workspace()]);
  await repos[0].run([chalk(), uuid]);
  await repos[1].run([uuid, chalk()]);
  expect(await repos[1].refs()).toEqual(await repos[0].refs());
  expect(await repos[0].lines("log", "--format=%cI", "bindery/Bindery.Uuid")).toEqual([
    expect.stringMatching(/^2026-01-01T00:00:01/),
    expect.stringMatching(/^2026-01-01T00:00:00/),
  ]);
});
