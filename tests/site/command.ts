import { readdir, readFile, symlink } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Command } from "commander";
import { expect, test } from "vitest";
import { registerSiteCommand } from "../../cli/commands/site.js";
import { readMonorepo } from "../../site/read-monorepo.js";
import { writeSite } from "../../site/write-site.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { runSiteWorkflow } from "./run-workflow.js";
import { jobs, repo } from "./served-site.js";

const results = (ran) => ran.map(({ name, result }) => `${name} ${result}`);
const filesOf = (...paths) => new Map(paths.map((path) => [path, Buffer.from("new")]));
const listing = async (folder) => (await readdir(folder, { recursive: true })).sort();

test("a separate monorepo deploys with its fork's code, and names each damaged binding", () => {
  expect(results(jobs), jobs[0].log).toEqual(["build success", "deploy success"]);
  expect(jobs[0].log.match(/^(error:|The site|::warning).*/gm)).toEqual([
    expect.stringContaining("::warning::"),
    expect.stringContaining("Bindery.Future/api.json has format 4"),
    expect.stringContaining("Bindery.Half/api.json is missing"),
    expect.stringContaining("Bindery.Torn/api.json is damaged"),
    "The site shows 7 bindings from main.",
  ]);
});

test("a fork runs its own code, and deploys nothing if that writes no site", async () => {
  const command = `sh -c 'echo "$@"; exit 1' --`;
  const ran = await runSiteWorkflow(repo.path, { pages: "workflow", isFork: true, command });
  expect(ran[0].log).toMatch(/^site --repo .* --issues https:\/\/github.example\/acme\/bindings$/m);
  expect(results(ran)).toEqual(["build failure"]);
});

test.each([
  [{ pages: 404, isFork: true }, "success", "Settings > Pages"],
  [{ pages: "legacy", isFork: true }, "success", "Settings > Pages"],
  [{ pages: "workflow" }, "success", "BINDERY_SOURCE"],
  [{ pages: 500, isFork: true }, "failure", "GitHub answered 500"],
])("with %o the workflow ends in %s, and says why there is no site", async (setting, end, why) => {
  const ran = await runSiteWorkflow(repo.path, setting);
  expect(results(ran)).toEqual([`build ${end}`]);
  expect(ran[0].summary + ran[0].log).toContain(why);
});

test("a monorepo is also read by URL, and its address is shown without credentials", async () => {
  const cache = await scratchDirectory();
  const remote = await readMonorepo(pathToFileURL(repo.path).href, cache);
  expect((await remote.read("Bindery.Paint")).record.version).toBe("2.0.0");
  expect([remote.ids.length, remote.webUrl]).toEqual([10, undefined]);
  await repo.git("remote", "add", "origin", "https://ada:secret@github.example/acme/bindings.git");
  expect((await readMonorepo(repo.path, cache)).webUrl).toBe(
    "https://github.example/acme/bindings",
  );
});

test("bad flags are refused before anything is written", async () => {
  const cwd = await scratchDirectory();
  const site = (...flags) => {
    const program = new Command();
    registerSiteCommand(program);
    return program.parseAsync(["site", "--out", join(cwd, "out"), ...flags], { from: "user" });
  };
  await expect(site("--repo", join(cwd, "missing"))).rejects.toThrow("There is no monorepo at");
  await expect(site("--issues", "javascript:alert(1)")).rejects.toThrow("--issues needs");
  await expect(site("--out", "")).rejects.toThrow("--out needs");
  expect(await listing(cwd)).toEqual([]);
});

test("a second build removes the site's old files, and keeps everyone else's", async () => {
  const out = await scratchDirectory({ CNAME: "", "assets/logo.svg": "" });
  await writeSite(out, filesOf("index.html", "assets/old.js", "binding/Gone.html"));
  await writeSite(out, filesOf("index.html"));
  const kept = [".bindery-site", "CNAME", "assets", join("assets", "logo.svg"), "index.html"];
  expect(await listing(out)).toEqual(kept);
});

test("a file or a link that is in the way stops the build, with nothing changed", async () => {
  const files = filesOf("assets/site.css", "index.html");
  const out = await scratchDirectory({ "index.html": "mine" });
  await expect(writeSite(out, files)).rejects.toThrow("index.html is there, and is not the site's");
  expect(await listing(out)).toEqual(["index.html"]);
  expect(await readFile(join(out, "index.html"), "utf8")).toBe("mine");

  const [linked, elsewhere] = [await scratchDirectory(), await scratchDirectory()];
  await symlink(elsewhere, join(linked, "assets"), "junction");
  await expect(writeSite(linked, files)).rejects.toThrow("assets is there");
  expect(await listing(elsewhere)).toEqual([]);
});

test("an edited list of the site's files deletes nothing outside it", async () => {
  const parent = await scratchDirectory({ "mine.html": "", "out/.git/HEAD": "" });
  const out = join(parent, "out");
  await writeSite(out, filesOf("index.html"));
  const list = await readFile(join(out, ".bindery-site"), "utf8");
  await writeFiles(out, { ".bindery-site": `${list}../mine.html\n.git/HEAD\n` });
  const before = await listing(parent);
  await writeSite(out, filesOf("index.html"));
  expect(await listing(parent)).toEqual(before);
});
