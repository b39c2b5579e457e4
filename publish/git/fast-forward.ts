import { lstat, readFile, rm, stat, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { askGit, gitBytes, gitLines, tryGit } from "./git.js";
import { readTree } from "./objects.js";
import { isOfCheckout } from "./stale-locks.js";

/**
 * Uses `git merge`, which updates the working tree and never overwrites uncommitted work. One that
 * a kill or a full disk stopped leaves files, which block every later merge. A tracked one looks
 * like a person's edit, so a mark records which commit was being written, and when.
 */
export async function fastForward(worktree: string, to: string): Promise<void> {
  const [path = ""] = await gitLines(worktree, ["rev-parse", "--git-path", "bindery-merging"]);
  const mark = resolve(worktree, path);
  await undoMarkedMerge(worktree, mark);

  async function merge(): Promise<void> {
    // With an edit in the way git writes nothing, and a mark could only blame it for that edit.
    const edits = await findPartsOf(worktree, to, "--modified");
    if (edits.length === 0) await writeFile(mark, to).catch(() => undefined);
    try {
      await gitBytes(worktree, [
        "merge",
        "--ff-only",
        "--no-autostash",
        "--no-verify-signatures",
        to,
      ]);
    } catch (error) {
      await undoMarkedMerge(worktree, mark);
      // These need no mark, as the commit has all that they hold.
      for (const added of await findPartsOf(worktree, to, "--others"))
        await rm(join(worktree, added));
      throw error;
    }
    await rm(mark, { force: true });
  }
  await merge().catch(merge);
}

async function undoMarkedMerge(worktree: string, mark: string): Promise<void> {
  const marked = await stat(mark).catch(() => undefined);
  if (!marked) return;
  const commit = await readFile(mark, "utf8");
  if (/^\w+$/.test(commit) && (await tryGit(worktree, ["cat-file", "-e", commit])).ok) {
    for (const path of await findPartsOf(worktree, commit, "--modified", "--others")) {
      const file = join(worktree, path);
      if (!isOfCheckout((await lstat(file)).mtimeMs, marked.mtimeMs)) continue;
      await rm(file);
      // It restores a tracked file. If that fails, a missing one blocks no merge.
      await tryGit(worktree, ["checkout-index", "--index", "--", path]);
    }
  }
  await rm(mark, { force: true });
}

/** The files of those kinds that `commit` changes, and that hold the start of its text or all of it. */
async function findPartsOf(
  worktree: string,
  commit: string,
  ...kinds: ("--modified" | "--others")[]
): Promise<string[]> {
  const unstaged = (await gitBytes(worktree, ["ls-files", ...kinds, "-z"])).toString();
  if (unstaged === "") return [];
  const tree = await readTree(worktree, commit);
  const head = await askGit(worktree, ["rev-parse", "--verify", "HEAD"]);
  const current = head === undefined ? undefined : await readTree(worktree, head);
  const parts: string[] = [];
  for (const path of new Set(unstaged.split("\0"))) {
    const blob = tree.get(path);
    const file = join(worktree, path);
    if (blob === undefined || blob === current?.get(path)) continue;
    if (!(await lstat(file).catch(() => undefined))?.isFile()) continue;
    // With the line ends that a checkout gives it.
    const whole = await gitBytes(worktree, ["cat-file", "--filters", `--path=${path}`, blob]);
    const written = await readFile(file);
    if (written.equals(whole.subarray(0, written.length))) parts.push(path);
  }
  return parts;
}
