import { lstat, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { askGit, gitBytes, tryGit } from "./git.js";
import { readTree } from "./objects.js";

/** Uses `git merge`, which updates the working tree and never overwrites uncommitted work. */
export async function fastForward(worktree: string, to: string): Promise<void> {
  const merge = ["merge", "--ff-only", "--no-autostash", "--no-verify-signatures", to];
  if ((await tryGit(worktree, merge)).ok) return;
  await removeLeftovers(worktree, to);
  try {
    await gitBytes(worktree, merge);
  } catch (error) {
    await removeLeftovers(worktree, to);
    throw error;
  }
}

/**
 * A merge that Ctrl-C or a full disk stopped leaves files, which block every later merge.
 * A file is removed only if its content is a prefix of what the commit has at that path.
 */
async function removeLeftovers(worktree: string, commit: string): Promise<void> {
  const tree = await readTree(worktree, commit);
  const head = await askGit(worktree, ["rev-parse", "--verify", "HEAD"]);
  const current = head === undefined ? undefined : await readTree(worktree, head);
  const unstaged = await gitBytes(worktree, ["ls-files", "--others", "--modified", "-z"]);
  for (const path of unstaged.toString().split("\0")) {
    const blob = tree.get(path);
    const file = join(worktree, path);
    if (blob === undefined || blob === current?.get(path)) continue;
    if (!(await lstat(file).catch(() => undefined))?.isFile()) continue;
    // With the line ends that a checkout gives it.
    const whole = await gitBytes(worktree, ["cat-file", "--filters", `--path=${path}`, blob]);
    const written = await readFile(file);
    if (written.equals(whole.subarray(0, written.length))) await rm(file);
  }
}
