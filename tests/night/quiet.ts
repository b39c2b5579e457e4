import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { noProgress } from "../../pipeline/progress.js";
import { satisfiesVerify } from "../../pipeline/cache/reusable-results.js";
import { openRun } from "../../pipeline/run/open-run.js";
import { run } from "../../pipeline/run/run.js";
import { resolveRunSettings } from "../../pipeline/settings.js";
import { withTempFiles } from "../../pipeline/temp-files.js";
import { hashOf } from "../../common/cache/cache.js";
import { createCrawler } from "../../crawler/crawler.js";
import { esModule } from "../cli/packages.js";
import { bindery } from "../support/bindery.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { firstNight, listed, manifestWith, options, registry, repo } from "./first-night.js";
import { units } from "./fixtures.js";

/** What a run would convert, and what it would convert only for the sake of those. */
const planned = (more = {}) =>
  withTempFiles(async (tempFiles) => {
    const { reusedPlatform, plan } = await openRun(
      resolveRunSettings({ ...options, ...more }),
      tempFiles,
    );
    const { pending, tasks } = await (await plan()).whole;
    const linked = tasks.filter(({ isSkipped }) => isSkipped).map(({ build }) => `(${build.name})`);
    return [...(reusedPlatform ? [] : ["platform"]), ...pending, ...linked];
  });

async function whileCommitted(files, look) {
  await repo.commit(files);
  try {
    return await look();
  } finally {
    await repo.git("reset", "--hard", "HEAD^");
  }
}

const reportsOf = ({ pullRequests }) =>
  Promise.all(pullRequests.map(({ reportFile }) => readFile(reportFile, "utf8")));

let first;
beforeAll(async () => {
  first = await firstNight();
  await repo.merge("bindery/Bindery.Greeter");
  await repo.git("branch", "--delete", "bindery/Bindery.Greeter");
});

test("a machine with no cache skips what is merged or on a branch, from metadata alone", async () => {
  const open = { pullRequests: first.pullRequests.slice(1) };
  const [refs, reports] = [await repo.refs(), await reportsOf(open)];
  const cwd = await scratchDirectory();
  const env = {
    ...registry.env,
    BINDERY_CACHE_DIR: join(cwd, "cache"),
    LOADS_FILE: join(cwd, "loads"),
    NODE_OPTIONS: `--import ${new URL("watch-loads.mjs", import.meta.url).href}`,
  };
  registry.requests.length = 0;
  const flags = ["--manifest", options.manifest, "--repo", repo.path, "--verify", "none"];
  const { code, stderr } = await bindery(["run", ...flags, "--json", "out.json"], { cwd, env });

  expect([code, stderr.match(/^skipped /gm)?.length]).toEqual([0, 4]);
  expect(registry.requests.sort()).toEqual(["greeter", "painter", "ruler", "shapes", "units"]);
  const loads = await readFile(env.LOADS_FILE, "utf8");
  expect(loads).toMatch(/node_modules.npm-registry-fetch.lib/);
  expect(loads).not.toMatch(/node_modules.typescript.lib/);
  // Converting the platform would have cached it.
  expect(await readdir(env.BINDERY_CACHE_DIR).catch(() => [])).not.toContain("platform");
  expect(await repo.refs()).toEqual(refs);

  const second = JSON.parse(await readFile(join(cwd, "out.json"), "utf8"));
  expect(await reportsOf(second)).toEqual(reports);
  expect(second.packages.map(({ status, pullRequest }) => [status, pullRequest?.branch])).toEqual([
    ["unchanged", undefined],
    ["new", "bindery/Bindery.Shapes"],
    ["new", "bindery/Bindery.Ruler"],
    ["new", "bindery/Bindery.Shapes"],
  ]);
  const findings = ({ platform, packages }) =>
    [...platform, ...packages].map((each) =>
      ["values", "members", "fidelity", "losses", "warnings", "overrideProblems"].map(
        (key) => each[key],
      ),
    );
  expect(findings(second)).toEqual(findings(first));
  expect(second.packages[0].overrideProblems).toHaveLength(1);
  expect(second.packages[2].warnings.join()).toContain("./missing");
});

test("what was never compiled is not skipped by a run that asks for a compiler", async () => {
  const everything = ["platform", "greeter", "painter", "ruler", "shapes"];
  expect(await planned({ verify: "auto" })).toEqual(everything);
  const choices = ["none", "auto", "dotnet", "fable"] as const;
  const accepting = (compiler) => choices.filter((choice) => satisfiesVerify(compiler, choice));
  expect(accepting(".NET SDK 10.0.401")).toEqual(["none", "auto", "dotnet"]);
  expect(accepting("Fable 5.0.0")).toEqual(["none", "auto", "fable"]);
});

test("a manifest edit costs the packages that it bears on", async () => {
  const after = async (...specs) => planned({ manifest: await manifestWith(...specs) });
  expect(await after("greeter", "painter", "ruler", "shapes")).toEqual(["greeter"]);
  expect(await after("painter@^1", "{ name: shapes, entries: [.] }")).toEqual([
    "painter",
    "shapes",
  ]);
  expect(await after("{ name: painter, opaque: [x] }", "shapes")).toEqual(["painter", "(shapes)"]);
  expect(await after("ruler", "units")).toEqual(["ruler", "units"]);
  expect(await after("painter")).toEqual(["painter"]);
});

test("--changed-from takes only the entries that differ", async () => {
  const since = async (...specs) =>
    planned({ verify: "auto", changedFrom: await manifestWith(...specs) });
  expect(await since(...listed)).toEqual(["platform"]);
  expect(await since(listed[0], "painter@0", "shapes", "gone")).toEqual([
    "platform",
    ...["painter", "ruler", "shapes"],
  ]);
  expect(await since("{ nmae: broken }")).toHaveLength(5);
  await expect(planned({ changedFrom: "nowhere" })).rejects.toThrow("nowhere, which does not");
});

test.each([
  ["Bindery.Greeter/Extensions.fs", ["greeter"]],
  ["Bindery.Shapes/tests/Smoke.fs", ["painter", "shapes"]],
  ["Bindery.Greeter/Bindery.Greeter.fs", ["greeter"]],
  ["Bindery.Dom/links.json", ["platform"]],
  ["Bindery.Greeter/notes.txt", []],
])("a commit to %s costs %j", async (path, cost) => {
  expect(await whileCommitted({ [`bindings/${path}`]: "module Mine\n" }, planned)).toEqual(cost);
});

test("a branch whose generated code was edited is not taken for the converter's", async () => {
  await repo.git("switch", "bindery/Bindery.Ruler");
  const edit = { "bindings/Bindery.Ruler/Bindery.Ruler.fs": "module Mine\n" };
  expect(await whileCommitted(edit, planned)).toEqual(["ruler"]);
  await repo.git("switch", "-");
});

test("a release that changes no output is converted once, and commits nothing", async () => {
  registry.publish(units("1.1.0"));
  expect(await planned()).toEqual(["ruler"]);
  const refs = await repo.refs();
  const { packages } = await run(options);
  expect(packages.filter(({ timings }) => timings.convert).map(({ name }) => name)).toEqual([
    "ruler",
  ]);
  expect([await planned(), await repo.refs()]).toEqual([[], refs]);

  // Its branch still has the older fingerprint, and so has the default branch after the merge.
  await repo.merge("bindery/Bindery.Ruler");
  expect((await run(options)).packages[2]).toMatchObject({ status: "unchanged", timings: {} });
  expect(await planned()).toEqual([]);
  const edit = { "bindings/Bindery.Ruler/README.md": "Mine\n" };
  expect(await whileCommitted(edit, planned)).toEqual(["ruler"]);

  const results = join(process.env.BINDERY_CACHE_DIR!, "results", hashOf(repo.path));
  const entry = await readFile(join(results, "Bindery.Ruler.entry"), "utf8");
  await writeFiles(results, { "Bindery.Ruler.entry": entry.replace("Measures", "Damaged") });
  expect(await planned()).toEqual(["ruler"]);
});

test("a package is converted while another is still downloading", async () => {
  for (const name of ["early", "late"])
    registry.publish(esModule(name, "1.0.0", "export const one: number;"));
  let finished;
  registry.held.set("late/-/late-1.0.0.tgz", new Promise((resolve) => (finished = resolve)));
  const manifest = await manifestWith("late", "early");
  const progress = { ...noProgress, finished };
  const { packages } = await run({ ...options, manifest, progress, dryRun: true });
  expect(packages.map(({ status }) => status)).toEqual(["new", "new"]);
});

test("a machine with no cache converts a package against the monorepo's platform", async () => {
  registry.publish(esModule("newcomer", "1.0.0", "export const one: number;"));
  const night = { ...options, manifest: await manifestWith("newcomer"), dryRun: true };
  const { pullRequests } = await run(night);
  const usual = process.env.BINDERY_CACHE_DIR;
  const empty = await scratchDirectory();
  vi.stubEnv("BINDERY_CACHE_DIR", empty);
  try {
    expect((await run(night)).pullRequests).toEqual(pullRequests);
  } finally {
    vi.stubEnv("BINDERY_CACHE_DIR", usual);
  }
  expect(pullRequests.map(({ branch }) => branch)).toContain("bindery/Bindery.Newcomer");
  expect(await readdir(empty)).not.toContain("platform");
});

test("a release fetches the tarballs of that package and its dependents, and no others", async () => {
  vi.stubEnv("BINDERY_CACHE_DIR", await scratchDirectory());
  registry.publish(esModule("shapes", "1.1.0", "export interface Circle { size: number }"));
  registry.requests.length = 0;
  const manifest = await manifestWith(listed[0], "painter", "shapes");
  expect(await planned({ manifest })).toEqual(["painter", "shapes"]);
  expect(registry.requests.filter((path) => path.endsWith(".tgz")).sort()).toEqual([
    "painter/-/painter-1.0.0.tgz",
    "shapes/-/shapes-1.1.0.tgz",
  ]);
});

test("a long manifest asks for each package's metadata once", async () => {
  const names = Array.from({ length: 70 }, (_, index) => `package-${index}`);
  for (const name of names) registry.publish(esModule(name, "1.0.0", ""));
  const crawler = createCrawler({ cwd: repo.path });
  registry.requests.length = 0;
  await Promise.all(names.map((name) => crawler.resolve(name, "latest")));
  const lookups = names.map((name) => `release ${name}@1.0.0`);
  expect(Object.values(await crawler.answer(lookups, new Map()))).not.toContain(null);
  expect(registry.requests).toHaveLength(names.length);
});

test("crawls that want one tarball at the same time share its download", async () => {
  const crawler = createCrawler({ cwd: repo.path, cacheDir: await scratchDirectory() });
  registry.requests.length = 0;
  await Promise.all([1, 2, 3].map(() => crawler.crawl({ name: "greeter", range: "latest" })));
  expect(registry.requests.filter((path) => path.endsWith(".tgz"))).toHaveLength(1);
});
