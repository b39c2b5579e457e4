// What the scripts choose to do. tests/publish/dotnet.test.ts runs them with the real SDK.
import { chmod } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { candidate, workspace } from "../publish/fixtures.js";
import { checkout } from "../support/bindery.js";
import { tryExec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";
import { close, listen } from "../support/registry.js";
import { readWorkflow, runWorkflow } from "./actions.js";

const repo = await workspace();
await repo.publish([
  candidate("Alone"),
  candidate("Art", { uses: ["Painter"] }),
  candidate("Painter", { uses: ["Shapes"] }),
  candidate("Shapes"),
]);

const bin = await scratchDirectory({
  dotnet: '#!/bin/sh\ncase "$*" in *"$FAILING"*) exit 1 ;; esac\n',
});
await chmod(join(bin, "dotnet"), 0o755);

async function script(line: string, env = {}, cwd = repo.path) {
  const [name, ...args] = line.split(" ");
  const { code, stdout, stderr } = await tryExec(
    process.execPath,
    [join(checkout, ".github/bindings", name), ...args],
    { cwd, env: { PATH: bin + delimiter + process.env.PATH, FAILING: "none", ...env } },
  );
  return [
    code,
    ...(stdout + stderr)
      .replace(/Bindery\.| 1\.0\.0/g, "")
      .trim()
      .split("\n"),
  ];
}

const answers = new Map();
const server = createServer(({ url }, response) => {
  const answer = answers.get(url) ?? 404;
  response.writeHead(typeof answer === "number" ? answer : 200).end(JSON.stringify(answer));
});
const feed = await listen(server);
afterAll(() => close(server));
answers.set("/index.json", {
  resources: [{ "@id": `${feed}flat/`, "@type": "PackageBaseAddress/3.0.0" }],
});
for (const part of ["es", "dom", "node"])
  answers.set(`/flat/bindery.${part}/index.json`, { versions: ["1.0.0"] });
answers.set("/flat/bindery.alone/index.json", { versions: ["0.9.0"] });
const NUGET_SOURCE = `${feed}index.json`;

test("a pull request builds what it changes, and what references that", async () => {
  await repo.commit({ "bindings/Bindery.Shapes/Extensions.fs": "module Mine\n" });
  expect(await script("build.mjs HEAD^1")).toEqual([
    0,
    "Built Shapes",
    "Built Painter",
    "Built Art",
  ]);
  await repo.commit({ "bindings/README.md": "Ours\n" });
  expect(await script("build.mjs HEAD^1")).toEqual([0, "Built nothing"]);
  await repo.commit({ "bindings/Directory.Build.props": "<Project />\n" });
  expect(await script("build.mjs HEAD^1")).toHaveLength(1 + 7);
  expect((await script("build.mjs nowhere")).join()).toMatch(
    /^2,error: Cannot compare with nowhere/,
  );
});

test("a release takes what the feed lacks, and a failure holds back only dependents", async () => {
  expect(await script("release.mjs pack out", { NUGET_SOURCE, FAILING: "Painter" })).toEqual([
    ...[1, "Packed Alone", "Packed Shapes", "Failed Painter"],
    "Failed Art, because it references Painter",
  ]);
  const packed = ["Alone", "Painter"].map((part) => [`Bindery.${part}.1.0.0.nupkg`, ""]);
  const folder = await scratchDirectory(Object.fromEntries(packed));
  expect((await script(`release.mjs push ${folder}`, { NUGET_SOURCE })).slice(0, 4)).toEqual([
    ...[1, "Pushed Alone", "Failed Shapes"],
    "Failed Painter, because it references Shapes",
  ]);
});

test("a feed that is down stops a release", async () => {
  answers.set("/down.json", 503);
  expect(await script("release.mjs pack out", { NUGET_SOURCE: `${feed}down.json` })).toEqual([
    2,
    `error: Cannot read ${feed}down.json: the answer was 503`,
  ]);
});

test("nothing is released without bindings, without a key, or from another branch", async () => {
  const empty = await scratchDirectory();
  expect(await script("release.mjs pack out", { NUGET_SOURCE }, empty)).toEqual([
    0,
    "Packed nothing",
  ]);
  const workflow = await readWorkflow("bindings-release.yml");
  const on = (ref_name) => ({
    context: { github: { ref_name, event: { repository: { default_branch: "main" } } } },
  });
  expect(await runWorkflow(workflow, on("main"))).toMatchObject([
    { result: "success", log: "", summary: expect.stringContaining("NUGET_API_KEY") },
  ]);
  expect(await runWorkflow(workflow, on("draft"))).toEqual([]);
});
