// A run is `openMonorepo`, `planRun`, `applyPlan`. A dry run stops before the last.
export { applyPlan } from "./apply/apply-plan.js";
export { BindingError, RepositoryError } from "./errors.js";
export type { BindingRecord } from "./files/binding-record.js";
export type { OpenOptions } from "./backends/backend.js";
export type { Monorepo } from "./monorepo/monorepo.js";
export { openMonorepo } from "./monorepo/open-monorepo.js";
export type * from "./model/plan.js";
export { planRun } from "./planning/plan-run.js";
export type * from "./model/request.js";
export type * from "./model/review-settings.js";
