import { publishedChecksum } from "../monorepo/published-checksum.js";
import { pathInBinding } from "../files/layout.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import { findProposed, isProposed, withProposedFiles } from "../monorepo/open-branches.js";
import { lastRelease } from "../monorepo/taken-back.js";
import type { Candidate } from "../model/request.js";
import type { Changes } from "./broken-references.js";
import type { Change, ChangeSummary } from "./change.js";
import { findChange } from "./find-change.js";
import { shipsTheSame } from "./ships-with.js";

/**
 * The change for an `asProposed` candidate. If the default branch still has the files that the
 * change was based on, the branch's record describes it, and no large file is read.
 */
export async function findChangeOnBranch(
  monorepo: Monorepo,
  candidate: Candidate,
  platform: boolean,
  others?: Changes,
): Promise<ChangeSummary | undefined> {
  // The branch may be merged between the stages of a run.
  const isPublished = candidate.asProposed === publishedChecksum(monorepo, candidate.binding.id);
  if (isPublished && !isProposed(monorepo, candidate)) return undefined;

  const { id, branch, record } = findProposed(monorepo, candidate);
  const recompute = async (): Promise<Change | undefined> =>
    findChange(monorepo, await withProposedFiles(monorepo, candidate), platform, others);
  const edits = branch.changes.filter(({ path }) => path.startsWith(pathInBinding(id, "")));
  const previous = lastRelease(monorepo, id);
  const isStillValid =
    !branch.edited &&
    edits.every(({ path, before }) => (monorepo.tree.get(path) ?? null) === before) &&
    (previous ? !!record.changes && !!previous.shipsWith : !record.changes) &&
    shipsTheSame(monorepo, record, candidate.shipsWith);
  if (!isStillValid) return recompute();

  const { version, files, changes: counts } = record;
  async function load(): Promise<Change> {
    const change = await recompute();
    if (!change) throw new Error(`${branch.name} proposes ${id} as it is already published.`);
    return change;
  }
  const update = counts && previous && { counts, previous };
  return { ...candidate, id, version, files, update, edits, load };
}
