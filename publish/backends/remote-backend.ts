import { RepositoryError, WorkflowsRefused } from "../errors.js";
import { chooseDefaultBranch, readSymbolicRef, readHeads } from "../git/heads.js";
import { mirror, prefetch } from "../git/mirror.js";
import { tryGitWithRetries, type Remote } from "../git/remote.js";
import type { BranchMove, Backend } from "./backend.js";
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
    prepare: () => Promise.resolve(),
    async advanceDefault(from, to) {
      const [refusal] = (await moveBranches([{ branch: defaultBranch, from, to }])).values();
      if (refusal === undefined) return;
      const message = `Cannot push ${defaultBranch} to ${url}: ${refusal}`;
      if (/create or update workflow/.test(refusal)) throw new WorkflowsRefused(message);
      throw new RepositoryError(
        /protected branch|rule violation/.test(refusal)
          ? `${message}\nThe first run commits the shared files there. Let the token bypass the branch's rules for that one run.`
          : message,
      );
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

/** Keeps the command line within what Windows allows. */
const refsPerPush = 100;

async function push(
  remote: Remote,
  directory: string,
  moves: BranchMove[],
): Promise<Map<string, string>> {
  const refusals = new Map<string, string>();
  for (let start = 0; start < moves.length; start += refsPerPush) {
    const batch = moves.slice(start, start + refsPerPush);
    const { stdout, stderr } = await tryGitWithRetries(remote, directory, [
      // To build a thin pack, a partial clone would first have to fetch the old files.
      ...["push", "--porcelain", remote.partial ? "--no-thin" : "--thin"],
      ...batch.map(({ branch, from }) => `--force-with-lease=refs/heads/${branch}:${from ?? ""}`),
      "origin",
      ...batch.map(({ branch, to }) => `${to ?? ""}:refs/heads/${branch}`),
    ]);
    const lines = stdout.toString().matchAll(/^(.)\t\S*:refs\/heads\/(\S+)\t(.*)$/gm);
    const answers = new Map(Array.from(lines, ([, flag, name, text]) => [name, { flag, text }]));
    // A server's hook or branch rule gives its reason on stderr, not in the porcelain output.
    const remarks = stderr.match(/^remote: \S.*\S/gm)?.slice(0, 10) ?? [];
    for (const { branch } of batch) {
      const answer = answers.get(branch);
      if (answer === undefined) refusals.set(branch, stderr);
      else if (answer.flag === "!") refusals.set(branch, [answer.text, ...remarks].join("\n"));
    }
  }
  return refusals;
}
