import { commitSetup, pendingWorkflowNotices } from "./commit-setup.js";
import { mergeBranches } from "./merge-branches.js";
import { BindingError } from "../errors.js";
import { writeCommits } from "../git/write-commits.js";
import type { Backend } from "../backends/backend.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { BindingResult, Outcome, Plan, Proposal, PullRequest } from "../model/plan.js";

/**
 * Writes commits, moves branches, opens pull requests, closes obsolete ones and merges, in that
 * order. Each step shows in the repository, so the next run can finish an interrupted one.
 */
export async function applyPlan({ backend }: Monorepo, plan: Plan): Promise<Outcome> {
  await backend.prepare();
  const setup = await commitSetup(backend, plan);
  const { tips, errors } = await writeBranches(backend, setup.base, plan.proposals);

  const proposed: PullRequest[] = [];
  const toMerge = new Map<string, string>();
  for (const proposal of plan.proposals) {
    const { branch, action, reason, bindings, title, notMerged } = proposal;
    const tip = tips.get(branch) ?? proposal.tip ?? "";
    if (errors.has(branch)) continue;
    try {
      const review = await backend.propose(proposal, tip);
      proposed.push({ branch, action, reason, bindings, title, notMerged, ...review });
      if (proposal.automerge) toMerge.set(branch, tip);
    } catch (error) {
      if (!(error instanceof BindingError)) throw error;
      errors.set(branch, error.message);
    }
  }
  // A branch stays until those that replace it are up for review.
  const removals = await backend.withdraw(
    plan.removals.filter(({ replacedBy = [] }) => !replacedBy.some((branch) => errors.has(branch))),
  );
  const refusals = await mergeBranches(backend, setup.base, toMerge);
  const isMerged = ({ branch }: PullRequest): boolean =>
    toMerge.has(branch) && !refusals.has(branch);
  const merged = proposed.filter(isMerged);
  await backend.withdraw(
    merged.map(({ branch }) => ({
      branch,
      tip: toMerge.get(branch) ?? "",
      reason: "It was merged.",
    })),
  );

  const withError = (result: BindingResult): BindingResult => {
    const { id, name, version, branch = "" } = result;
    const error = errors.get(branch);
    return error === undefined ? result : { id, name, version, status: "failed", error };
  };
  const reported = new Set([...plan.platform, ...plan.packages].map(({ branch }) => branch));
  const outcome: Outcome = {
    defaultBranch: plan.defaultBranch,
    created: plan.setup !== null,
    platform: plan.platform.map(withError),
    packages: plan.packages.map(withError),
    pullRequests: proposed
      .filter((each) => !isMerged(each))
      .map((each) => ({ ...each, notMerged: refusals.get(each.branch) ?? each.notMerged })),
    // Their report files are gone with their branches.
    merged: merged.map((each) => ({ ...each, reportFile: undefined, mergeCommand: undefined })),
    deferred: plan.deferred,
    removals,
    dropped: plan.dropped,
    notices: [
      ...plan.notices,
      ...pendingWorkflowNotices(setup.paths),
      ...[...errors].flatMap(([branch, error]) => (reported.has(branch) ? [] : [error])),
    ],
  };
  return { ...outcome, ...(await backend.updateDashboard?.(outcome, plan.dashboard)) };
}

/** Returns, by branch, each new commit and the reason for each branch that could not be moved. */
async function writeBranches(
  backend: Backend,
  base: string | null,
  proposals: Proposal[],
): Promise<Record<"tips" | "errors", Map<string, string>>> {
  const writes = proposals.flatMap(({ branch, tip, commit }) =>
    commit ? [{ branch, tip, commit }] : [],
  );
  const commits = await writeCommits(
    backend.directory,
    base,
    writes.map(({ commit }) => commit),
  );
  const moves = writes.map(({ branch, tip }, at) => ({ branch, from: tip, to: commits[at] ?? "" }));
  const refusals = moves.length === 0 ? [] : await backend.moveBranches(moves);
  return {
    tips: new Map(moves.map(({ branch, to }) => [branch, to])),
    errors: new Map([...refusals].map(([branch, why]) => [branch, describeRefusal(branch, why)])),
  };
}

function describeRefusal(branch: string, why: string): string {
  const fix = /create or update workflow/.test(why)
    ? "Give the token write access to workflows. "
    : "";
  return `${fix}Cannot write ${branch}: ${why}`;
}
