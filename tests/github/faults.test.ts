import { readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { actions, candidate, failure, platform, restore, statuses } from "../publish/fixtures.js";
import { exec } from "../support/exec.js";
import { writeFiles } from "../support/files.js";
import { labelsOf, section } from "../support/github.js";
import { bot } from "./fixtures.js";

const chalk = candidate("Chalk");
const uuid = candidate("Uuid");
const denied = { status: 403, message: "Resource not accessible by integration" };

test.concurrent("a request whose answer is lost makes nothing twice", async () => {
  const github = await bot({ http: true });
  github.faults.push(
    { on: /^GIT \/info\/refs\?service=git-upload/, status: 503 },
    { on: /^GIT \/git-receive-pack/, status: 502 },
    { on: /^GET \/pulls\?state=all/, status: 500, times: 2 },
    // The first of each is the permission check.
    { on: /^POST \/pulls$/, skip: 1, after: true, status: 502 },
    { on: /^POST \/issues$/, skip: 1, after: true },
    { on: /^POST .*comments$/, after: true, status: 504 },
  );
  const { pullRequests, dashboard } = await github.run([chalk, uuid]);
  expect(await github.opened()).toEqual(["Bindery.Chalk", "Bindery.Uuid"]);
  expect(pullRequests.map(({ number }) => number)).toEqual([1, 2]);
  expect(dashboard.number).toBe((await github.dashboard()).number);

  const plan = await github.plan([chalk, candidate("Zod")], { listed: [] });
  const byHand = { title: "By hand", head: "bindery/Bindery.Zod", base: "main" };
  const { number } = await github.api("POST", "/pulls", byHand);
  expect((await plan.apply()).pullRequests[1].number).toBe(number);
  expect((await github.pull("Bindery.Zod")).title).toMatch(/^Add Bindery.Zod/);
  expect(await github.comments({ number: 2 })).toHaveLength(1);
  expect(github.faults.filter(({ times }) => times !== 0)).toEqual([]);
});

test.concurrent("a clone leaves large files on the server until they are read", async () => {
  const github = await bot({ http: true });
  const api = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`run${at}`, "int"]));
  const large = candidate("Chalk", { api });
  await github.run([large], { platform: platform({ api }) });
  const fresh = { cacheDir: join(github.cacheDir, "another") };
  const monorepo = await github.open({ ...fresh, readOnly: true });
  const { backend } = monorepo;
  const missing = async (range: string) => {
    const list = ["rev-list", "--objects", "--missing=print", range];
    return (await exec("git", list, { cwd: backend.directory })).match(/^\?/gm)?.length ?? 0;
  };
  expect(await missing("main")).toBeGreaterThan(0);
  const onBranch = await missing("main..bindery/Bindery.Chalk");
  expect(onBranch).toBeGreaterThan(0);

  const restored = [await restore(monorepo, [large]), { platform: platform({ api }) }] as const;
  github.takeWrites();
  expect(actions(await github.run(...restored, fresh))).toEqual({
    "bindery/Bindery.Chalk": "keep",
  });
  expect([await missing("main..bindery/Bindery.Chalk"), github.takeWrites()]).toEqual([
    onBranch,
    [],
  ]);

  const { number, body } = await github.pull("Bindery.Chalk");
  await github.api("PATCH", `/pulls/${number}`, { body: "Gone." });
  await github.run(...restored, fresh);
  expect((await github.pull("Bindery.Chalk")).body).toBe(body);

  const outcome = await github.run(
    [],
    { platform: platform({ api: { ...api, z: "int" } }) },
    fresh,
  );
  expect(outcome.platform[0].changes).toMatchObject({ added: 1, removed: 0 });
});

test.concurrent("a lasting error fails one binding, and its branch is enough later", async () => {
  const github = await bot();
  github.faults.push({
    on: /^POST \/pulls$/,
    skip: 1,
    times: 4,
    status: 500,
    message: github.token,
  });
  const outcome = await github.run([chalk, uuid]);
  expect(statuses(outcome)).toEqual({ chalk: "failed", uuid: "new" });
  expect(outcome.packages[0].error).toMatch(/open the pull request .* 500: \*\*\*$/);

  const error = `Denied for ${github.token}`;
  await github.run([uuid], { failures: [{ ...failure("Chalk"), error }] });
  const resumed = await github.pull("Bindery.Chalk");
  expect(resumed.title).toBe("Add Bindery.Chalk 1.0.0 for npm 3.0.0");
  expect(resumed.body).toContain("`chalk` 3.0.0");
  expect(labelsOf(resumed)).toEqual(["bindery", "bindery:new"]);
  expect(section(await github.dashboard(), "Failing")).toContain("`Denied for ***`");
});

test.concurrent("a run that stops after any of its writes is completed by the next", async () => {
  const github = await bot();
  await github.run([chalk, uuid]);
  const night = () => github.run([candidate("Chalk", { version: "4.0.0" }), zod], { listed: [] });
  const zod = candidate("Zod");
  // The write is carried out, and the run gets no further than to hear that it may not go on.
  const stops = [/^PATCH \/pulls\/1/, /^POST .*labels/, /^POST .*comments/, /^PATCH \/pulls\/2/];
  for (const on of stops) {
    github.faults.push({ on, after: true, status: 401 });
    await expect(night()).rejects.toThrow(/wrong or has expired/);
  }
  const [clone = ""] = await readdir(join(github.cacheDir, "repositories"));
  await writeFiles(join(github.cacheDir, "repositories", clone), { "refs/heads/main.lock": "" });
  await github.inClone("main", (_, path) => writeFiles(path, { NOTES: "" }));
  await night();

  expect((await github.pulls("all")).map(({ state }) => state)).toEqual(["open", "closed", "open"]);
  expect((await github.pull("Bindery.Chalk")).body).toContain("4.0.0");
  expect(await github.comments({ number: 2 })).toHaveLength(1);
  expect(await github.tipOf("bindery/Bindery.Uuid")).toBeUndefined();
  expect(section(await github.dashboard(), "Open").match(/#\d/g)).toEqual(["#1", "#4"]);
});

test.concurrent("what is missing is named with its fix before anything is written", async () => {
  const github = await bot({ http: true });
  const spent = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "2147483647" };
  const actions = "GitHub Actions is not permitted to create or approve pull requests.";
  for (const [fault, fix] of [
    [{ on: /^GET $/, status: 401 }, "BINDERY_TOKEN is wrong or has expired"],
    [{ on: /^GET $/, status: 404 }, "no repository acme/bindings that BINDERY_TOKEN can see"],
    [{ on: /^GET $/, status: 403, headers: spent }, "The rate limit did not lift in time"],
    [{ on: /^GET \/pulls/, status: 500, times: 4 }, "Cannot list pull requests"],
    [{ on: /receive-pack/, ...denied }, '"contents: write"'],
    [{ on: /^POST \/pulls/, ...denied }, '"pull-requests: write"'],
    [{ on: /^POST \/issues/, ...denied }, '"issues: write"'],
    [{ on: /^POST \/pulls/, status: 403, message: actions }, "acme/bindings/settings/actions"],
  ] as const) {
    github.faults.push({ ...fault });
    const error = await github.open().catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "RepositoryError", message: expect.stringContaining(fix) });
    expect(inspect(error, { depth: null })).not.toContain(github.token);
  }
  expect(await github.git("for-each-ref")).toBe("");
  expect(await github.pulls("all")).toEqual([]);
  expect(await github.dashboard()).toBeUndefined();
});

test.concurrent("reading needs no permission to write", async () => {
  const github = await bot();
  const first = await github.plan([chalk]);
  const { fileUrl } = (await github.open({ readOnly: true })).backend;
  first.proposals[0].report += fileUrl!("bindery/Bindery.Chalk", "a b/REPORT.md");
  await first.apply();
  const tip = await github.tipOf("bindery/Bindery.Chalk");
  // A link to the branch would die with it.
  const { body } = await github.pull("Bindery.Chalk");
  expect(body).toContain(`${github.origin}/acme/bindings/blob/${tip}/a%20b/REPORT.md`);

  github.requests.length = 0;
  const plan = await github.plan([chalk, uuid], {}, { readOnly: true });
  expect(plan.proposals).toMatchObject([{ action: "keep", number: 1 }, { action: "create" }]);
  await expect(plan.apply()).rejects.toThrow("only for reading");
  expect(github.requests.filter((line) => !line.startsWith("GET"))).toEqual([]);

  github.faults.push({ on: /^GET \/pulls/, ...denied });
  const blind = await github.plan([chalk], {}, { readOnly: true });
  expect(blind.notices).toEqual([expect.stringContaining("no account of pull requests")]);

  github.faults.push({ on: /^POST \/pulls/, ...denied });
  await expect(github.run([candidate("Chalk", { version: "4.0.0" })])).rejects.toThrow("write");
  expect(await github.tipOf("bindery/Bindery.Chalk")).toBe(tip);
});

test.concurrent(
  "a fork's first night: no issues, and a token that may not push workflows",
  async () => {
    const github = await bot();
    await github.api("PATCH", "", { has_issues: false });
    const hook = `#!/bin/sh
git ls-tree -r --name-only "$3" | grep -q '^.github/workflows/' || exit 0
echo 'refusing to allow a GitHub App to create or update workflow without workflows permission'
exit 1`;
    await writeFile(join(github.bare, "hooks/update"), hook, { mode: 0o755 });
    const plan = await github.plan([chalk]);
    plan.setup.edits.push({ path: ".github/workflows/extra.yml", text: "on: push\n" });
    const { notices } = await plan.apply();
    expect(await github.opened()).toEqual(["Bindery.Chalk"]);
    expect(notices.join("\n")).toMatch(/issues are off[^]*git mv .github\/pending-workflows/);
    expect(await github.git("show", "main:.github/pending-workflows/extra.yml")).toBe("on: push");

    await github.api("PATCH", "", { has_issues: true });
    await github.run([chalk]);
    expect(section(await github.dashboard(), "Needs attention")).toContain("git mv");
  },
);
