import { branchPrefix, recordFile, splitBindingPath } from "../files/layout.js";
import { askGit, gitBytes, gitLines } from "./git.js";
import type { Head } from "./heads.js";
import { identity } from "./write-commits.js";

/** A file's blob IDs before and after. Null where there is no file. */
export interface BlobChange {
  path: string;
  before: string | null;
  after: string | null;
}

/** A branch under `bindery/`, as it stands against the default branch. */
export interface Branch extends Head {
  /** Its history or, after a squash or rebase, its content is on the default branch. */
  merged: boolean;
  /** Somebody has changed it: it is no longer a single commit by Bindery. */
  edited: boolean;
  changes: BlobChange[];
  /** IDs of the bindings that it would publish. */
  bindings: string[];
}

/** Runs git twice for all the unedited branches together, and twice more for each edited one. */
export async function readBranches(
  directory: string,
  heads: Head[],
  base: string,
  tree: Map<string, string>,
): Promise<Branch[]> {
  const ours = heads.filter((head) => head.name.startsWith(branchPrefix));
  if (ours.length === 0) return [];
  const unmerged = await unmergedCommits(directory, ours, base);
  const own = ours.map((head) => head.tip).filter((tip) => unmerged.get(tip) === "own");
  const ownChanges = await changesOfCommits(directory, own);

  const branches: Branch[] = [];
  for (const head of ours) {
    const edited = unmerged.get(head.tip) === "other";
    const changes = edited
      ? await changesSinceFork(directory, base, head.tip)
      : (ownChanges.get(head.tip) ?? []);
    const merged =
      !unmerged.has(head.tip) ||
      (changes.length > 0 &&
        changes.every(({ path, after }) => (tree.get(path) ?? null) === after));
    const bindings = changes
      .map(({ path }) => splitBindingPath(path))
      .flatMap((place) => (place?.file === recordFile ? [place.id] : []));
    branches.push({ ...head, merged, edited, changes, bindings });
  }
  return branches;
}

/** Amending or rebasing changes the committer, so that counts as somebody else's work too. */
async function unmergedCommits(
  directory: string,
  heads: Head[],
  base: string,
): Promise<Map<string, "own" | "other">> {
  const range = `${[...heads.map((head) => head.tip), `^${base}`].join("\n")}\n`;
  const lines = await gitLines(directory, ["rev-list", "--format=%H\t%P\t%ce", "--stdin"], range);
  const commits = lines.filter((line) => line.includes("\t")).map((line) => line.split("\t"));
  const ids = new Set(commits.map(([id]) => id));
  return new Map(
    commits.map(([id = "", parent = "", committer]) => {
      const own = committer === identity.email && /^\w+$/.test(parent) && !ids.has(parent);
      return [id, own ? "own" : "other"];
    }),
  );
}

const diffTree = ["diff-tree", "-r", "-z", "--no-renames"];

/** By commit, in the order given. A merge has none. `only` has git's patterns for paths. */
export async function changesOfCommits(
  directory: string,
  commits: string[],
  only: string[] = [],
): Promise<Map<string, BlobChange[]>> {
  if (commits.length === 0) return new Map();
  const args = [...diffTree, "--root", "--stdin", "--", ...only];
  return parseDiff(await gitBytes(directory, args, `${commits.join("\n")}\n`));
}

/** Every version that the files matching `only` have had up to `base`, newest first. */
export async function versionsInHistory(
  directory: string,
  base: string,
  only: string[],
): Promise<{ commit: string; path: string; blob: string }[]> {
  const commits = await gitLines(directory, ["rev-list", "--topo-order", base]);
  return [...(await changesOfCommits(directory, commits, only))].flatMap(([commit, changes]) =>
    changes.flatMap(({ path, after }) => (after === null ? [] : { commit, path, blob: after })),
  );
}

async function changesSinceFork(
  directory: string,
  base: string,
  tip: string,
): Promise<BlobChange[]> {
  const fork = await askGit(directory, ["merge-base", base, tip]);
  if (fork === undefined) return [];
  return [...parseDiff(await gitBytes(directory, [...diffTree, fork, tip])).values()].flat();
}

/** Parses `diff-tree -z`, which prints each commit's ID before its changes. */
function parseDiff(output: Buffer): Map<string, BlobChange[]> {
  const orNull = (id: string): string | null => (/^0+$/.test(id) ? null : id);
  let current: BlobChange[] = [];
  const changes = new Map([["", current]]);
  const records = output.toString().matchAll(/:\d+ \d+ (\w+) (\w+) \w+\0([^\0]+)\0|(\w+)\0/g);
  for (const [, before = "", after = "", path = "", commit] of records) {
    if (commit) changes.set(commit, (current = []));
    else current.push({ path, before: orNull(before), after: orNull(after) });
  }
  return changes;
}
