import { pendingWorkflowNotices } from "../apply/commit-setup.js";
import type { Branch } from "../git/read-branches.js";
import type { Backend, KnownPullRequest } from "../backends/backend.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { Plan, Proposal } from "../model/plan.js";
import type { ReviewSettings } from "../model/review-settings.js";
import { selectProposals } from "./select-proposals.js";
import type { ChangeSummary } from "./change.js";
import { groupChanges } from "./group-changes.js";
import { planBranches } from "./plan-branches.js";
import type { Draft } from "./propose.js";
import { resumeBranches } from "./resume-branches.js";
import type { RunChanges } from "./collect-changes.js";

const defaultLimit = 10;

/** Plans the branches and pull requests for the changes. `isDropped`: it has left the manifest. */
export async function planReviews(
  opened: Monorepo,
  run: RunChanges,
  changes: ChangeSummary[],
  { groups = {}, maxOpenPullRequests, allReports = false }: ReviewSettings,
  isDropped: (id: string) => boolean,
): Promise<Pick<Plan, "proposals" | "deferred" | "removals" | "notices">> {
  const reviews = await opened.backend.readReviews?.();
  const pullRequests = reviews?.pullRequests;
  const branches = opened.branches.map((branch) => markIfMerged(branch, pullRequests ?? []));
  const monorepo = { ...opened, branches };

  const sets = groupChanges(changes, run.references, groups);
  const { proposals, removals } = planBranches(monorepo, run, sets, groups, isDropped);
  const resumed = pullRequests
    ? await resumeBranches(monorepo, pullRequests, [...proposals, ...removals])
    : [];
  const selected = selectProposals<Draft | Proposal>([...proposals, ...resumed], {
    branches,
    pullRequests,
    removals,
    limit: maxOpenPullRequests ?? (reviews ? defaultLimit : Infinity),
    isPublished: (id) => monorepo.published.has(id),
    isKnown: (id) => run.succeeded.has(id) || isDropped(id),
  });
  const notices = [...(reviews?.notices ?? []), ...pendingWorkflowNotices(monorepo.tree.keys())];
  const completed: Proposal[] = [];
  for (const proposal of selected.proposals)
    completed.push(await completeIfNeeded(proposal, opened.backend, allReports));
  return { proposals: completed, deferred: selected.deferred, removals, notices };
}

async function completeIfNeeded(
  { complete, ...proposal }: Proposal & Partial<Draft>,
  backend: Backend,
  allReports: boolean,
): Promise<Proposal> {
  const isUpToDate =
    !allReports && proposal.action === "keep" && (await backend.hasReport(proposal));
  return isUpToDate ? proposal : { ...proposal, ...(await complete?.()) };
}

/**
 * After a squash merge and a later change to the same files, only GitHub knows that it was merged.
 */
function markIfMerged(branch: Branch, pullRequests: KnownPullRequest[]): Branch {
  const wasMerged = pullRequests.some(
    ({ state, head }) => state === "merged" && head === branch.tip,
  );
  return wasMerged ? { ...branch, merged: true } : branch;
}
