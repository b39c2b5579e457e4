import type { Backend } from "../backends/backend.js";
import { RepositoryError } from "../errors.js";
import { readBlobs, readCommit } from "../git/objects.js";
import { changesOfCommits } from "../git/read-branches.js";
import { writeCommits } from "../git/write-commits.js";
import { oneLine } from "../report/plain-text.js";

/**
 * Merges each branch at its tip, and returns why any was not merged. With plain git, each becomes
 * one commit on the default branch, which must still be at `base`.
 */
export async function mergeBranches(
  backend: Backend,
  base: string | null,
  tips: Map<string, string>,
): Promise<Map<string, string>> {
  if (backend.merge) return backend.merge(tips);
  const refusals = new Map<string, string>();
  let head = base;
  for (const [branch, tip] of tips) {
    try {
      const next = await rebase(backend.directory, tip, head);
      await backend.advanceDefault(head, next);
      head = next;
    } catch (error) {
      if (!(error instanceof RepositoryError)) throw error;
      refusals.set(branch, oneLine(error.message, 500));
    }
  }
  return refusals;
}

/** It cannot conflict: a branch was planned against the base, and no two touch one folder. */
async function rebase(directory: string, tip: string, onto: string | null): Promise<string> {
  const { parent, message } = await readCommit(directory, tip);
  if (parent === onto) return tip;
  const changes = (await changesOfCommits(directory, [tip])).get(tip) ?? [];
  const texts = await readBlobs(
    directory,
    changes.flatMap(({ after }) => after ?? []),
  );
  const edits = changes.map(({ path, after }) => ({
    path,
    text: after === null ? null : (texts.shift() ?? ""),
  }));
  const [id = ""] = await writeCommits(directory, onto, [{ message, edits }]);
  return id;
}
