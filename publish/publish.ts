// A run is `openMonorepo`, `planRun`, `applyPlan`. A dry run stops before the last.
export { applyPlan } from "./apply-plan.js";
export { BindingError, RepositoryError } from "./errors.js";
export type { BindingRecord } from "./files/binding-record.js";
export { type Monorepo, openMonorepo, type OpenOptions } from "./monorepo.js";
export type * from "./plan.js";
export { planRun } from "./planning/plan-run.js";
export type * from "./request.js";
export type * from "./review-settings.js";
