import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { messageOf } from "../../common/errors.js";
import { RepositoryError } from "../errors.js";
import { fastForward } from "../git/fast-forward.js";
import { askGit, gitBytes, tryGit } from "../git/git.js";
import { chooseDefaultBranch, type Head, readSymbolicRef, readHeads } from "../git/heads.js";
import { findRepository } from "../git/find-repository.js";
import type { BranchMove } from "../git/push.js";
import { removeStaleLocks, whileWritingIndex } from "../git/stale-locks.js";
import type { Backend } from "./backend.js";
import { mergeInClone, reportFiles, shellWord } from "./report-files.js";

/** A repository on this machine, which somebody may be working in. `folder` is absolute. */
export async function openLocalBackend(folder: string): Promise<Backend> {
  const found = await findRepository(folder);
  const heads = found ? await readHeads(folder) : [];
  const current = found ? await readSymbolicRef(folder, "HEAD") : "main";
  const defaultBranch = found ? await findDefault(folder, heads, current, found.bare) : "main";
  const checkedOut = heads.find((head) => head.name === defaultBranch)?.worktree;
  const worktree = found?.bare ? undefined : current === defaultBranch ? folder : checkedOut;

  const gitDirectory = found?.gitDirectory ?? join(folder, ".git");

  const mergeCommand = (branch: string): string => {
    const git = `git -C ${shellWord(worktree ?? folder)}`;
    const merge = `${git} merge --no-edit ${shellWord(branch)}`;
    return worktree ? merge : `${git} switch ${shellWord(defaultBranch)} && ${merge}`;
  };

  return {
    location: folder,
    directory: folder,
    defaultBranch,
    heads,
    async prepare() {
      await removeStaleLocks(gitDirectory, defaultBranch);
      if (found) return;
      await mkdir(folder, { recursive: true }).catch((error: unknown) => {
        throw new RepositoryError(`Cannot create ${folder}: ${messageOf(error)}`);
      });
      await gitBytes(folder, ["init", `--initial-branch=${defaultBranch}`]);
    },
    async advanceDefault(from, to) {
      if (worktree) await whileWritingIndex(gitDirectory, () => fastForward(worktree, to));
      else await gitBytes(folder, ["update-ref", `refs/heads/${defaultBranch}`, to, from ?? ""]);
    },
    ...reportFiles(gitDirectory, found?.bare ? mergeInClone : mergeCommand, (moves) =>
      updateRefs(folder, moves),
    ),
  };
}

/** A reviewer may have another branch checked out, so HEAD is only the last guess. */
async function findDefault(
  folder: string,
  heads: Head[],
  current: string | undefined,
  bare: boolean,
): Promise<string> {
  const [configured, origin] = await Promise.all([
    askGit(folder, ["config", "--get", "bindery.defaultBranch"]),
    readSymbolicRef(folder, "refs/remotes/origin/HEAD", "refs/remotes/origin/"),
  ]);
  if (configured !== undefined) {
    if (heads.some((head) => head.name === configured)) return configured;
    throw new RepositoryError(
      `bindery.defaultBranch is set to ${configured}, but ${folder} has no such branch.`,
    );
  }
  const trusted = bare || current === "master" ? current : undefined;
  return chooseDefaultBranch(folder, heads, [origin, trusted, "main", "master", current], current);
}

async function updateRefs(folder: string, moves: BranchMove[]): Promise<Map<string, string>> {
  const commands = moves.map(({ branch, from, to }) => {
    const verb = to === null ? "delete" : from === null ? "create" : "update";
    return `${[verb, `refs/heads/${branch}`, to, from].filter(Boolean).join(" ")}\n`;
  });
  const { ok, stderr } = await tryGit(folder, ["update-ref", "--stdin"], commands.join(""));
  if (ok) return new Map();
  const [only] = moves;
  if (only && moves.length === 1) {
    // Commits are reproducible, so a concurrent run may have made the same move.
    const tip = await askGit(folder, ["rev-parse", "--verify", `refs/heads/${only.branch}`]);
    return new Map(tip === only.to ? [] : [[only.branch, stderr]]);
  }

  // The transaction is all or nothing, and one branch must not stop the others.
  const refusals: [string, string][] = [];
  for (const move of moves) refusals.push(...(await updateRefs(folder, [move])));
  return new Map(refusals);
}
