import type { Outcome, Plan } from "./plan.js";
import type { PublishRequest } from "./request.js";

export type * from "./plan.js";
export type * from "./request.js";

/** The repository cannot be used as it is. The message says why and is meant for users. */
export class RepositoryError extends Error {}

export interface Monorepo {
  /** An absolute path, or the URL. */
  location: string;
  defaultBranch: string;
  /** The text of each `Extensions.fs` on the default branch, by binding ID. */
  extensions: Map<string, string>;
}

export interface OpenOptions {
  /** Where a repository that is named by URL is cloned. */
  cacheDir: string;
}

/** Reads what is published at a path or URL. A missing repository is only created by `applyPlan`. */
export declare function openMonorepo(location: string, options: OpenOptions): Promise<Monorepo>;

/** Writes nothing. */
export declare function planRun(monorepo: Monorepo, request: PublishRequest): Promise<Plan>;

export declare function applyPlan(monorepo: Monorepo, plan: Plan): Promise<Outcome>;
