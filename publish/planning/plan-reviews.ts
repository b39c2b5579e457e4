import { pendingWorkflowNotices } from "../apply/commit-setup.js";
import { sortBy } from "../../common/collections.js";
import type { Branch } from "../git/read-branches.js";
import type { Backend, KnownPullRequest } from "../backends/backend.js";
import { sharedBranches } from "../model/branch-names.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { Plan, Proposal } from "../model/plan.js";
import type { ReviewSettings } from "../model/review-settings.js";
import { routeChanges } from "../policy/route-changes.js";
import { proposeRetirements } from "../upkeep/retire.js";
import { proposeWorkflows } from "../upkeep/update-workflows.js";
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
  settings: ReviewSettings,
  isDropped: (id: string) => boolean,
): Promise<Pick<Plan, "proposals" | "deferred" | "removals" | "notices">> {
  const { groups, policies = {}, maxOpenPullRequests, allReports = false } = settings;
  const reviews = await opened.backend.readReviews?.();
  const pullRequests = await reviews?.pullRequestsWith?.([
    ...opened.branches.map(({ name }) => name),
    ...(settings.groupUnchangedCode && changes.length > 0 ? Object.values(sharedBranches) : []),
  ]);
  const pullRequestsWith = async (names: string[]): Promise<KnownPullRequest[]> =>
    (await reviews?.pullRequestsWith?.(names)) ?? [];
  const branches = opened.branches.map((branch) => markIfMerged(branch, pullRequests ?? []));
  const monorepo = { ...opened, branches };
  // With plain git, every branch that is not merged counts as open.
  const open = new Set(
    pullRequests?.flatMap(({ state, branch }) => (state === "open" ? branch : [])) ??
      branches.flatMap(({ merged, name }) => (merged ? [] : name)),
  );

  const sets = groupChanges(changes, run.references, groups);
  const { routes, unscheduled } = await routeChanges(monorepo, run, sets, settings, {
    open: new Set(branches.flatMap(({ name, bindings }) => (open.has(name) ? bindings : []))),
    pullRequestsWith,
  });
  const retirements = proposeRetirements(monorepo, policies, isDropped);
  const upkeep = [...retirements.wanted, ...(await proposeWorkflows(monorepo))];
  const { proposals, removals } = planBranches(monorepo, run, routes, upkeep, isDropped);
  const resumed = pullRequests
    ? await resumeBranches(monorepo, pullRequests, [...proposals, ...removals])
    : [];
  const selected = await selectProposals<Draft | Proposal>([...proposals, ...resumed], {
    open,
    pullRequestsWith,
    removals,
    limit: maxOpenPullRequests ?? (reviews ? defaultLimit : Infinity),
    isPublished: (id) => monorepo.published.has(id),
    isKnown: (id) => run.succeeded.has(id) || isDropped(id),
  });
  const notices = [...(reviews?.notices ?? []), ...pendingWorkflowNotices(monorepo.tree.keys())];
  const completed: Proposal[] = [];
  for (const proposal of selected.proposals)
    completed.push(
      await completeIfNeeded(
        await rebuildIfBehind(proposal, opened.backend),
        opened.backend,
        allReports,
      ),
    );
  const deferred = sortBy(
    [...selected.deferred, ...unscheduled, ...retirements.waiting],
    ({ branch }) => branch,
  );
  return { proposals: completed, deferred, removals, notices };
}

/** Where branches must be up to date, nobody would press "Update branch" for one that merges itself. */
async function rebuildIfBehind<T extends Proposal>(proposal: T, backend: Backend): Promise<T> {
  const isBehind =
    proposal.automerge && proposal.action === "keep" && (await backend.isBehind?.(proposal.branch));
  return isBehind ? { ...proposal, action: "replace" } : proposal;
}

async function completeIfNeeded(
  { complete, ...proposal }: Proposal & Partial<Draft>,
  backend: Backend,
  allReports: boolean,
): Promise<Proposal> {
  const { action } = proposal;
  const isUpToDate = !allReports && action === "keep" && (await backend.hasReport(proposal));
  if (isUpToDate || !complete) return proposal;
  const { report, commit } = await complete();
  return { ...proposal, report, ...((action === "create" || action === "replace") && { commit }) };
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
