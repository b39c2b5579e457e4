// Reverts, retirements and the monorepo's own workflows.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bot } from "../github/fixtures.js";
import { candidate, restore, workspace } from "../publish/fixtures.js";
import { openMonorepo } from "../../publish/publish.js";
import { checkout } from "../support/bindery.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { ids, section } from "../support/github.js";

const run = "unit -> string";
const first = candidate("A");
const second = candidate("A", { version: "3.1.0", api: { run, stop: run }, fingerprint: "2" });
const reportOf = ({ pullRequests: [{ reportFile }] }) => readFile(reportFile, "utf8");

test.concurrent("after a revert, no version is used again, and nothing merges itself", async () => {
  const repo = await workspace();
  await repo.publish([first]);
  await repo.publish([second]);
  await repo.git("revert", "--no-edit", "HEAD");
  const policies = { "Bindery.A": { automerge: "additive" } };
  const versionFor = async (next) => (await repo.plan([next])).packages[0].bindingVersion;
  expect(
    await versionFor(candidate("A", { version: "3.2.0", api: { run, stop: run, go: run } })),
  ).toBe("1.2.0");
  // The feed's users have `stop`, so going back breaks them.
  expect(await versionFor(first)).toBe("2.0.0");
  const open = () => openMonorepo(repo.path, { cacheDir: repo.path });
  expect(await restore(await open(), [first])).toEqual([undefined]);

  const again = await repo.run([second], { policies });
  expect(again.pullRequests).toMatchObject([{ notMerged: "Bindery.A 1.1.0 was taken back." }]);
  expect(await reportOf(again)).toMatch(
    /^\*\*Check before merging:\*\* `main` no longer has Bindery.A 1.1.0/,
  );
  expect((await repo.run(await restore(await open(), [second]))).pullRequests).toMatchObject([
    { action: "keep" },
  ]);
  await repo.merge("bindery/Bindery.A");
  const changelog = await repo.git("show", "main:bindings/Bindery.A/CHANGELOG.md");
  expect(changelog.match(/(?<=^## ).*/gm)).toEqual(["1.1.1", "1.1.0", "1.0.0"]);
  expect((await repo.plan([second])).proposals).toEqual([]);
});

test.concurrent(
  "a retirement waits for dependents, and a binding that returns counts on",
  async () => {
    const repo = await workspace();
    await repo.publish([first, candidate("B", { uses: ["A"] })]);
    await repo.commit({ "bindings/Bindery.A/tests/Mine.fs": "module Mine\n" });
    const night = () => repo.run([candidate("B")], { listed: ids("B") });
    expect((await night()).deferred).toMatchObject([
      {
        title: "Retire Bindery.A",
        reason: expect.stringContaining("Merge the update of Bindery.B"),
      },
    ]);
    await repo.merge("bindery/Bindery.B");
    expect(await reportOf(await night())).toMatch(
      /1 hand-written file: `bindings.Bindery.A.tests.Mine.fs`[^]*Deprecation/,
    );
    expect((await night()).pullRequests).toMatchObject([{ action: "keep" }]);
    await repo.merge("bindery/retire-Bindery.A");
    expect(await night()).toMatchObject({ dropped: [], pullRequests: [] });
    expect([await repo.branches(), await repo.git("ls-files", "bindings/Bindery.A")]).toEqual([
      ["main"],
      "",
    ]);
    expect((await repo.plan([first])).packages).toMatchObject([{ bindingVersion: "1.0.1" }]);
  },
);

test.concurrent(
  "a changed ID is added first and then retired, and closing keeps the folder",
  async () => {
    const github = await bot();
    await github.run([first]);
    await github.squash(await github.pull("Bindery.A"));
    const settings = {
      listed: ids("New"),
      policies: { "Bindery.New": { name: "a", automerge: "additive" } },
    };
    const night = () => github.run([candidate("New", { name: "a" })], settings);
    await night();
    expect(await github.opened()).toEqual(ids("New"));
    expect(section(await github.dashboard(), "Waiting")).toContain(
      "once Bindery.New, which takes the place of Bindery.A",
    );
    await github.squash(await github.pull("Bindery.New"));
    await night();
    const retirement = await github.pull("retire-Bindery.A");
    expect(retirement).toMatchObject({
      state: "open",
      body: expect.stringContaining("| Bindery.A | 1.0.0 | Bindery.New |"),
    });
    await github.decline(retirement);
    await night();
    expect(await github.opened()).toEqual([]);
    expect(section(await github.dashboard(), "Ignored")).toContain("Retire Bindery.A");
  },
);

test.concurrent("a version that was already used twice gets a successor", async () => {
  const [repo, other] = [await workspace(), await workspace()];
  await repo.publish([first]);
  await other.publish([second]);
  await repo.git("fetch", other.path, "main");
  await repo.git("checkout", "FETCH_HEAD", "--", "bindings");
  await repo.commit({});
  expect((await repo.plan([second])).packages).toMatchObject([{ bindingVersion: "1.1.0" }]);
  await repo.publish([second]);
  expect((await repo.plan([second])).proposals).toEqual([]);
});

const [build, release, site] = ["build", "release", "site"].map(
  (name) => `.github/workflows/bindings-${name}.yml`,
);
const feed = ".github/bindings/feed.mjs";
const current = (path: string) => readFile(join(checkout, path), "utf8");

/** A monorepo from before `shipped.json`, with an older action in each workflow and no `feed.mjs`. */
async function olderMonorepo() {
  const repo = await workspace();
  await repo.run([]);
  await repo.git("rm", ".github/bindings/shipped.json", "bindings/.gitattributes", feed);
  for (const path of [build, release, site])
    await writeFiles(repo.path, {
      [path]: (await current(path)).replace("checkout@v6", "checkout@v1"),
    });
  await repo.git("commit", "--all", "--amend", "--no-edit");
  const read = (path: string) => readFile(join(repo.path, path), "utf8");
  const edit = async (path: string, from: string, to: string) =>
    repo.commit({ [path]: (await read(path)).replace(from, to) });
  return { ...repo, read, edit };
}

test.concurrent(
  "newer workflows are proposed, with people's edits and deletions kept",
  async () => {
    const repo = await olderMonorepo();
    await repo.edit(build, "name: Build bindings", "name: Ours");
    await repo.git("rm", site);
    await repo.commit({});
    const report = await reportOf(await repo.run([]));
    expect(report).toContain("bindings-build.yml` is updated, and keeps your edits.");
    await repo.merge("bindery/update-workflows");
    expect(await repo.read(build)).toBe(
      (await current(build)).replace("name: Build bindings", "name: Ours"),
    );
    for (const path of [release, feed]) expect(await repo.read(path)).toBe(await current(path));
    expect(await repo.git("ls-files", site)).toBe("");
    expect(await repo.read("bindings/.gitattributes")).toContain("linguist-generated");
    expect(await repo.run([])).toMatchObject({
      pullRequests: [],
      removals: [{ reason: "It was merged." }],
    });

    // From now on the record, not the first commit, tells what Bindery wrote.
    await repo.edit(".github/bindings/shipped.json", "timeout-minutes: 70", "timeout-minutes: 71");
    await repo.edit(release, "timeout-minutes: 70", "timeout-minutes: 71");
    await repo.publish([]);
    expect(await repo.read(release)).toBe(await current(release));
  },
);

test.concurrent("an edit that conflicts stays, and the report has the change to make", async () => {
  const repo = await olderMonorepo();
  await repo.edit(build, "checkout@v1", "checkout@ours");
  expect(await reportOf(await repo.run([]))).toMatch(
    /Do not merge yet[^]*\n-.*checkout@v1\n\+.*checkout@v6\n/,
  );
  await repo.merge("bindery/update-workflows");
  expect(await repo.read(build)).toContain("checkout@ours");
});

test.concurrent("a fork gets its workflows with the rest of the code", async () => {
  const fork = await workspace(await scratchDirectory());
  await fork.git("init", "--initial-branch=main");
  await fork.commit({ "cli/bindery.ts": "", [build]: "old" });
  await fork.run([]);
  expect((await fork.plan([])).proposals).toEqual([]);
});

test.concurrent("a nightly workflow of its own does not make a monorepo a fork", async () => {
  const repo = await olderMonorepo();
  await repo.commit({ ".github/workflows/nightly.yml": "name: Ours\n" });
  expect((await repo.plan([])).proposals).toMatchObject([{ branch: "bindery/update-workflows" }]);
});

test.concurrent("a new workflow joins those that are still pending", async () => {
  const repo = await olderMonorepo();
  await repo.git("rm", site);
  await repo.git("mv", ".github/workflows", ".github/pending-workflows");
  await repo.git("commit", "--amend", "--no-edit");
  await repo.run([]);
  const changed = await repo.lines("diff", "--name-only", "main", "bindery/update-workflows");
  expect(changed).toContain(".github/pending-workflows/bindings-site.yml");
  expect(changed.filter((path) => path.startsWith(".github/workflows/"))).toEqual([]);
});
