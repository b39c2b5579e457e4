// Leaves too little room at each step, and prints what happened. With the means "mount", `disk` is a
// small disk that gets filled. With "quota", the system refuses to let any file grow past the room.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import process from "node:process";

const [means, build, disk, inputs] = process.argv.slice(2);
const { registryEnv, first, second } = JSON.parse(fs.readFileSync(inputs, "utf8"));
const load = (path) => import(join(build, path));
const { applyPlan, openMonorepo, planRun } = await load("publish/publish.js");
const { writeText } = await load("pipeline/write-files.js");
const { openTempFiles } = await load("pipeline/temp-files.js");
const { readOrMake } = await load("common/cache/cache.js");
const { createCrawler } = await load("crawler/crawler.js");
const { editManifest } = await load("manifests/manifest-editor.js");

// A full disk sends no signal.
process.on("SIGXFSZ", () => undefined);

function leaveRoom(bytes) {
  const filler = join(disk, "filler");
  if (means === "quota")
    execFileSync("prlimit", [
      `--pid=${process.pid}`,
      "--core=0",
      `--fsize=${bytes ?? "unlimited"}:`,
    ]);
  else if (bytes === undefined) fs.rmSync(filler);
  else {
    const { bavail, bsize } = fs.statfsSync(disk);
    fs.writeFileSync(filler, new Uint8Array(bavail * bsize - bytes));
  }
}

/** What `work` gives or throws while there is room for only so many bytes. */
async function withRoom(bytes, work) {
  leaveRoom(bytes);
  const result = await work().catch(({ message }) => ({ error: message }));
  leaveRoom(undefined);
  return result;
}

const repo = join(disk, "repo");
const git = (...args) => execFileSync("git", ["-C", repo, ...args], { encoding: "utf8" });
const state = () =>
  git("for-each-ref") + git("status", "--porcelain") + git("fsck", "--no-dangling");
async function publish(request) {
  const monorepo = await openMonorepo(repo, { cacheDir: disk });
  const { packages } = await applyPlan(monorepo, await planRun(monorepo, request));
  return packages.map(({ status }) => status);
}
const seen = {};

// No room to create the repository, then room for the first commit but not for its files.
seen.creating = [await withRoom(0, () => publish(first))];
if (means === "mount") {
  seen.creating.push(await withRoom(2 ** 19, () => publish(first)));
  seen.halfCreated = state();
} else {
  // A killed git leaves its locks, which it tells the user to remove.
  fs.rmSync(repo, { recursive: true });
}
seen.created = await publish(first);
seen.before = state();
seen.updating = await withRoom(0, () => publish(second));
seen.after = state();
seen.updated = await publish(second);

const cacheDir = join(disk, "cache");
const crawl = () =>
  createCrawler({ cwd: disk, env: registryEnv, cacheDir }).crawl({ name: "a", range: "1" });
seen.fetching = await withRoom(2 ** 14, crawl);
seen.fetched = (await crawl()).typings.version;
seen.made = await withRoom(0, () => readOrMake(join(cacheDir, "made", "a"), async () => "made"));
seen.drafts = fs.readdirSync(join(cacheDir, "made"));

process.env.TMPDIR = disk;
seen.spooling = await withRoom(0, () => openTempFiles().write("typings"));

const manifest = join(disk, "packages.yaml");
fs.writeFileSync(manifest, "packages: [a]");
seen.adding = await withRoom(0, async () => (await editManifest(manifest)).add("b"));
seen.writing = await withRoom(0, () => writeText(manifest, "x".repeat(2 ** 16)));
seen.manifest = fs.readFileSync(manifest, "utf8");
process.stdout.write(JSON.stringify(seen));
