import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { RepositoryError } from "../errors.js";
import { markAsClone } from "./damaged-clone.js";
import { askGit, tryGit, useCredential } from "./git.js";
import { tryGitWithRetries, type Remote } from "./remote.js";

/** Brings a bare clone in the cache up to date with a remote's branches, and returns its path. */
export async function mirror(remote: Remote, cacheDir: string): Promise<string> {
  const key = createHash("sha256").update(remote.url).digest("hex").slice(0, 16);
  const name = `${key}${remote.partial ? "-partial" : ""}.git`;
  const directory = resolve(cacheDir, "repositories", name);
  useCredential(directory, remote.credential);
  markAsClone(directory);
  const cached = existsSync(directory);
  const fetch = ["fetch", "--prune", "--no-tags", "origin", "+refs/heads/*:refs/heads/*"];
  // A run that was killed can leave locks behind, with which no fetch would ever succeed again.
  if (
    !cached ||
    !(await isCloneOf(remote, directory)) ||
    !(await tryGitWithRetries(remote, directory, fetch)).ok
  )
    await clone(remote, directory, cached);
  return directory;
}

/** If the clone is broken, git looks in the parent folders and may find some other repository. */
async function isCloneOf({ url }: Remote, directory: string): Promise<boolean> {
  const [place, origin] = await Promise.all([
    askGit(directory, ["rev-parse", "--git-dir"]),
    askGit(directory, ["config", "--local", "--get", "remote.origin.url"]),
  ]);
  return place === "." && origin === url;
}

/** Fetches blobs in one request, not one each. If it fails, git still fetches them on first use. */
export async function prefetch(directory: string, blobs: string[]): Promise<void> {
  if (blobs.length === 0) return;
  // With negotiation, the server would assume that the clone has the blobs of its commits.
  const fetch = ["-c", "fetch.negotiationAlgorithm=noop", "fetch", "--filter=blob:none"];
  const options = ["--no-tags", "--no-write-fetch-head", "--stdin"];
  await tryGit(directory, [...fetch, ...options, "origin"], `${blobs.join("\n")}\n`);
}

/** Clones into a temporary folder and renames it, so that an interrupted clone is never used. */
async function clone(remote: Remote, directory: string, replace: boolean): Promise<void> {
  await mkdir(dirname(directory), { recursive: true });
  const fresh = await mkdtemp(`${directory}-`);
  useCredential(fresh, remote.credential);
  try {
    const options = ["--bare", "--quiet", "--no-tags", "--origin=origin"];
    // `binding.json` is small and always read. The F# and `api.json` are large, and are mostly
    // compared by blob ID.
    if (remote.partial) options.push("--filter=blob:limit=32k");
    const { ok, stderr } = await tryGitWithRetries(remote, fresh, [
      "clone",
      ...options,
      "--",
      remote.url,
      ".",
    ]);
    if (!ok) throw new RepositoryError(`Cannot clone ${remote.url}:\n${stderr}`);
    if (replace) await rm(directory, { recursive: true, force: true });
    await rename(fresh, directory).catch((error: unknown) => {
      // Another run that shares the cache may have been quicker.
      if (!existsSync(directory)) throw error;
    });
  } finally {
    useCredential(fresh, undefined);
    await rm(fresh, { recursive: true, force: true });
  }
}
