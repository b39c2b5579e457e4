import { existsSync } from "node:fs";
import { readFile, rename, rm, utimes, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fastForward } from "../../publish/git/fast-forward.js";
import { whileWritingIndex } from "../../publish/git/stale-locks.js";
import { bot } from "../github/fixtures.js";
import { candidate, statuses, workspace } from "../publish/fixtures.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { ids } from "../support/github.js";
import { close, listen } from "../support/loopback.js";

const hook = (bare: string, name: string, text: string) =>
  writeFile(join(bare, "hooks", name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });

test("one branch for which the whole push is refused fails alone, with the server's advice", async () => {
  const github = await bot();
  await hook(
    github.bare,
    "pre-receive",
    `grep -q Bindery.Huge || exit 0
printf 'error: GH001: Large files detected.\\n\\n    Try Git Large File Storage.\\n'; exit 1`,
  );
  const outcome = await github.run(["A", "Huge", "Z"].map((part) => candidate(part)));
  expect(await github.opened()).toEqual(ids("A", "Z"));
  expect(outcome.packages[1].error).toMatch(/GH001[^]*Try Git Large File Storage/);
});

test("a push whose workflow check timed out is tried again", async () => {
  const github = await bot();
  await github.run([]);
  await hook(
    github.bare,
    "update",
    `[ -e tried ] && exit 0; touch tried
echo 'Unable to determine if workflow can be created or updated due to timeout'; exit 1`,
  );
  expect(statuses(await github.run([candidate("A")]))).toEqual({ a: "new" });
});

async function leave(folder: string, ...paths: string[]) {
  await writeFiles(folder, Object.fromEntries(paths.map((path) => [path, ""])));
  for (const path of paths) await utimes(join(folder, path), 1e9, 1e9);
}

test("the locks of a git that was killed do not stop the next night", async () => {
  const repo = await workspace(await scratchDirectory());
  const gitDirectory = join(repo.path, ".git");
  await leave(gitDirectory, "config.lock");
  await repo.run([candidate("A")]);
  await leave(gitDirectory, "refs/heads/bindery/Bindery.B.lock", "packed-refs.lock");
  expect(statuses(await repo.run([candidate("B")], { listed: [] }))).toEqual({ b: "new" });
  expect(await repo.branches()).toEqual(["bindery/Bindery.B", "main"]);
});

test("the index's lock is removed only if Bindery's own git left it", async () => {
  const repo = await workspace(await scratchDirectory());
  const gitDirectory = join(repo.path, ".git");
  await repo.git("init", "--initial-branch=main");
  await leave(gitDirectory, "index.lock");
  await expect(repo.run([])).rejects.toThrow("index.lock");
  expect(existsSync(join(gitDirectory, "index.lock"))).toBe(true);

  // A write that never ends leaves what a kill does.
  await new Promise((started) => void whileWritingIndex(gitDirectory, () => new Promise(started)));
  await utimes(join(gitDirectory, "bindery/writing-index"), 1e9, 1e9);
  expect((await repo.run([])).created).toBe(true);
});

test("the API is reached through the proxy, unless NO_PROXY names its host", async () => {
  const github = await bot();
  const tunnels = [];
  const proxy = createServer().on("connect", ({ url }, socket) => {
    tunnels.push(url);
    socket.end("HTTP/1.1 502 Bad Gateway\r\n\r\n");
  });
  const HTTPS_PROXY = await listen(proxy);
  onTestFinished(() => close(proxy));
  const { host } = new URL(github.origin);
  const env = {
    ...github.env,
    HTTPS_PROXY,
    GITHUB_REPOSITORY: "acme/bindings",
    GITHUB_API_URL: `https://${host}/api/v3`,
  };
  await expect(github.open({ env })).rejects.toThrow("GitHub answered 502");
  expect(new Set(tunnels.splice(0))).toEqual(new Set([host]));

  // The emulator has no TLS. Over plain http, a whole night goes through the same client.
  const direct = {
    ...env,
    HTTP_PROXY: HTTPS_PROXY,
    NO_PROXY: "127.0.0.1",
    GITHUB_API_URL: `${github.origin}/api/v3`,
  };
  await github.run([candidate("A")], {}, { env: direct });
  expect([await github.opened(), tunnels]).toEqual([ids("A"), []]);
});

test("a shortened file is a person's edit, unless a merge was killed as it wrote it", async () => {
  const repo = await workspace(await scratchDirectory());
  await repo.git("init", "--initial-branch=main");
  await repo.commit({ a: "old", b: "old" });
  const commitOf = async (files) => {
    await repo.commit(files);
    await repo.git("reset", "--hard", "HEAD^");
    return repo.git("rev-parse", "ORIG_HEAD");
  };
  const [both, other] = [await commitOf({ a: "new a", b: "new b" }), await commitOf({ c: "" })];
  await writeFiles(repo.path, { a: "new" });
  await expect(fastForward(repo.path, both)).rejects.toThrow("would be overwritten");
  expect(await readFile(join(repo.path, "a"), "utf8")).toBe("new");

  // A filter saves the mark as a kill in mid-checkout would leave it.
  await repo.git("restore", "a");
  const gitDirectory = join(repo.path, ".git");
  const mark = join(gitDirectory, "bindery-merging");
  await repo.git("config", "filter.spy.smudge", `cp "${mark}" "${mark}.seen"; cat`);
  await writeFiles(gitDirectory, { "info/attributes": "a filter=spy" });
  await fastForward(repo.path, both);
  await rm(join(gitDirectory, "info/attributes"));
  await repo.git("reset", "--hard", "HEAD^");
  await rename(`${mark}.seen`, mark);

  // Of two such files, the person's is from long after the kill.
  await writeFiles(repo.path, { a: "new", b: "new" });
  for (const file of [mark, join(repo.path, "a")]) await utimes(file, 1e9, 1e9);
  await fastForward(repo.path, other);
  expect(await repo.git("status", "--porcelain")).toBe("M b");
});
