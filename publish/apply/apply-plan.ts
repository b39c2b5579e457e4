import { commitSetup, pendingWorkflowNotices } from "./commit-setup.js";
import { BindingError } from "../errors.js";
import { writeCommits } from "../git/write-commits.js";
import type { Backend } from "../backends/backend.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { BindingResult, Outcome, Plan, Proposal, PullRequest } from "../model/plan.js";

/**
 * Writes commits, moves branches, opens pull requests and closes obsolete ones, in that order. Each
 * step shows in the repository, so the next run can finish an interrupted one.
 */
export async function applyPlan({ backend }: Monorepo, plan: Plan): Promise<Outcome> {
  await backend.prepare();
  const setup = await commitSetup(backend, plan);
  const { tips, errors } = await writeBranches(backend, setup.base, plan.proposals);

  const pullRequests: PullRequest[] = [];
  for (const proposal of plan.proposals) {
    const { branch, action, reason, bindings, title, tip } = proposal;
    if (errors.has(branch)) continue;
    try {
      const review = await backend.propose(proposal, tips.get(branch) ?? tip ?? "");
      pullRequests.push({ branch, action, reason, bindings, title, ...review });
    } catch (error) {
      if (!(error instanceof BindingError)) throw error;
      errors.set(branch, error.message);
    }
  }
  // A branch stays until those that replace it are up for review.
  const removals = await backend.withdraw(
    plan.removals.filter(({ replacedBy = [] }) => !replacedBy.some((branch) => errors.has(branch))),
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
    pullRequests,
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
    errors: new Map(
      [...refusals].map(([branch, why]) => [branch, `Cannot write ${branch}: ${why}`]),
    ),
  };
}
