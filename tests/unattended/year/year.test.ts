// @module-tag integration
// A year of weekly nights with `automerge`, a workflow's own token, the real compiler and a folder
// as the feed. The short version has the same mishaps in fewer nights, and packs with a stand-in.
import { readdir } from "node:fs/promises";
import { basename, delimiter, join } from "node:path";
import semver from "semver";
import { expect, onTestFinished, vi } from "vitest";
import { bindingId, run } from "../../../index.js";
import { esModule } from "../../cli/packages.js";
import { readWorkflow, runWorkflow } from "../../night/actions.js";
import { countingRegistry } from "../../night/fixtures.js";
import { dotnetTest } from "../../support/dotnet.js";
import { exec } from "../../support/exec.js";
import { scratchDirectory, writeFiles } from "../../support/files.js";
import { startGitHub } from "../../support/github.js";
import { manifestFile, quickPacker } from "../fixtures.js";
import { readPackage } from "./read-package.js";
import { type Kind, upstream } from "./upstream.js";

const isWhole = import.meta.env.MODE === "slow";
vi.setConfig({ testTimeout: 3_600_000 });
const [packageCount, nights] = isWhole ? [20, 52] : [3, 7];
const others = Array.from({ length: packageCount - 3 }, (_, at) => `other-${at}`);
const names = ["reverted", "extended", "declined", ...others];
const idOf = (name: string) => bindingId("Bindery", name);

const registry = await countingRegistry(
  esModule("units", "1.0.0", "export interface Item { metres: number }"),
);
const github = await startGitHub({ pageSize: isWhole ? 20 : 100 });
const env = {
  GITHUB_TOKEN: github.token,
  GITHUB_SERVER_URL: github.origin,
  GITHUB_API_URL: "",
  BINDERY_TOKEN: "",
  BINDERY_WRITE_INTERVAL: "0",
};
for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);

const [feed, clone] = [await scratchDirectory(), await scratchDirectory()];
const runner = {
  MSBUILDDISABLENODEREUSE: "1",
  ...(!isWhole && { PATH: (await quickPacker()) + delimiter + process.env.PATH }),
};
const onMain = (id: string, file: string, ref = "main") =>
  github.git("show", `${ref}:bindings/${id}/${file}`);
const recordOf = async (id: string, ref?: string) =>
  JSON.parse(await onMain(id, "binding.json", ref));

async function releaseWorkflow(source: string) {
  await exec("git", ["init", "--quiet"], { cwd: clone });
  await exec("git", ["pull", "--ff-only", github.bare, "main"], { cwd: clone });
  const context = {
    github: { ref_name: "main", event: { repository: { default_branch: "main" } } },
    secrets: { NUGET_API_KEY: "unused by a folder" },
    vars: { NUGET_SOURCE: source },
  };
  const jobs = await runWorkflow(await readWorkflow("bindings-release.yml", clone), {
    context,
    env: runner,
    cwd: clone,
  });
  return jobs.flatMap(({ result, log }) => (result === "success" ? [] : log)).join("\n");
}

dotnetTest(
  `${packageCount} packages over ${nights} nights end with the feed equal to main`,
  async () => {
    const setNight = (night: number) =>
      vi.useFakeTimers({
        toFake: ["Date"],
        now: Date.UTC(2027, 0, 4 + 7 * night, 3),
        shouldAdvanceTime: true,
      });
    onTestFinished(() => void vi.useRealTimers());
    setNight(0);
    const npm = upstream(names, { reverted: "units", "other-1": "other-0" }, registry.publish);

    // What needs a person follows from the script alone, not from Bindery's verdicts.
    let decisions = names.length;
    const broken = new Set<string>();
    let releases = 0;
    function release(name: string, kind: Kind) {
      npm.release(name, kind);
      releases++;
      if (kind !== "removal" || broken.has(name)) return;
      broken.add(name);
      decisions++;
    }
    const entries = new Map(names.map((name) => [name, {}]));
    if (isWhole) entries.set("other-5", { schedule: "monthly" });
    /** The person leaves their pull requests open for now. */
    const untouched = new Set<string>();
    const pullOf = (name: string) => github.pull(idOf(name));
    const extensions = `module ${idOf("extended")}.Extra\n\n/// By a person.\ntype Mine = interface end`;
    let [isFeedDown, revertedVersion] = [false, ""];

    /** Each happens before one night, and may return the check of that night's result. */
    const mishaps = [
      () => {
        release("reverted", "addition");
        release("extended", "removal");
        release("declined", "removal");
        untouched.add("extended").add("declined");
      },
      async () => {
        revertedVersion = npm.versionOf("reverted");
        const commit = await github.git(
          "rev-list",
          "-1",
          "main",
          "--",
          `bindings/${idOf("reverted")}`,
        );
        await github.inClone("main", (git) => git("revert", "--no-commit", commit));
        await github.inClone(`bindery/${idOf("extended")}`, (_, path) =>
          writeFiles(path, { [`bindings/${idOf("extended")}/Extensions.fs`]: `${extensions}\n` }),
        );
        await github.decline(await pullOf("declined"));
        release("extended", "docs");
        untouched.add("reverted");
        decisions++;
        return ({ merged, deferred }) => {
          expect(
            merged.flatMap(({ bindings }) => bindings).filter((id) => !id.includes("Other")),
          ).toEqual([]);
          expect(deferred).toContainEqual(
            expect.objectContaining({ state: "ignored", bindings: [idOf("declined")] }),
          );
        };
      },
      async () => {
        registry.faults.set("*", 503);
        const before = await github.git("for-each-ref");
        return async ({ packages }) => {
          expect(packages.filter(({ status }) => status !== "failed")).toEqual([]);
          expect(await github.git("for-each-ref")).toBe(before);
        };
      },
      () => {
        entries.set("reverted", { ignore: [revertedVersion] });
        untouched.clear();
        release("declined", "code");
        decisions++;
        // The release fails, and the daily one makes up for that.
        isFeedDown = true;
      },
      () => {
        registry.faults.set("units", 404);
        github.faults.push(
          { on: /^PUT .*merge$/, after: true, status: 502 },
          { on: /^GIT .git-receive/, status: 503 },
        );
        return ({ packages }) =>
          expect(packages.filter(({ status }) => status === "failed")).toMatchObject([
            { name: "reverted" },
          ]);
      },
      () => {
        release("reverted", "code");
        release("declined", "code");
      },
    ];
    const stride = Math.floor((nights - 1) / mishaps.length);
    const kinds: Kind[] = [
      "code",
      "docs",
      "addition",
      "code",
      "addition",
      "code",
      "docs",
      "addition",
      "removal",
    ];

    const leftForPerson = new Set<number>();
    let [automerged, lastMain] = [0, ""];
    for (let night = 0; night < nights; night++) {
      setNight(night);
      if (isWhole && night > 0 && night < nights - 5) {
        release(others[(night * 7) % others.length], kinds[night % kinds.length]);
        if (night % 3 === 0) release(others[(night * 5 + 1) % others.length], "code");
      }
      const check =
        night > 0 && night % stride === 0 ? await mishaps[night / stride - 1]?.() : undefined;
      const packages = Array.from(entries, ([name, entry]) => ({ name, ...entry }));
      const manifest = await manifestFile(
        JSON.stringify({ automerge: "additive", groupUnchangedCode: true, packages }),
      );
      const nightly = () => run({ manifest, repo: github.url, verify: "dotnet" });
      if (night === Math.floor(nights / 2)) {
        github.faults.push({ on: /^GET $/, status: 503, times: 4 });
        await expect(nightly()).rejects.toThrow("503");
        if (isWhole) continue;
      }
      const mainBefore = await github.tipOf("main");
      const result = await nightly();
      await check?.(result);
      if (registry.faults.size === 0)
        expect(result.packages.filter(({ error }) => error)).toEqual([]);
      expect(result.notices).toEqual([]);
      const mergedIds = result.merged.flatMap(({ bindings }) => bindings);
      expect([...broken].filter((name) => mergedIds.includes(idOf(name)))).toEqual([]);
      automerged += result.merged.length;

      // Only a person's push, a dispatch or the catch-up after a failure starts the release.
      let isStarted =
        github.merging.dispatches.splice(0).includes("bindings-release.yml main") ||
        mainBefore !== lastMain;
      for (const pull of await github.pulls()) {
        leftForPerson.add(pull.number);
        const { bindings = [] } =
          result.pullRequests.find(({ number }) => number === pull.number) ?? {};
        const mine = names.filter((name) => bindings.includes(idOf(name)));
        if (mine.length === 0 || mine.some((name) => untouched.has(name))) continue;
        await github.squash(pull);
        for (const name of mine) broken.delete(name);
        isStarted = true;
      }
      if (isFeedDown) {
        registry.faults.set("feed.json", 503);
        expect(await releaseWorkflow(`${registry.env.npm_config_registry}feed.json`)).toContain(
          "503",
        );
      }
      if (isStarted || isFeedDown) expect(await releaseWorkflow(feed)).toBe("");
      await expectVersionsInFeed();
      [lastMain, isFeedDown] = [await github.tipOf("main"), false];
      registry.faults.clear();
      if (isWhole)
        console.log(
          `Night ${night + 1}: ${automerged} merged themselves, ${leftForPerson.size} were left.`,
        );
    }

    // Nothing is lost: each binding has its package's last release, and the person's file is there.
    expect(await github.opened()).toEqual([]);
    expect(github.faults.filter(({ times }) => times !== 0)).toEqual([]);
    expect(await onMain(idOf("extended"), "Extensions.fs")).toBe(extensions);
    const files = await readdir(feed);
    for (const name of names) {
      const id = idOf(name);
      const { version, npm: bound } = await recordOf(id);
      expect([name, bound.version]).toEqual([name, npm.versionOf(name)]);

      // The feed has every version that main ever had, as main had it, and no other.
      const commits = (
        await github.git("rev-list", "main", "--", `bindings/${id}/binding.json`)
      ).split("\n");
      const versions = new Set<string>();
      for (const commit of commits) {
        const { version: then } = await recordOf(id, commit);
        const packed = await readPackage(join(feed, `${id}.${then}.nupkg`));
        expect(packed.get("README.md").trim()).toBe(await onMain(id, "README.md", commit));
        versions.add(then);
      }
      expect(files.filter((file) => file.startsWith(`${id}.`))).toHaveLength(versions.size);
      expect(semver.rsort([...versions])[0]).toBe(version);
      const packed = await readPackage(join(feed, `${id}.${version}.nupkg`));
      // With an `Extensions.fs`, the generated assembly is in another folder than `lib/`.
      const [, code] = [...packed].find(
        ([path]) => basename(path) === (isWhole ? `${id}.xml` : `${id}.fs`),
      );
      expect([...new Set(code.match(/call\d+/g))].sort()).toEqual(npm.functionsOf(name).sort());
    }
    expect(leftForPerson.size).toBeLessThanOrEqual(decisions);
    console.log({
      releases,
      automerged,
      leftForPerson: leftForPerson.size,
      decisions,
      inFeed: files.length,
    });
  },
);

async function expectVersionsInFeed() {
  const lines = await github.git("grep", '^  "version"', "main", "--", "bindings/*/binding.json");
  const wanted = Array.from(
    lines.matchAll(/bindings\/(.*)\/.*"(.*)",/g),
    ([, id, version]) => `${id}.${version}.nupkg`,
  );
  expect(wanted.length).toBeGreaterThan(3);
  expect(await readdir(feed)).toEqual(expect.arrayContaining(wanted));
}
