// @module-tag integration
// Which releases a night binds.
import { expect, onTestFinished, test, vi } from "vitest";
import { formatSummary } from "../../pipeline/format/run-summary.js";
import { planStage } from "../../pipeline/shards/plan-stage.js";
import { publishStage } from "../../pipeline/shards/publish-stage.js";
import { shardStage } from "../../pipeline/shards/shard-stage.js";
import { esModule } from "../cli/packages.js";
import { countingRegistry } from "../night/fixtures.js";
import { scratchDirectory } from "../support/files.js";
import { manifestFile, monorepo } from "./fixtures.js";

const box = (version: string) =>
  esModule("box", version, `export interface Box { v${version[0]}: number }`);
const user = (name: string, fields: object) =>
  esModule(
    name,
    "1.0.0",
    'import { Box } from "box"; export function take(box: Box): void;',
    fields,
  );
const typesOf = (name: string, typings: string) => ({
  name: `@types/${name}`,
  version: "2.1.7",
  files: { "index.d.ts": typings },
});
// Put together here, so that this file does not hold one.
const token = ["ghp", "a1B2".repeat(9)].join("_");

const registry = await countingRegistry(
  ...["1.0.0", "1.1.0", "2.0.0"].map(box),
  user("early", { dependencies: { box: "^1" } }),
  user("late", { dependencies: { box: "^2" } }),
  user("peer", { peerDependencies: { box: "^1" } }),
  typesOf("ms", "export function ms(text: string): number;"),
  typesOf("shape", "export interface Shape { sides: number }"),
  esModule(
    "client",
    "1.0.0",
    `/** Pass a token such as ${token}. */\nexport function login(token: string): void;`,
  ),
);

test("a dependency that the registry loses fails its package, and the branch stays", async () => {
  const repo = await monorepo();
  await repo.night("packages: [early, peer]");
  const before = await repo.refs();
  registry.faults.set("box", 404);
  onTestFinished(() => registry.faults.clear());
  expect((await repo.night("packages: [early, late, peer]")).packages).toMatchObject([
    { status: "failed", error: expect.stringMatching(/^early@1.0.0 depends on box@\^1, which/) },
    { status: "failed", error: expect.stringContaining("box was not found") },
    { status: "failed", error: expect.stringContaining("has types from box, which the registry") },
  ]);
  expect(await repo.refs()).toEqual(before);
});

test("two majors each get a binding, and a dependent references the one that it accepts", async () => {
  const repo = await monorepo();
  const text = "packages: [early, late, box@^2, { name: box, version: ^1, id: Bindery.Box1 }]";
  const work = await scratchDirectory();
  const options = { manifest: await manifestFile(text), repo: repo.path, verify: "none" as const };
  const { shards } = await planStage({ ...options, work, shards: 2 });
  expect(shards.toSorted()).toEqual([
    ["box@^1", "early"],
    ["box@^2", "late"],
  ]);
  for (const shard of [1, 2]) await shardStage({ work, shard });
  for (const { branch } of (await publishStage({ work })).pullRequests) await repo.merge(branch);

  expect(await repo.show("Early", "Bindery.Early.fs")).toContain("box: Box1.Box");
  expect(await repo.show("Late", "Bindery.Late.fs")).toContain("box: Box.Box");
  const quiet = await repo.night(text, { only: ["box"] });
  expect(quiet.newerMajors).toEqual([]);
  expect(quiet.packages).toMatchObject([
    { id: "Bindery.Box", version: "2.0.0", status: "unchanged", timings: {} },
    { id: "Bindery.Box1", version: "1.1.0", status: "unchanged", timings: {} },
  ]);
});

test("an ignored version is passed over, and ignoring all is an error", async () => {
  const repo = await monorepo();
  const ignoring = async (list: string) =>
    (await repo.night(`packages: [{ name: box, ignore: ${list} }]`, { dryRun: true })).packages[0];
  expect(await ignoring("[2, 1.1.0]")).toMatchObject({ version: "1.0.0" });
  expect((await ignoring('[">=1"]')).error).toMatch(/^"ignore" leaves box no version/);
});

test("a newer major outside the range is told of, unless it is ignored", async () => {
  const repo = await monorepo();
  await repo.mergedNight("packages: [box@^1]");
  expect(formatSummary(await repo.night("packages: [box@^1]"))).toContain(
    "box 2.0.0 is a newer major, outside the manifest's ^1.",
  );
  expect(
    (await repo.night("packages: [{ name: box, version: ^1, ignore: [2] }]")).newerMajors,
  ).toEqual([]);
});

test("a scheduled update waits for its day, and a missed day is made up for", async () => {
  const repo = await monorepo();
  const tick = (version: string) =>
    esModule("tick", version, `export interface Tick { n${version[2]}?: number }`);
  const clock = esModule(
    "clock",
    "1.0.0",
    'import { Tick } from "tick"; export function now(): Tick;',
    { dependencies: { tick: "^1" } },
  );
  const text = "packages: [clock, { name: tick, schedule: weekly }]";
  const on = (day: string) =>
    vi.useFakeTimers({
      toFake: ["Date"],
      now: Date.parse(`2027-03-${day}T03:00Z`),
      shouldAdvanceTime: true,
    });
  onTestFinished(() => void vi.useRealTimers());
  const proposed = async (more = {}) =>
    (await repo.night(text, { dryRun: true, ...more })).pullRequests.length;

  // The first of March is a Monday. A new binding does not wait.
  on("02");
  [tick("1.0.0"), clock].forEach(registry.publish);
  expect((await repo.mergedNight(text)).pullRequests).toHaveLength(1);
  registry.publish(tick("1.1.0"));
  expect(await repo.night(text)).toMatchObject({
    pullRequests: [],
    deferred: [
      {
        bindings: ["Bindery.Tick", "Bindery.Clock"],
        reason: "Its `schedule` is next due on 2027-03-08.",
      },
    ],
  });
  expect(await proposed({ only: ["tick"] })).toBe(1);
  on("08");
  expect(await proposed()).toBe(1);
  on("09");
  // A release since the missed day does not start the wait anew, unless the earlier one is ignored.
  registry.publish(tick("1.2.0"));
  const ignoring = text.replace("weekly", "weekly, ignore: [1.1.0]");
  expect((await repo.night(ignoring, { dryRun: true })).pullRequests).toEqual([]);
  expect((await repo.night(text)).pullRequests).toMatchObject([{ action: "create" }]);
  registry.publish(tick("1.3.0"));
  expect((await repo.night(text)).pullRequests).toMatchObject([{ action: "replace" }]);
});

test("listed typings with values warn of the package to list, and types alone do not", async () => {
  const repo = await monorepo();
  const { packages } = await repo.mergedNight('packages: ["@types/ms", "@types/shape"]');
  const advice = packages.map(({ warnings }) => warnings.filter((text) => /List/.test(text)));
  expect(advice).toEqual([[expect.stringContaining("List ms instead")], []]);
  const forFemto = async (part: string) =>
    /<NpmPackage (.*) Res/.exec(await repo.show(part, `Bindery.${part}.fsproj`))[1];
  expect(await forFemto("Types.Ms")).toBe('Name="ms" Version="gte 2.1.0 lt 3.0.0"');
  expect(await forFemto("Types.Shape")).toBe('Name="@types/shape" Version="gte 2.1.7 lt 3.0.0"');
});

test("a key in a doc comment is not published", async () => {
  const repo = await monorepo();
  await repo.mergedNight("packages: [client]");
  expect(await repo.show("Client", "Bindery.Client.fs")).toContain("such as ghp_...");
  expect(await repo.git("log", "--patch")).not.toContain(token);
});
