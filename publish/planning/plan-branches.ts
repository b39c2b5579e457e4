import { groupBy, sortBy } from "../../common/collections.js";
import type { Branch } from "../git/read-branches.js";
import { branchName } from "../files/layout.js";
import {
  isReservedBranch,
  isSharedBranch,
  retireBranchPrefix,
  workflowsBranch,
} from "../model/branch-names.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { Proposal, Removal } from "../model/plan.js";
import type { Route } from "../policy/route-changes.js";
import { type Draft, draftOf, proposeChanges, type Wanted } from "./propose.js";
import type { RunChanges } from "./collect-changes.js";

/**
 * Decides what becomes of each branch. `upkeep` has the branches that publish no binding, and
 * `isDropped` tells which bindings left the manifest.
 */
export function planBranches(
  monorepo: Monorepo,
  run: RunChanges,
  routes: Route[],
  upkeep: Wanted[],
  isDropped: (id: string) => boolean,
): { proposals: Draft[]; removals: Removal[] } {
  const isKnown = (id: string): boolean => run.succeeded.has(id) || isDropped(id);
  const carries = ({ merged, bindings }: Branch, { group }: Route): boolean =>
    !merged && group.some(({ id }) => bindings.includes(id));
  const holdOn = (branch: Branch): string | undefined => {
    // The updates on a shared branch are unrelated, so one that fails gives way to the others.
    const givesWay =
      isSharedBranch(branch.name) &&
      routes.some((route) => route.branch === branch.name || carries(branch, route));
    return whyHeld(branch, (id) => isKnown(id) || (givesWay && run.failed.has(id)));
  };
  const held = monorepo.branches.filter((branch) => holdOn(branch) !== undefined);

  function target(route: Route): string {
    // A binding on a held branch waits for it, because a second branch would conflict with the first.
    const holder = held.find((branch) => carries(branch, route));
    if (holder) return holder.name;
    const cannotJoin =
      isSharedBranch(route.branch) && held.some(({ name }) => name === route.branch);
    return cannotJoin ? branchName(route.group[0].id) : route.branch;
  }

  const changes = Array.from(groupBy(routes, target), ([name, joined]) =>
    proposeChanges(monorepo, name, joined, run),
  );
  const proposals = [...changes, ...upkeep].map((wanted) => {
    const branch = monorepo.branches.find(({ name }) => name === wanted.branch);
    return draftOf(wanted, branch, branch && holdOn(branch));
  });
  const removals = monorepo.branches
    .filter((branch) => !held.includes(branch))
    .flatMap((branch) => removal(branch, proposals, monorepo, isDropped));
  return { proposals: sortBy(proposals, ({ branch }) => branch), removals };
}

/** Why a branch may be neither moved nor removed. */
function whyHeld(branch: Branch, isKnown: (id: string) => boolean): string | undefined {
  if (branch.worktree !== undefined) {
    return `It is checked out in ${branch.worktree}. Switch to another branch there.`;
  }
  if (branch.merged) return undefined;
  if (branch.edited) return "It holds somebody else's commit. Merge it or delete it.";
  const unknown = branch.bindings.filter((id) => !isKnown(id));
  if (unknown.length === 0) return undefined;
  return (
    `It also holds ${unknown.join(", ")}, which failed or was left out of this run. ` +
    "Run them together, or merge or delete the branch."
  );
}

function removal(
  { name, tip, merged, bindings }: Branch,
  proposals: Proposal[],
  { published, defaultBranch }: Monorepo,
  isDropped: (id: string) => boolean,
): Removal[] {
  if (proposals.some((proposal) => proposal.branch === name)) return [];
  const because = (reason: string): Removal[] => [{ branch: name, tip, reason }];
  const takesOver = (other: Proposal): boolean =>
    other.bindings.some((id) => bindings.includes(id));
  if (merged) {
    // A person's new branch with no commits also looks merged, so only Bindery's names are removed.
    const ours =
      isReservedBranch(name) || [...published.keys()].some((id) => branchName(id) === name);
    return ours ? because("It was merged.") : [];
  }
  if (name === workflowsBranch) return because("The workflows need no update.");
  if (name.startsWith(retireBranchPrefix) && !proposals.some(takesOver))
    return because("Its bindings are in the manifest again, or are still needed.");
  const successors = proposals.filter(takesOver);
  if (successors.some(({ action }) => action === "hold")) return [];
  if (successors.length > 0) {
    const replacedBy = successors.map(({ branch }) => branch);
    return [
      { branch: name, tip, reason: `It is replaced by ${replacedBy.join(", ")}.`, replacedBy },
    ];
  }
  return bindings.some(isDropped)
    ? because("Its package is no longer in the manifest.")
    : because(`Its bindings no longer differ from ${defaultBranch}.`);
}
