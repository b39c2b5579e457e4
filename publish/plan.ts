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
  removals: Removal[];
  /** IDs that are published but no longer in the manifest. Their folders stay. */
  dropped: string[];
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
  /** Its proposal. Absent for a platform binding that is part of `Plan.setup`. */
  branch?: string;
  /** Set when it is `failed`. */
  error?: string;
}

export type Bump = "major" | "minor" | "patch";

export interface ChangeCounts {
  bump: Bump;
  added: number;
  removed: number;
  changed: number;
  regressions: number;
}

/** One branch, and the pull request that goes with it. */
export interface Proposal {
  branch: string;
  /** `keep`: it already holds this change. `hold`: it differs but may not be overwritten. */
  action: "create" | "replace" | "keep" | "hold";
  /** Why it is held, and what would release it. */
  reason?: string;
  /** The branch's commit when the plan was made. */
  tip: string | null;
  /** IDs, dependencies first. */
  bindings: string[];
  title: string;
  /** Markdown. */
  report: string;
  /** Set for `create` and `replace`. */
  commit?: Commit;
}

export interface Removal {
  branch: string;
  tip: string;
  reason: string;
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
  "defaultBranch" | "platform" | "packages" | "removals" | "dropped"
> {
  /** Whether this run made the monorepo's first commit. */
  created: boolean;
  pullRequests: PullRequest[];
}

export type PullRequest = Omit<Proposal, "tip" | "report" | "commit"> & Review;

/** Where a person finds a proposal, and how they accept it. */
export interface Review {
  /** The absolute path of the Markdown report. */
  reportFile: string;
  /** A shell command. */
  mergeCommand: string;
}
