import { RepositoryError } from "../errors.js";
import { branchPrefix } from "../files/layout.js";
import { askGit, gitBytes } from "./git.js";

/** A local branch. */
export interface Head {
  name: string;
  tip: string;
  /** The working tree that has it checked out. */
  worktree?: string;
}

export async function readHeads(directory: string): Promise<Head[]> {
  const format = "--format=%(refname:lstrip=2)%00%(objectname)%00%(worktreepath)%00";
  const listing = await gitBytes(directory, ["for-each-ref", format, "refs/heads"]);
  return Array.from(
    listing.toString().matchAll(/([^\0]+)\0(\w+)\0([^\0]*)\0\n/g),
    ([, name = "", tip = "", worktree]) => ({ name, tip, worktree: worktree || undefined }),
  );
}

/** The branch that a symbolic ref points at, without `prefix`. It may have no commit yet. */
export async function readSymbolicRef(
  directory: string,
  ref: string,
  prefix = "refs/heads/",
): Promise<string | undefined> {
  return (await askGit(directory, ["symbolic-ref", "--quiet", ref]))?.slice(prefix.length);
}

/**
 * The first of `guesses` that exists, else the only branch there is. With no branches at all,
 * `current` is the one that the first commit will start.
 */
export function chooseDefaultBranch(
  location: string,
  heads: Head[],
  guesses: (string | undefined)[],
  current: string | undefined,
): string {
  const names = heads.map((head) => head.name).filter((name) => !name.startsWith(branchPrefix));
  if (heads.length === 0) return current ?? "main";
  const chosen = guesses.find((guess) => guess !== undefined && names.includes(guess));
  const only = names.length === 1 ? names[0] : undefined;
  const name = chosen ?? only;
  if (name !== undefined) return name;
  throw new RepositoryError(
    `Cannot tell which branch of ${location} is the default one. Point HEAD at it and run again.`,
  );
}
