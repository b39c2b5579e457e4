import { pendingWorkflowNotices } from "../commit-setup.js";
import type { Branch } from "../git/read-branches.js";
import type { Host, KnownPullRequest } from "../hosts/host.js";
import type { Monorepo } from "../monorepo.js";
import type { Plan, Proposal } from "../plan.js";
import type { ReviewSettings } from "../review-settings.js";
import { admit } from "./admit.js";
import type { Outline } from "./change.js";
import { groupChanges } from "./group-changes.js";
import { planBranches } from "./plan-branches.js";
import type { Draft } from "./propose.js";
import { resumeBranches } from "./resume.js";
import type { Survey } from "./survey.js";

const defaultLimit = 10;

/** From changes to branches and their pull requests. `isDropped` tells what left the manifest. */
export async function planReviews(
  opened: Monorepo,
  survey: Survey,
  changes: Outline[],
  { groups = {}, maxOpenPullRequests, allReports = false }: ReviewSettings,
  isDropped: (id: string) => boolean,
): Promise<Pick<Plan, "proposals" | "deferred" | "removals" | "notices">> {
  const reviews = await opened.host.readReviews?.();
  const pullRequests = reviews?.pullRequests;
  const branches = opened.branches.map((branch) => settleMerged(branch, pullRequests ?? []));
  const monorepo = { ...opened, branches };

  const sets = groupChanges(changes, survey.references, groups);
  const { proposals, removals } = planBranches(monorepo, survey, sets, groups, isDropped);
  const resumed = pullRequests
    ? await resumeBranches(monorepo, pullRequests, [...proposals, ...removals])
    : [];
  const admitted = admit<Draft | Proposal>([...proposals, ...resumed], {
    branches,
    pullRequests,
    removals,
    limit: maxOpenPullRequests ?? (reviews ? defaultLimit : Infinity),
    isPublished: (id) => monorepo.published.has(id),
    isKnown: (id) => survey.settled.has(id) || isDropped(id),
  });
  const notices = [...(reviews?.notices ?? []), ...pendingWorkflowNotices(monorepo.tree.keys())];
  const completed: Proposal[] = [];
  for (const proposal of admitted.proposals)
    completed.push(await completeIfNeeded(proposal, opened.host, allReports));
  return { proposals: completed, deferred: admitted.deferred, removals, notices };
}

async function completeIfNeeded(
  { complete, ...proposal }: Proposal & Partial<Draft>,
  host: Host,
  allReports: boolean,
): Promise<Proposal> {
  const isSettled = !allReports && proposal.action === "keep" && (await host.hasReport(proposal));
  return isSettled ? proposal : { ...proposal, ...(await complete?.()) };
}

/** After a squash and a further change to the same files, only the host knows that it was merged. */
function settleMerged(branch: Branch, pullRequests: KnownPullRequest[]): Branch {
  const wasMerged = pullRequests.some(
    ({ state, head }) => state === "merged" && head === branch.tip,
  );
  return wasMerged ? { ...branch, merged: true } : branch;
}
