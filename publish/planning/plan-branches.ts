import { groupBy, sortBy } from "../../common/collections.js";
import type { Branch } from "../git/read-branches.js";
import { branchName, groupBranchPrefix } from "../files/layout.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import type { Proposal, Removal } from "../model/plan.js";
import type { Group } from "./group-changes.js";
import { type Draft, propose } from "./propose.js";
import type { RunChanges } from "./collect-changes.js";

/** Decides what becomes of each branch. `isDropped` tells which bindings left the manifest. */
export function planBranches(
  monorepo: Monorepo,
  run: RunChanges,
  groups: Group[],
  named: Record<string, string[]>,
  isDropped: (id: string) => boolean,
): { proposals: Draft[]; removals: Removal[] } {
  const isKnown = (id: string): boolean => run.succeeded.has(id) || isDropped(id);
  const held = monorepo.branches.filter((branch) => whyHeld(branch, isKnown) !== undefined);

  // A binding on a held branch waits for it, because a second branch would conflict with the first.
  const target = (group: Group): string =>
    held.find(({ merged, bindings }) => !merged && group.some(({ id }) => bindings.includes(id)))
      ?.name ?? ownBranch(group, named);

  const proposals = Array.from(groupBy(groups, target), ([name, [first, ...rest]]) => {
    const branch = monorepo.branches.find((other) => other.name === name);
    const reason = branch && whyHeld(branch, isKnown);
    return propose(monorepo, name, [...first, ...rest.flat()], reason, run);
  });
  const removals = monorepo.branches
    .filter((branch) => !held.includes(branch))
    .flatMap((branch) => removal(branch, proposals, monorepo, isDropped));
  return { proposals: sortBy(proposals, ({ branch }) => branch), removals };
}

/** A reference can join two named groups. The branch then takes the name that sorts first. */
function ownBranch(group: Group, named: Record<string, string[]>): string {
  const name = Object.keys(named)
    .sort()
    .find((key) => group.some(({ id }) => named[key]?.includes(id)));
  return name === undefined ? branchName(group[0].id) : groupBranchPrefix + name;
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
  if (merged) {
    // A person's new branch with no commits also looks merged, so only Bindery's names are removed.
    const ours =
      name.startsWith(groupBranchPrefix) ||
      [...published.keys()].some((id) => branchName(id) === name);
    return ours ? because("It was merged.") : [];
  }
  const successors = proposals.filter((other) =>
    other.bindings.some((id) => bindings.includes(id)),
  );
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
