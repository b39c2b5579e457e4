import type { Head } from "../git/heads.js";
import type { Proposal, Removal, Review } from "../plan.js";

/** Where the monorepo lives and its changes are reviewed: a folder, or a git remote. */
export interface Host {
  /** An absolute path, or the URL. */
  location: string;
  /** The local repository in which commits are read and built. */
  directory: string;
  defaultBranch: string;
  /** The branches when it was opened. Empty also when there is no repository yet. */
  heads: Head[];
  /** Makes sure that `directory` is a repository. Nothing is written before this is called. */
  prepare(): Promise<void>;
  /** Fast-forwards the default branch. Only creating the monorepo does this. */
  advanceDefault(from: string | null, to: string): Promise<void>;
  /** Moves each branch that is still at `from`, and returns why any other was not moved. */
  moveBranches(moves: BranchMove[]): Promise<Map<string, string>>;
  /** Puts a proposal, whose branch is in place, before its reviewers. */
  propose(proposal: Proposal): Promise<Review>;
  /** Takes back the proposal of a branch that has been removed. */
  withdraw(removal: Removal): Promise<void>;
}

export interface BranchMove {
  branch: string;
  /** Null when the branch must not exist yet. */
  from: string | null;
  /** Null deletes the branch. */
  to: string | null;
}
