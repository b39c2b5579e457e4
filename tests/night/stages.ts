import { cp, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { planStage } from "../../pipeline/shards/plan-stage.js";
import { collectBuilds, publishStage } from "../../pipeline/shards/publish-stage.js";
import { shardStage } from "../../pipeline/shards/shard-stage.js";
import { resultFile, loadPlan } from "../../pipeline/shards/work-folder.js";
import { manifestOf } from "../cli/packages.js";
import { builtFile, checkout } from "../support/bindery.js";
import { exec } from "../support/exec.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { startGitHub } from "../support/github.js";
import { readWorkflow, runWorkflow } from "./actions.js";
import { firstNight, listed, options, registry, repo } from "./first-night.js";

const server = await scratchDirectory();
const git = (...args) => exec("git", args, { cwd: server });
const hub = await startGitHub();
const refs = (path = hub.bare) => git("-C", path, "for-each-ref");
for (const [name, value] of Object.entries(hub.env)) vi.stubEnv(name, value);

const { scripts } = JSON.parse(await readFile(join(checkout, "package.json"), "utf8"));

async function checkOut(directory, list = [...listed, "untyped"]) {
  // The checkout's script, on the tests' build: the stages refuse a plan from any other.
  const bindery = scripts.bindery.replace(/^tsx (\S+)$/, (_, path) => `node "${builtFile(path)}"`);
  await writeFiles(directory, {
    "package.json": JSON.stringify({ scripts: { bindery } }),
    "manifests/packages.yaml": manifestOf(...list),
  });
}

const github = {
  server_url: hub.origin,
  repository: "acme/bindings",
  token: hub.token,
  event_name: "workflow_dispatch",
  ref_name: "main",
  event: { repository: { default_branch: "main" } },
};

let jobs;
let requests;
beforeAll(async () => {
  const context = { github, inputs: { shards: "2", verify: "none" } };
  const env = { NODE_OPTIONS: `--import ${new URL("one-core.mjs", import.meta.url).href}` };
  jobs = await runWorkflow(await readWorkflow("nightly.yml"), { context, checkOut, env });
  requests = registry.requests.filter((path) => !path.endsWith(".tgz"));
});

test("the nightly workflow's own commands publish beside a package that fails", async () => {
  expect(jobs.map(({ name, result }) => `${name} ${result}`)).toEqual([
    ...["plan success", "convert success", "convert success"],
    "publish failure",
  ]);
  expect(jobs[0].log).toContain("Shard 1: the platform, painter, shapes\n");
  expect(jobs[0].log).toContain("4 packages to convert in 2 shards, 0 skipped, 1 failed.");
  expect(jobs[3].summary).toContain("5 packages: 4 new, 1 failed.");
  expect(jobs[3].summary).toMatch(/Failed:.*Bindery.Untyped[^]*typings/);
  const pulls = await hub.pulls();
  expect(pulls).toHaveLength(3);
  for (const { html_url } of pulls) expect(jobs[3].summary).toContain(`(${html_url}): new`);
  // The plan alone asks, so a release during the night cannot reach a shard.
  expect(requests).toEqual([...new Set(requests)]);
});

test("sharded and unsharded runs give the same commits", async () => {
  await firstNight();
  expect((await refs()).match(/refs\/heads\/.*/g)).toEqual(
    ["Greeter", "Ruler", "Shapes"]
      .map((part) => `refs/heads/bindery/Bindery.${part}`)
      .concat("refs/heads/main"),
  );
  expect(await refs()).toBe(await refs(repo.path));
});

test("a quiet night has no matrix, and publishes nothing", async () => {
  hub.takeWrites();
  const context = {
    github: { ...github, repository: "acme/bindery" },
    vars: { BINDERY_REPOSITORY: "acme/bindings" },
    secrets: { BINDERY_TOKEN: hub.token },
    inputs: { only: "greeter painter", verify: "none" },
  };
  const quiet = await runWorkflow(await readWorkflow("nightly.yml"), { context, checkOut });
  expect(quiet.map(({ name, result }) => `${name} ${result}`)).toEqual([
    "plan success",
    "publish success",
  ]);
  expect(quiet[1].summary).toContain("3 packages: 3 new.");
  expect(hub.takeWrites()).toEqual([]);
});

test("a manifest edit gets a dry run of what it touches, with the report in the summary", async () => {
  const workflow = await readWorkflow("manifest.yml");
  // As the night before did not compile, and this spares the test a conversion.
  const last = workflow.jobs["dry-run"].steps.at(-1);
  last.run = `${last.run.trim()} --verify none`;
  async function pullRequest(cwd) {
    const inCheckout = (...args) =>
      git("-C", cwd, "-c", "user.name=A", "-c", "user.email=a@b", ...args);
    await checkOut(cwd, ["painter", "shapes"]);
    await inCheckout("init", "--quiet");
    await inCheckout("add", "manifests");
    await inCheckout("commit", "--message", "List two packages");
    await writeFiles(cwd, { "manifests/packages.yaml": manifestOf("painter", "ruler", "shapes") });
    await inCheckout("commit", "--all", "--message", "List ruler");
  }
  const before = await refs();
  const [, job] = await runWorkflow(workflow, { context: { github }, checkOut: pullRequest });
  expect(job.result).toBe("success");
  expect(job.summary).toContain("1 package: 1 new.");
  expect(job.summary).toMatch(/^### Add Bindery.Ruler 1.0.0 for npm 1.0.0\n\n.*New/m);
  expect(await refs()).toBe(before);
});

describe("the publish stage, given what the shards left", () => {
  async function failuresAfter(damage) {
    const work = await scratchDirectory();
    await cp(join(jobs[3].cwd, "bindery-work"), work, { recursive: true });
    await damage(work);
    const { packages } = await collectBuilds(work, await loadPlan(work));
    const failed = packages.filter(({ name, error }) => error && name !== "untyped");
    return Object.fromEntries(failed.map(({ name, error }) => [name, error]));
  }
  const edit = (shard, part, change) => async (work) => {
    const file = resultFile(work, shard, `Bindery.${part}`);
    const result = JSON.parse(await readFile(file, "utf8"));
    const text = change(result.converted.binding, result);
    await writeFile(file, typeof text === "string" ? text : JSON.stringify(result));
  };
  const remove = (path) => (work) => rm(join(work, path), { recursive: true });

  test("a shard that crashed fails only its own packages, though it had the platform too", async () => {
    const missing = expect.stringContaining("Shard 1 delivered nothing");
    expect(await failuresAfter(remove("shards/1"))).toEqual({ painter: missing, shapes: missing });

    const work = await scratchDirectory();
    await cp(join(jobs[3].cwd, "bindery-work"), work, { recursive: true });
    await remove("shards/1")(work);
    hub.takeWrites();
    const { packages } = await publishStage({ work });
    expect(packages.map(({ status }) => status).join()).toBe("new,failed,new,failed,failed");
    expect(hub.takeWrites()).toEqual([expect.stringMatching(/^PATCH \/issues/)]);
    expect(await hub.pulls()).toHaveLength(3);
    await expect(failuresAfter(remove("shards"))).rejects.toThrow(
      "no shard delivered the platform",
    );
  });

  test.each([
    ["cannot be the name", (b) => void (b.files[0].name = "../../.github/workflows/x.fs")],
    ["it is for Bindery.Shapes", (b) => void (b.id = "Bindery.Shapes")],
    ["only the platform publishes", (_, { converted }) => void (converted.links = "{}")],
    ["Bindery.Ruler, which was not planned", (b) => b.references.push("Bindery.Ruler")],
    ["Other, which was not planned", (b) => (b.nuget = [{ id: "Other", version: "1.0.0" }])],
    ["mappings/0 must be object", (b) => (b.mappings = [null])],
    ["result/timings must be object", (_, result) => void (result.timings = [])],
    ["kept must be >= 0", (b) => void (b.measures.values.kept = -1)],
    ["losses/0 must match", (b) => void (b.mappings[0].losses = ["<b>"])],
    ["binding/warnings is missing", (b) => delete b.warnings],
    ["another plan", (_, result) => void (result.plan = "0".repeat(32))],
    ["neither a binding nor an error", (_, result) => delete result.converted],
    ["JSON", () => '{"plan":'],
  ])("a result is refused alone: %s", async (message, change) => {
    expect(await failuresAfter(edit(2, "Greeter", change))).toEqual({
      greeter: expect.stringMatching(
        new RegExp(`^The result from shard 2 was refused.*${message}`),
      ),
    });
  });

  test("a binding fails when one that it was compiled against is refused", async () => {
    const failed = await failuresAfter(edit(1, "Shapes", () => "null"));
    expect(failed.painter).toBe("It references Bindery.Shapes, which failed.");
  });

  test("a shard cannot deliver another's package, a symbolic link, or facts that come from the plan", async () => {
    const failed = await failuresAfter(async (work) => {
      const claims = { npm: { name: "../x" }, asPublished: "x" };
      await edit(1, "Painter", (_, { converted }) => Object.assign(converted, claims))(work);
      for (const id of ["Bindery.Greeter", "Bindery.Ruler"]) {
        await cp(resultFile(work, 2, id), resultFile(work, 1, id));
        await rm(resultFile(work, 2, id));
      }
      await symlink(resultFile(work, 1, "Bindery.Ruler"), resultFile(work, 2, "Bindery.Ruler"));
    });
    expect(failed).toEqual({
      greeter: expect.stringContaining("Shard 2 delivered nothing"),
      ruler: expect.stringContaining("not a plain file"),
    });
  });

  test("a binding that changed on the default branch since the plan is not called unchanged", async () => {
    const work = await scratchDirectory();
    const moving = join(server, "moving");
    await git("clone", "--quiet", "--bare", hub.bare, moving);
    await git("-C", moving, "branch", "--force", "main", "bindery/Bindery.Greeter");
    await planStage({ ...options, repo: moving, work, only: ["greeter"] });
    await git("-C", moving, "branch", "--force", "main", "main^");
    const { packages } = await publishStage({ work, dryRun: true });
    expect(packages[0].error).toContain("It changed on main during this run");
  });

  test("a plan that is missing, edited or not the one named is bad usage", async () => {
    const work = join(jobs[3].cwd, "bindery-work");
    await expect(publishStage({ work: server })).rejects.toThrow('"bindery plan" writes a new one');
    await expect(publishStage({ work, planId: "other" })).rejects.toThrow("--plan-id");
    await expect(shardStage({ work, shard: 3 })).rejects.toThrow("the plan has 2 shards");
    const text = await readFile(join(work, "plan/plan.json"), "utf8");
    const edited = await scratchDirectory({ "plan/plan.json": text.replace("acme", "other") });
    await expect(publishStage({ work: edited })).rejects.toThrow("is damaged");
  });
});
