import { writeCommits } from "./git/write-commits.js";
import type { BranchMove, Host } from "./hosts/host.js";
import type { Monorepo } from "./monorepo.js";
import type { BindingResult, Outcome, Plan, PullRequest, Removal } from "./plan.js";

/** Commits are stored first and branches moved after, so an interrupted run half-writes nothing. */
export async function applyPlan({ host }: Monorepo, plan: Plan): Promise<Outcome> {
  await host.prepare();
  const base = await commitSetup(host, plan);

  const writes = plan.proposals.flatMap(({ commit, ...rest }) =>
    commit ? [{ commit, ...rest }] : [],
  );
  const commits = await writeCommits(
    host.directory,
    base,
    writes.map(({ commit }) => commit),
  );
  const refusals = await move(
    host,
    writes.map(({ branch, tip }, index) => ({ branch, from: tip, to: commits[index] ?? tip })),
  );

  const pullRequests: PullRequest[] = [];
  for (const proposal of plan.proposals) {
    const { branch, action, reason, bindings, title } = proposal;
    if (refusals.has(branch)) continue;
    pullRequests.push({
      branch,
      action,
      reason,
      bindings,
      title,
      ...(await host.propose(proposal)),
    });
  }

  const settle = (result: BindingResult): BindingResult => {
    const { id, name, version, branch = "" } = result;
    const refusal = refusals.get(branch);
    if (refusal === undefined) return result;
    return { id, name, version, status: "failed", error: `Cannot write ${branch}: ${refusal}` };
  };
  return {
    defaultBranch: plan.defaultBranch,
    created: plan.setup !== null,
    platform: plan.platform.map(settle),
    packages: plan.packages.map(settle),
    pullRequests,
    // A branch may be on the list only because one of the refused ones was to replace it.
    removals: refusals.size > 0 ? [] : await remove(host, plan.removals),
    dropped: plan.dropped,
  };
}

/** Returns the commit that branches start from. */
async function commitSetup(host: Host, { base, setup }: Plan): Promise<string | null> {
  const [commit] = await writeCommits(host.directory, base, setup ? [setup] : []);
  if (commit === undefined) return base;
  await host.advanceDefault(base, commit);
  return commit;
}

async function remove(host: Host, removals: Removal[]): Promise<Removal[]> {
  const moves = removals.map(({ branch, tip }) => ({ branch, from: tip, to: null }));
  const refusals = await move(host, moves);
  const removed = removals.filter(({ branch }) => !refusals.has(branch));
  for (const removal of removed) await host.withdraw(removal);
  return removed;
}

async function move(host: Host, moves: BranchMove[]): Promise<Map<string, string>> {
  return moves.length === 0 ? new Map() : host.moveBranches(moves);
}
