// @module-tag integration
// Whole runs, against a monorepo that has something to lose.
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { noProgress } from "../../pipeline/progress.js";
import { convertToFile } from "../../pipeline/commands/convert-to-file.js";
import { run } from "../../pipeline/run/run.js";
import { esModule, manifestOf } from "../cli/packages.js";
import { typingsOf } from "../converter/typings.js";
import { countingRegistry } from "../night/fixtures.js";
import "../night/one-core.mjs";
import { statuses, workspace } from "../publish/fixtures.js";
import { builtFile } from "../support/bindery.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { faultyRegistry } from "./registry.js";

await countingRegistry();
const { url, answers, publish } = await faultyRegistry();
vi.stubEnv("npm_config_registry", url);
vi.stubEnv("npm_config_fetch_retries", "0");

const fine = "export function greet(name: string): string;";
const next = (name, typings = fine, files = {}) => {
  const pkg = esModule(name, "2.0.0", typings);
  return { ...pkg, files: { ...pkg.files, ...files } };
};
const answering = (status) => (_, response) => response.writeHead(status).end();
/** TypeScript parses each level twice. */
const endlessToParse = `export type A = ${"[infer U extends ".repeat(50)}1${" ? 1 : 0]".repeat(50)};`;

/** How each package breaks, and what its error then says. */
const faults: Record<string, [(name: string) => unknown, RegExp]> = {
  gone: [(name) => answers.delete(name), /was not found/],
  busy: [(name) => answers.set(name, answering(429)), /429/],
  down: [(name) => answers.set(name, answering(500)), /500/],
  reset: [(name) => answers.set(name, ({ socket }) => socket.destroy()), /could not be fetched/],
  unpublished: [
    (name) => answers.set(name, Buffer.from('{"time":{"unpublished":{}}}')),
    /may have been unpublished/,
  ],
  lost: [(name) => publish(next(name), () => answering(404)), /not its tarball/],
  half: [
    (name) => publish(next(name), (tarball) => tarball.subarray(0, 60)),
    /does not match its published integrity hash/,
  ],
  heavy: [
    (name) => publish(next(name, fine, { "data.bin": randomBytes(200_000) })),
    /packed\. BINDERY_DOWNLOAD_LIMIT raises it/,
  ],
  deep: [
    (name) => publish(next(name, `\nexport type A = ${"[".repeat(600)}${"]".repeat(600)};`)),
    /^deep@2\.0\.0\/index\.d\.ts:2 is over the limit of 500 levels of nesting\. BINDERY_NESTING/,
  ],
  garbled: [
    (name) => publish(next(name, "<<<<<<< HEAD\n}}")),
    /export nothing to bind\.\n.*index\.d\.ts:1: Merge conflict/,
  ],
};
const survivors = {
  typo: `${fine}\nexport interface Broken { a: ; }`,
  expanding: `export type Grow<T> = { value: T; next: Grow<[T, T]> };
    export type Map1<T> = { [K in keyof T]: Map1<{ inner: T; more: T[K][] }> };
    export type Spin<T> = T extends unknown ? Spin<[T]> : never;
    export function greet(a: Grow<1>, b: Map1<{ a: 1 }>): Spin<1>;`,
};
const names = [...Object.keys(faults), ...Object.keys(survivors)];

const folder = await scratchDirectory();
const repo = await workspace();
const manifest = join(folder, "packages.yaml");
const night = (more = {}) => run({ manifest, repo: repo.path, verify: "none", ...more });
const errorOf = (result, name) => result.packages.find((each) => each.name === name).error;
const state = async () => [await repo.refs(), await repo.git("status", "--porcelain")];

function setLimit(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.stubEnv(name, undefined));
}

let together;
const notes = [];
beforeAll(async () => {
  await writeFiles(folder, { "packages.yaml": `maxOpenPullRequests: 99\n${manifestOf(...names)}` });
  for (const name of names) publish(esModule(name, "1.0.0", fine));
  const progress = { ...noProgress, note: (text) => notes.push(text) };
  together = await Promise.all([night({ progress }), night({ progress })]);
  // The others stay on open branches, which must not be lost either.
  for (const { branch } of together[0].pullRequests.slice(0, 3)) {
    await repo.merge(branch);
    await repo.git("branch", "--delete", branch);
  }
});

test("of two runs at once, the second waits and finds the work done", () => {
  expect(notes).toEqual(["Waiting for another run on this repository to end."]);
  const actions = together.map(({ pullRequests }) => pullRequests.map(({ action }) => action));
  expect(actions.sort()).toEqual([names.map(() => "create"), names.map(() => "keep")]);
});

test("each fault fails its own package, and the others are published", async () => {
  setLimit("BINDERY_DOWNLOAD_LIMIT", "0.1");
  for (const [name, [apply]] of Object.entries(faults)) apply(name);
  for (const [name, typings] of Object.entries(survivors)) publish(next(name, typings));
  const others = async () => (await repo.refs()).filter((ref) => !/Typo|Expanding/.test(ref));
  const before = await others();
  const result = await night();

  for (const [name, [, message]] of Object.entries(faults))
    expect.soft(errorOf(result, name), name).toMatch(message);
  expect([await others(), await repo.git("status", "--porcelain")]).toEqual([before, ""]);
  const [expanding, typo] = result.packages.filter(({ error }) => !error);
  expect(expanding).toMatchObject({ name: "expanding", version: "2.0.0" });
  expect(expanding.losses["expansion-limit"]).toBeGreaterThan(0);
  expect(typo.warnings).toEqual([expect.stringContaining("index.d.ts:2: Type expected.")]);
  expect(await repo.git("show", "bindery/Bindery.Typo:bindings/Bindery.Typo/api.json")).toContain(
    "Broken",
  );
});

test("typings that never finish parsing, or converting in time, fail with the limit's name", async () => {
  setLimit("BINDERY_TIME_LIMIT", "0.05");
  publish(next("busy", endlessToParse));
  publish(next("down", "export function other(): void;"));
  const before = await state();
  const result = await night({ only: ["busy", "down"] });
  const limit = "over the limit of 0.05 seconds. BINDERY_TIME_LIMIT raises it.";
  expect(errorOf(result, "busy")).toBe(`busy@2.0.0/index.d.ts: Parsing went ${limit}`);
  expect(errorOf(result, "down")).toContain(limit);
  expect(await state()).toEqual(before);

  vi.stubEnv("BINDERY_TIME_LIMIT", "0.001");
  const loaded = { typings: typingsOf({ a: fine }), warnings: [] };
  await expect(convertToFile(loaded)).rejects.toThrow("Converting went over the limit of 0.001");
});

test("a conversion that runs out of memory fails with the limit's name", async () => {
  setLimit("BINDERY_MEMORY_LIMIT", "24");
  const before = await state();
  const result = await night({ only: ["down"] });
  expect(statuses(result)).toEqual({ down: "failed" });
  expect(errorOf(result, "down")).toBe(
    "Converting went over the limit of 24 MiB of memory. BINDERY_MEMORY_LIMIT raises it.",
  );
  expect(await state()).toEqual(before);
});

test("Ctrl-C leaves the monorepo as it was, with no temporary file or lock", async () => {
  const asked = new Promise((resolve) => publish(next("lost"), () => resolve));
  const [before, temporary] = [await state(), await scratchDirectory()];
  const args = [
    "run",
    "--manifest",
    manifest,
    "--repo",
    repo.path,
    "--only",
    "lost",
    "--verify",
    "none",
  ];
  const child = spawn(process.execPath, [builtFile("cli/bindery.ts"), ...args], {
    env: { ...process.env, TMPDIR: temporary },
    stdio: "ignore",
  });
  const ended = once(child, "exit");
  await Promise.race([asked, ended]);
  const locks = join(process.env.BINDERY_CACHE_DIR, "runs");
  const leftovers = () => Promise.all([readdir(temporary), readdir(locks)]);
  expect(await leftovers()).not.toContainEqual([]);
  child.kill("SIGINT");
  expect(await ended).toEqual([130, null]);
  expect([await state(), await leftovers()]).toEqual([before, [[], []]]);
});

test("Ctrl-C also stops work that never yields", async () => {
  const script = `import { writeSync } from "node:fs";
    import { runWithTimeout } from ${JSON.stringify(builtFile("common/workers/run-with-timeout.ts"))};
    process.once("SIGINT", () => process.exit(130));
    runWithTimeout(60, () => { writeSync(1, "started"); for (;;); });`;
  const child = spawn(process.execPath, ["--input-type=module", "--eval", script]);
  child.stdout.once("data", () => child.kill("SIGINT"));
  expect(await once(child, "exit")).toEqual([130, null]);
});
