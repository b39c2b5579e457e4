import { readFile, rm } from "node:fs/promises";
import { expect, test } from "vitest";
import { openMonorepo } from "../../publish/publish.js";
import { withContents } from "../../publish/planning/earlier-results.js";
import { scratchDirectory } from "../support/files.js";
import { actions, candidate, platform, restore, statuses, workspace } from "./fixtures.js";

const chalk = candidate("Chalk", { api: { run: "int" }, version: "4.0.0", fingerprint: "next" });
const uuid = candidate("Uuid");
const branch = "bindery/Bindery.Chalk";

/** A monorepo with an update and a new binding on open branches. */
async function withOpenBranches(...init: string[]) {
  const repo = await workspace(await scratchDirectory());
  await repo.git("init", "--initial-branch=main", ...init);
  await repo.publish([candidate("Chalk")]);
  const first = await repo.run([chalk, uuid]);
  const open = () => openMonorepo(repo.path, { cacheDir: repo.path });
  return { repo, first, open, restored: await restore(await open(), [chalk, uuid]) };
}

const reportsOf = ({ proposals }) => proposals.map(({ report }) => report);
const commitsOf = ({ proposals }) => proposals.map(({ action, commit }) => [action, commit]);

test.concurrent.each(["sha1", "sha256"])(
  "open branches give the same results without their files, with %s",
  async (hash) => {
    const { repo, first, restored } = await withOpenBranches(`--object-format=${hash}`);
    expect(restored.flatMap(({ binding }) => [...binding.files, ...binding.mappings])).toEqual([]);
    const plan = await repo.plan(restored);
    expect(reportsOf(plan)).toEqual([undefined, undefined]);

    const again = await plan.apply();
    expect(again.packages).toEqual(first.packages);
    expect(again.packages[0].changes).toMatchObject({ bump: "major", breaking: 1 });
    expect(again.pullRequests).toEqual(
      first.pullRequests.map((each) => ({ ...each, action: "keep" })),
    );
  },
);

test.concurrent("a report is written again when it is lost, or would differ", async () => {
  const { repo, first, restored } = await withOpenBranches();
  const { reportFile } = first.pullRequests[0];
  const report = await readFile(reportFile, "utf8");
  await rm(reportFile);
  await repo.run(restored);
  expect(await readFile(reportFile, "utf8")).toBe(report);
  expect(reportsOf(await repo.plan(restored, { allReports: true }))[0]).toBe(report);

  await repo.run(restored, { overrideProblems: ["Nothing is called Gone."] });
  expect(await readFile(reportFile, "utf8")).toContain("Nothing is called Gone.");
});

test.concurrent("a branch that must move gets the commit that converting would give", async () => {
  const { repo, restored } = await withOpenBranches();
  const dependent = candidate("Ora", { uses: ["Es", "Chalk"] });
  const joined = commitsOf(await repo.plan([...restored, dependent]));
  expect(joined).toEqual(commitsOf(await repo.plan([chalk, uuid, dependent])));
  expect(joined.map(([action]) => action)).toEqual(["replace", "keep"]);

  await repo.commit({ "bindings/Bindery.Chalk/CHANGELOG.md": "# Ours\n" });
  const rebased = commitsOf(await repo.plan(restored));
  expect(rebased).toEqual(commitsOf(await repo.plan([chalk, uuid])));
  expect(rebased.map(([action]) => action)).toEqual(["replace", "keep"]);
});

test.concurrent("a branch may be edited, merged or deleted after it was restored", async () => {
  const { repo, restored } = await withOpenBranches();
  await repo.git("switch", branch);
  await repo.commit({ "bindings/Bindery.Chalk/notes.txt": "Mine\n" });
  await repo.git("switch", "main");
  expect(actions(await repo.run(restored))[branch]).toBe("hold");

  await repo.merge(branch);
  await repo.git("branch", "--delete", "--force", "bindery/Bindery.Uuid");
  const outcome = await repo.run(restored);
  expect(statuses(outcome)).toEqual({ chalk: "unchanged", uuid: "failed" });
  expect(outcome.packages[1].error).toContain("Its branch changed during this run");
});

test.concurrent(
  "somebody's commit on a branch is passed over, unless it edits the record",
  async () => {
    const { repo, open } = await withOpenBranches();
    await repo.git("switch", branch);
    await repo.commit({ "bindings/Bindery.Chalk/notes.txt": "Mine\n" });
    const [restored] = await restore(await open(), [chalk]);
    expect(restored.binding.files).toEqual(chalk.binding.files);

    const path = "bindings/Bindery.Chalk/binding.json";
    const record = await repo.git("show", `HEAD:${path}`);
    await repo.commit({ [path]: `${record.replace('"Bindery.Es"', '"Bindery.Gone"')}\n` });
    expect(await restore(await open(), [chalk])).toEqual([undefined]);
  },
);

test.concurrent("a platform on an open branch gives its links and its F#", async () => {
  const { repo, open } = await withOpenBranches();
  const [es, ...others] = platform({ api: { next: "int" }, fingerprint: "next" });
  const linked = { ...es, links: '{ "types": {} }\n' };
  await repo.run([], { platform: [linked, ...others] });
  const monorepo = await open();
  const [restored] = await restore(monorepo, [linked]);
  const { binding, links } = await withContents(monorepo, restored, true);
  expect([binding.files, links]).toEqual([linked.binding.files, linked.links]);
});
