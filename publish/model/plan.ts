import type { ReviewSettings } from "./review-settings.js";

/** Everything that a run would do, as plain JSON. A dry run prints it and stops. */
export interface Plan {
  defaultBranch: string;
  /** The default branch's commit that the plan was made from. Null when there is none yet. */
  base: string | null;
  /** The commit that creates the monorepo on the default branch. */
  setup: Commit | null;
  platform: BindingResult[];
  /** One for each candidate and each failure, sorted by ID. */
  packages: BindingResult[];
  proposals: Proposal[];
  deferred: Deferred[];
  removals: Removal[];
  /** IDs that are published but no longer in the manifest. Their retirement is proposed. */
  dropped: string[];
  /** What a maintainer should know or do about the repository itself. */
  notices: string[];
  dashboard: DashboardFacts;
}

/** What the dashboard needs besides the outcome. */
export interface DashboardFacts extends Pick<
  ReviewSettings,
  "youngReleases" | "newerMajors" | "runFlags"
> {
  /** The ID of every package in the manifest. */
  listed?: string[];
}

/** Measured against the default branch, so a binding stays `new` until its branch is merged. */
export type Status = "new" | "updated" | "unchanged" | "failed";

export interface BindingResult {
  id: string;
  /** The npm package's name and version. */
  name: string;
  version?: string;
  status: Status;
  /** The binding's own version, once its branch is merged. */
  bindingVersion?: string;
  /** Set when it is `updated`. */
  changes?: ChangeCounts;
  /** The branch that proposes it. Absent if the change is deferred, or is part of `Plan.setup`. */
  branch?: string;
  /** Set when it is `failed`. */
  error?: string;
}

export type Bump = "major" | "minor" | "patch";

export interface ChangeCounts {
  bump: Bump;
  /** This and the next two count mappings. */
  added: number;
  removed: number;
  changed: number;
  /**
   * The rest count declarations. Each has one effect, and may also be a regression or an
   * improvement.
   */
  breaking: number;
  /** Absent in a `binding.json` from an earlier version of Bindery. */
  unusual?: number;
  runtime: number;
  additive: number;
  documentation: number;
  regressions: number;
  improvements: number;
}

/** One branch, and the pull request that goes with it. */
export interface Proposal extends Partial<Link> {
  branch: string;
  /** `keep`: the branch already has this change. `hold`: it differs, but may not be overwritten. */
  action: "create" | "replace" | "keep" | "hold";
  /** Why it is held, and what would release it. */
  reason?: string;
  /** The branch's commit when the plan was made. */
  tip: string | null;
  /** IDs, dependencies first. */
  bindings: string[];
  title: string;
  /** Markdown. Absent if the backend already has this report. */
  report?: string;
  /** A digest of the report's inputs, which shows whether a stored report is current. */
  reportKey?: string;
  labels: string[];
  /** A digest of each binding's generated files, by ID. */
  content: Record<string, string>;
  /** A digest of the report's warnings about unchecked dependents and broken hand-written files. */
  cautions?: string;
  /**
   * Some dependents were not compiled in this run, so an earlier report may have better cautions.
   */
  partial?: boolean;
  /** It is to be merged without a person. */
  automerge?: boolean;
  /** Why it is not merged, although the manifest has `automerge` for it. */
  notMerged?: string;
  /** Set for `create` and `replace`. */
  commit?: Commit;
}

/** A pull request or an issue. */
export interface Link {
  number: number;
  url: string;
}

/** A change that is not put up for review. The link is to the pull request that was closed. */
export interface Deferred extends Pick<Proposal, "branch" | "bindings" | "title">, Partial<Link> {
  /** `waiting`: too many are open, or it is not due. `ignored`: somebody closed it without merging. */
  state: "waiting" | "ignored";
  reason: string;
}

export interface Removal {
  branch: string;
  tip: string;
  reason: string;
  /** The branches that take over its bindings. */
  replacedBy?: string[];
}

export interface Commit {
  message: string;
  edits: FileEdit[];
}

export interface FileEdit {
  /** From the root of the repository. */
  path: string;
  /** Null deletes the file. */
  text: string | null;
}

/** What applying a plan did. A binding whose branch could not be written is `failed` here. */
export interface Outcome extends Pick<
  Plan,
  "defaultBranch" | "platform" | "packages" | "deferred" | "removals" | "dropped" | "notices"
> {
  /** Whether this run made the monorepo's first commit. */
  created: boolean;
  /** Those that are left for a person. */
  pullRequests: PullRequest[];
  /** Those that this run merged. */
  merged: PullRequest[];
  /** The dashboard issue, on GitHub. */
  dashboard?: Link;
}

export type PullRequest = Pick<
  Proposal,
  "branch" | "action" | "reason" | "bindings" | "title" | "notMerged"
> &
  Review;

/** Where a person finds a proposal: a pull request, or with plain git a file and a command. */
export interface Review extends Partial<Link> {
  /** The absolute path of the Markdown report. */
  reportFile?: string;
  /** The shell command that accepts it. */
  mergeCommand?: string;
}
