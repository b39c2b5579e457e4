import { fileURLToPath } from "node:url";
import { RepositoryError, WorkflowsRefused } from "../errors.js";
import { findRepository } from "../git/find-repository.js";
import { removeStaleLocks } from "../git/stale-locks.js";
import { chooseDefaultBranch, readSymbolicRef, readHeads } from "../git/heads.js";
import { mirror, prefetch } from "../git/mirror.js";
import { push } from "../git/push.js";
import { tryGitWithRetries, type Remote } from "../git/remote.js";
import type { Backend } from "./backend.js";
import { mergeInClone, reportFiles } from "./report-files.js";

/** Any git server, through a bare clone in the cache that mirrors its branches. */
export async function openRemoteBackend(remote: Remote, cacheDir: string): Promise<Backend> {
  const { url } = remote;
  const directory = await mirror(remote, cacheDir);
  const heads = (await readHeads(directory)).map(({ name, tip }) => ({ name, tip }));
  const advertised = await listRemote(remote, directory, ["--symref", "origin", "HEAD"]);
  const remoteHead = /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(advertised)?.[1];
  // `ls-remote` does not show the default branch of an empty remote, but a clone records it.
  const clonedHead = remoteHead ?? (await readSymbolicRef(directory, "HEAD"));
  const guesses = [clonedHead, "main", "master"];
  const defaultBranch = chooseDefaultBranch(url, heads, guesses, clonedHead);
  const moveBranches: Backend["moveBranches"] = (moves) => push(remote, directory, moves);

  return {
    location: url,
    directory,
    defaultBranch,
    heads,
    prefetch: remote.partial ? (blobs) => prefetch(directory, blobs) : undefined,
    async prepare() {
      // With a `file:` URL, the kill of a run also hits the git that receives its push.
      const served = url.startsWith("file:")
        ? await findRepository(fileURLToPath(url)).catch(() => undefined)
        : undefined;
      if (served) await removeStaleLocks(served.gitDirectory, defaultBranch);
    },
    async advanceDefault(from, to) {
      const [refusal] = (await moveBranches([{ branch: defaultBranch, from, to }])).values();
      if (refusal === undefined) return;
      const message = `Cannot push ${defaultBranch} to ${url}: ${refusal}`;
      if (/create or update workflow/.test(refusal)) throw new WorkflowsRefused(message);
      throw new RepositoryError(message);
    },
    ...reportFiles(directory, mergeInClone, moveBranches),
  };
}

export async function listRemote(
  remote: Remote,
  directory: string,
  args: string[],
): Promise<string> {
  const { ok, stdout, stderr } = await tryGitWithRetries(remote, directory, ["ls-remote", ...args]);
  if (!ok) throw new RepositoryError(`Cannot read ${remote.url} from ${directory}:\n${stderr}`);
  return stdout.toString();
}
