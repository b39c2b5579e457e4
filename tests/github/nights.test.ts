// @module-tag integration
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { formatSummary } from "../../pipeline/format/run-summary.js";
import { noProgress } from "../../pipeline/progress.js";
import { run } from "../../index.js";
import { openMonorepo } from "../../publish/publish.js";
import { esModule, greeter, manifestOf, nextGreeter, painter, shapes } from "../cli/packages.js";
import { statuses } from "../publish/fixtures.js";
import { builtFile, withSharedCache } from "../support/bindery.js";
import { exec } from "../support/exec.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { ids, labelsOf, section, startGitHub } from "../support/github.js";
import { close, listen, startRegistry } from "../support/registry.js";

// A second worker would take longer to start than these packages take to convert.
vi.mock("node:os", async (original) => ({ ...(await original()), availableParallelism: () => 1 }));

const registry = await startRegistry();
afterAll(() => registry.stop());
const ticker = (name: string, version: string) =>
  esModule(name, version, "export function tick(): void;");
await registry.publish(
  greeter,
  shapes,
  painter,
  ticker("clock", "1.0.0"),
  ticker("timer", "1.0.0"),
);
const github = await startGitHub({ pageSize: 2 });
for (const [name, value] of Object.entries({ ...withSharedCache(registry.env), ...github.env })) {
  vi.stubEnv(name, value);
}
const listing = manifestOf("clock", "greeter", "painter", "shapes", "timer");
const cwd = await scratchDirectory({ "packages.yaml": `maxOpenPullRequests: 1\n${listing}` });
const options = { manifest: join(cwd, "packages.yaml"), repo: github.url, verify: "none" } as const;
const cacheDir = process.env.BINDERY_CACHE_DIR!;
const notes: string[] = [];

function night(more = {}) {
  github.takeWrites();
  const progress = { ...noProgress, note: (text: string) => notes.push(text) };
  return run({ ...options, progress, ...more });
}

/** Runs the command, and kills it at the moment when GitHub has made its first new pull request. */
async function killedNight() {
  const realGit = (await exec("sh", ["-c", "command -v git"])).trim();
  await writeFiles(cwd, { "bin/git": `#!/bin/sh\necho "$@" >> ${cwd}/args\nexec ${realGit} "$@"` });
  await chmod(join(cwd, "bin/git"), 0o755);
  const PATH = join(cwd, "bin") + delimiter + process.env.PATH;
  const flags = Object.entries(options).flatMap(([flag, value]) => [`--${flag}`, value]);
  const program = [builtFile("cli/bindery.ts"), "run"];
  const env = { ...process.env, PATH, DEBUG: "simple-git*", TMPDIR: cwd };
  const child = spawn(process.execPath, [...program, ...flags], { cwd, env });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  github.faults.push({
    on: /^POST \/pulls$/,
    skip: 1,
    after: true,
    act: () => child.kill("SIGKILL"),
  });
  const [, signal] = await once(child, "close");
  return { signal, log, args: await readFile(join(cwd, "args"), "utf8") };
}

test("a monorepo on GitHub, night after night", async () => {
  // Everything is new, and the limit lets one through.
  expect((await night()).deferred).toHaveLength(3);
  expect(await github.opened()).toEqual(ids("Clock"));

  // The next has no such limit, and is killed midway. Nothing that it left behind holds the token.
  await writeFiles(cwd, { "packages.yaml": listing });
  const { signal, log, args } = await killedNight();
  expect(signal, log.slice(-2000)).toBe("SIGKILL");
  expect(await github.opened()).toEqual(ids("Clock", "Greeter"));
  expect(args).toMatch(/ push --porcelain /);
  expect(log).toContain("BINDERY_TOKEN");
  const { directory } = (await openMonorepo(github.url, { cacheDir, readOnly: true })).backend;
  onTestFinished(() => rm(directory, { recursive: true }));
  const config = await readFile(join(directory, "config"), "utf8");
  expect(config).toContain(github.url);
  expect(log + args + config).not.toContain(github.token);

  // The next is rate-limited, and completes it. Painter needs Shapes, so they land together.
  const spent = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1" };
  github.faults.push(
    { on: /^GET \/pulls/, status: 403, headers: spent },
    { on: /^POST .*labels/, status: 429, headers: { "retry-after": "1" } },
  );
  const resumed = await night();
  expect(notes.filter((note) => note.includes("rate limit")).join()).toMatch(/0 s.*1 s/);
  expect(await github.opened()).toEqual(ids("Clock", "Greeter", "Shapes", "Timer"));
  const together = await github.pull("Bindery.Shapes");
  expect(resumed.packages.find(({ name }) => name === "painter")?.pullRequest).toMatchObject({
    bindings: ["Bindery.Shapes", "Bindery.Painter"],
    number: together.number,
    url: together.html_url,
  });
  expect(together.body).toContain("Bindery.Painter");
  expect(labelsOf(await github.pull("Bindery.Greeter"))).toEqual(["bindery", "bindery:new"]);
  expect(formatSummary(resumed)).toContain(together.html_url);
  expect(JSON.stringify(resumed)).not.toContain(github.token);

  // Nothing has changed.
  await night();
  expect(github.takeWrites()).toEqual([]);

  // Greeter is merged, Timer is closed, and a person commits to the shared branch.
  await github.squash(await github.pull("Bindery.Greeter"));
  await github.decline(await github.pull("Bindery.Timer"));
  await github.inClone(together.head.ref, (_, path) =>
    writeFiles(path, { "bindings/Bindery.Shapes/Extensions.fs": "module Extra\n" }),
  );
  const theirs = await github.tipOf(together.head.ref);
  // There are releases upstream, and one of them is too young.
  await registry.publish(nextGreeter, { ...shapes, version: "1.1.0" }, ticker("clock", "1.1.0"));
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  await registry.publish(ticker("clock", "1.2.0"));
  await writeFiles(cwd, { "packages.yaml": `minimumReleaseAge: 30 minutes\n${listing}` });
  expect(statuses(await night())).toMatchObject({ greeter: "updated", timer: "new" });
  expect(await github.opened()).toEqual(ids("Clock", "Shapes", "Greeter"));
  expect(await github.tipOf(together.head.ref)).toBe(theirs);
  const update = await github.pull("Bindery.Greeter");
  expect(labelsOf(update)).toEqual(["bindery", "bindery:breaking"]);
  expect(await github.pull("Bindery.Clock")).toMatchObject({
    number: 1,
    body: expect.stringContaining("1.1.0"),
  });
  const before = await github.dashboard();
  expect(section(before, "Waiting")).toMatch(/`shapes@1.1.0`: Held by #4.*somebody else's commit/);
  expect(section(before, "Waiting")).toContain("`clock@1.2.0`: It reaches `minimumReleaseAge` at");
  expect(section(before, "Ignored")).toMatch(/`timer@1.0.0`: #5 was closed/);

  // The registry is down. Only the dashboard changes, and it forgets nothing.
  const down = createServer((_, response) => response.writeHead(503).end());
  vi.stubEnv("npm_config_registry", await listen(down));
  const outage = await night().finally(() => close(down));
  vi.stubEnv("npm_config_registry", registry.url);
  expect(new Set(Object.values(statuses(outage)))).toEqual(new Set(["failed"]));
  expect(github.takeWrites()).toEqual([`PATCH /issues/${before.number}`]);
  const during = await github.dashboard();
  expect(section(during, "Failing")).toMatch(/`timer`<br>.*503.*bindery run .* --only timer`/);
  for (const title of ["Open", "Waiting", "Ignored"]) {
    expect(section(during, title)).toBe(section(before, title));
  }

  // It is back, for a run of one package. The others' failures are not known to be over.
  await night({ only: ["timer"] });
  expect(github.takeWrites()).toEqual([`PATCH /issues/${before.number}`]);
  const failing = section(await github.dashboard(), "Failing");
  expect(failing.match(/(?<=^- `)\w+/gm)).toEqual(["clock", "greeter", "painter", "shapes"]);
});
