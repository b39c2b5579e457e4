import type { Head } from "../git/heads.js";
import type { BranchMove } from "../git/push.js";
import type { DashboardFacts, Link, Outcome, Proposal, Removal, Review } from "../model/plan.js";

export interface OpenOptions {
  /** Where a repository that is named by URL is cloned. */
  cacheDir: string;
  /** Asks for no permission to write. A plan made this way is not for applying. */
  readOnly?: boolean;
  /** Where tokens and GitHub's addresses are read. By default the process's environment. */
  env?: NodeJS.ProcessEnv;
  /** Called with a message before a long wait. */
  note?: (text: string) => void;
}

/** Where the monorepo lives and its changes are reviewed: a folder, a git remote, or GitHub. */
export interface Backend {
  /** An absolute path, or the URL. */
  location: string;
  /** The local repository in which commits are read and built. */
  directory: string;
  defaultBranch: string;
  /** The branches at the time of opening. Empty if there is no repository yet. */
  heads: Head[];
  /** Fetches these blobs in one request, if `directory` is a partial clone. */
  prefetch?(blobs: string[]): Promise<void>;
  /** Absent with plain git, which has no pull requests. */
  readReviews?(): Promise<Reviews>;
  /** The web address of a file on a branch. */
  fileUrl?: (branch: string, path: string) => string;
  /** Makes sure that `directory` is a repository. Nothing is written before this is called. */
  prepare(): Promise<void>;
  /** Fast-forwards the default branch. Throws a `RepositoryError` if that is refused. */
  advanceDefault(from: string | null, to: string): Promise<void>;
  /** Moves each branch that is still at `from`, and returns why any other was not moved. */
  moveBranches: (moves: BranchMove[]) => Promise<Map<string, string>>;
  /**
   * Opens or updates the pull request, or writes the report file, for a branch that is now at
   * `tip`. Throws a `BindingError` if the failure affects only this proposal.
   */
  propose(proposal: Proposal, tip: string): Promise<Review>;
  /**
   * Whether the stored report of an unchanged branch is current, so it need not be printed again.
   */
  hasReport(proposal: Proposal): Promise<boolean>;
  /** Closes pull requests and deletes their branches. Returns the removals that succeeded. */
  withdraw(removals: Removal[]): Promise<Removal[]>;
  /** Merges through pull requests, and returns why any branch was not merged. Absent with plain git. */
  merge?(tips: Map<string, string>): Promise<Map<string, string>>;
  /** Whether a rule blocks the branch's pull request until it is built on the default branch's tip. */
  isBehind?(branch: string): Promise<boolean>;
  /** Rewrites the dashboard issue. Only GitHub has one. */
  updateDashboard?(
    outcome: Outcome,
    facts: DashboardFacts,
  ): Promise<Pick<Outcome, "dashboard" | "notices">>;
}

export interface Reviews {
  /**
   * Bindery's open and recent pull requests, oldest first. It adds the earlier ones of `branches`
   * that have no open one, and keeps them for later calls. Absent if they cannot be read.
   */
  pullRequestsWith?: (branches: string[]) => Promise<KnownPullRequest[]>;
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
  /** Absent if somebody deleted it from the body. */
  metadata?: BodyMetadata;
}

/** What a pull request proposed. It is hidden in the body, so it outlives the branch. */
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
