// Bindery's branches that are not named after a binding. Each has a hyphen, which no ID has.
import { branchName, branchPrefix, groupBranchPrefix } from "../files/layout.js";

/** For updates that change no F#. Those that merge themselves must not wait for the others. */
export const sharedBranches = {
  reviewed: `${branchPrefix}unchanged-code`,
  automerged: `${branchPrefix}unchanged-code-automerge`,
};
export const retireBranchPrefix = `${branchPrefix}retire-`;
export const workflowsBranch = `${branchPrefix}update-workflows`;

export function isSharedBranch(name: string): boolean {
  return Object.values(sharedBranches).includes(name);
}

export function retireBranch(id: string): string {
  return retireBranchPrefix + branchName(id).slice(branchPrefix.length);
}

export function isReservedBranch(name: string): boolean {
  const hasPrefix = [groupBranchPrefix, retireBranchPrefix].some((each) => name.startsWith(each));
  return hasPrefix || isSharedBranch(name) || name === workflowsBranch;
}
