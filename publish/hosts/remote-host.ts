import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { RepositoryError } from "../errors.js";
import { tryGit } from "../git/git.js";
import { chooseDefaultBranch, pointedAt, readHeads } from "../git/heads.js";
import type { BranchMove, Host } from "./host.js";
import { mergeInClone, reportFiles } from "./report-files.js";

/** `scheme://…`, or `user@host:path` as ssh writes it. */
export function isRemote(location: string): boolean {
  return /^([a-z][a-z0-9+.-]+:\/\/|\w[\w.-]*@[\w.-]+:)/i.test(location);
}

/** Any git server, through a bare clone in the cache that mirrors its branches. */
export async function openRemoteHost(url: string, cacheDir: string): Promise<Host> {
  if (/^(https?:\/\/[^/]*|[^/]+:\/\/[^/]*:[^/]*)@/i.test(url)) {
    throw new RepositoryError(
      "The repository's URL holds credentials, which git would store and show to other " +
        "processes. Take them out and use a git credential helper or an SSH key.",
    );
  }
  const key = createHash("sha256").update(url).digest("hex").slice(0, 16);
  const directory = resolve(cacheDir, "repositories", `${key}.git`);
  if (existsSync(directory)) {
    await reach(url, directory, ["fetch", "--prune", "origin", "+refs/heads/*:refs/heads/*"]);
  } else {
    await clone(url, directory);
  }

  const heads = (await readHeads(directory)).map(({ name, tip }) => ({ name, tip }));
  const advertised = await reach(url, directory, ["ls-remote", "--symref", "origin", "HEAD"]);
  const remoteHead = /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(advertised)?.[1];
  // An empty remote tells its default branch only to a clone.
  const clonedHead = await pointedAt(directory, "HEAD");
  const guesses = [remoteHead, clonedHead, "main", "master"];
  const defaultBranch = chooseDefaultBranch(url, heads, guesses, clonedHead);

  return {
    location: url,
    directory,
    defaultBranch,
    heads,
    prepare: () => Promise.resolve(),
    async advanceDefault(from, to) {
      const [refusal] = (await push(directory, [{ branch: defaultBranch, from, to }])).values();
      if (refusal === undefined) return;
      throw new RepositoryError(`Cannot push ${defaultBranch} to ${url}: ${refusal}`);
    },
    moveBranches: (moves) => push(directory, moves),
    ...reportFiles(directory, mergeInClone),
  };
}

async function reach(url: string, directory: string, args: string[]): Promise<string> {
  const { ok, stdout, stderr } = await tryGit(directory, args);
  if (!ok) throw new RepositoryError(`Cannot read ${url} from ${directory}:\n${stderr}`);
  return stdout.toString();
}

/** Under another name at first, so that an interrupted clone is never taken for a whole one. */
async function clone(url: string, directory: string): Promise<void> {
  await mkdir(dirname(directory), { recursive: true });
  const partial = await mkdtemp(`${directory}-`);
  try {
    const options = ["--bare", "--quiet", "--no-tags", "--origin=origin"];
    const { ok, stderr } = await tryGit(partial, ["clone", ...options, "--", url, "."]);
    if (!ok) throw new RepositoryError(`Cannot clone ${url}:\n${stderr}`);
    await rename(partial, directory);
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
}

/** Keeps the command line within what Windows allows. */
const refsPerPush = 100;

async function push(directory: string, moves: BranchMove[]): Promise<Map<string, string>> {
  const refusals = new Map<string, string>();
  for (let start = 0; start < moves.length; start += refsPerPush) {
    const batch = moves.slice(start, start + refsPerPush);
    const { stdout, stderr } = await tryGit(directory, [
      ...["push", "--porcelain"],
      ...batch.map(({ branch, from }) => `--force-with-lease=refs/heads/${branch}:${from ?? ""}`),
      "origin",
      ...batch.map(({ branch, to }) => `${to ?? ""}:refs/heads/${branch}`),
    ]);
    const lines = stdout.toString().matchAll(/^(.)\t\S*:refs\/heads\/(\S+)\t(.*)$/gm);
    const answers = new Map(Array.from(lines, ([, flag, name, text]) => [name, { flag, text }]));
    for (const { branch } of batch) {
      const answer = answers.get(branch);
      if (answer === undefined || answer.flag === "!") refusals.set(branch, answer?.text ?? stderr);
    }
  }
  return refusals;
}
