import type { Head } from "../git/heads.js";
import type { DashboardFacts, Link, Outcome, Proposal, Removal, Review } from "../model/plan.js";

export interface OpenOptions {
  /** Where a repository that is named by URL is cloned. */
  cacheDir: string;
  /** Asks for no permission to write. A plan made this way is not for applying. */
  readOnly?: boolean;
  /** Where tokens and GitHub's addresses are read. By default the process's environment. */
  env?: NodeJS.ProcessEnv;
  /** Is told of long waits. */
  note?: (text: string) => void;
}

/** Where the monorepo lives and its changes are reviewed: a folder, a git remote, or GitHub. */
export interface Backend {
  /** An absolute path, or the URL. */
  location: string;
  /** The local repository in which commits are read and built. */
  directory: string;
  defaultBranch: string;
  /** The branches when it was opened. Empty also when there is no repository yet. */
  heads: Head[];
  /** Gets these files at once, where `directory` may not have them all. */
  prefetch?(blobs: string[]): Promise<void>;
  /** Absent with plain git, where a branch is all there is to a review. */
  readReviews?(): Promise<Reviews>;
  /** The web address of a file on a branch. */
  fileUrl?: (branch: string, path: string) => string;
  /** Makes sure that `directory` is a repository. Nothing is written before this is called. */
  prepare(): Promise<void>;
  /** Fast-forwards the default branch. Only creating the monorepo does this. */
  advanceDefault(from: string | null, to: string): Promise<void>;
  /** Moves each branch that is still at `from`, and returns why any other was not moved. */
  moveBranches: (moves: BranchMove[]) => Promise<Map<string, string>>;
  /**
   * Puts a proposal, whose branch is now at `tip`, before its reviewers. Throws a `BindingError`
   * when only this one is affected.
   */
  propose(proposal: Proposal, tip: string): Promise<Review>;
  /** Whether `propose` can do without the report of a proposal that keeps its branch. */
  hasReport(proposal: Proposal): Promise<boolean>;
  /** Takes back proposals and deletes their branches. Returns those that are gone. */
  withdraw(removals: Removal[]): Promise<Removal[]>;
  /** Shows the state of the monorepo, on a host that has a place for it. */
  updateDashboard?(
    outcome: Outcome,
    facts: DashboardFacts,
  ): Promise<Pick<Outcome, "dashboard" | "notices">>;
}

export interface BranchMove {
  branch: string;
  /** Null when the branch must not exist yet. */
  from: string | null;
  /** Null deletes the branch. */
  to: string | null;
}

export interface Reviews {
  /** Every pull request that ever came from one of Bindery's branches. Absent if unreadable. */
  pullRequests?: KnownPullRequest[];
  notices: string[];
}

export interface KnownPullRequest extends Link {
  branch: string;
  title: string;
  /** `declined`: somebody closed it without merging. `withdrawn`: Bindery did. */
  state: "open" | "merged" | "declined" | "withdrawn";
  /** Its last commit. */
  head: string;
  labels: string[];
  /** Absent when somebody took it out of the body. */
  metadata?: BodyMetadata;
}

/** What a pull request's body was written for. It outlives the branch. */
export interface BodyMetadata extends Pick<Proposal, "cautions"> {
  commit: string;
  /** A digest of the proposal's whole `content`. */
  digest: string;
  /** Absent when there are too many bindings to list. */
  content?: Proposal["content"];
  withdrawn?: boolean;
}

export async function deleteBranches(
  moveBranches: Backend["moveBranches"],
  removals: Removal[],
): Promise<Removal[]> {
  if (removals.length === 0) return [];
  const refusals = await moveBranches(
    removals.map(({ branch, tip }) => ({ branch, from: tip, to: null })),
  );
  return removals.filter(({ branch }) => !refusals.has(branch));
}
