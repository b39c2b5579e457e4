// The library's entry. docs/commands.md describes it.

export { run } from "./pipeline/run/run.js";
export { convertToFile } from "./pipeline/commands/convert-to-file.js";
export { diff } from "./pipeline/commands/diff.js";
export { examples } from "./pipeline/commands/examples.js";
export { explain } from "./pipeline/commands/explain.js";
export { loadTypings } from "./pipeline/commands/load-typings.js";

// The pure conversion, and what a call of it needs.
export { convert, convertPlatform } from "./converter/convert.js";
export { bindingId } from "./common/binding-id.js";
export { loadPlatform } from "./common/platform-typings.js";

export { UsageError } from "./common/errors.js";
export { SettingError } from "./common/limits.js";
export { LimitError } from "./common/workers/worker-limits.js";
export { CrawlError } from "./crawler/crawl-error.js";
export { ManifestError } from "./manifests/manifest-error.js";
export { BindingError, RepositoryError } from "./publish/errors.js";

// Every type that the above mention, directly or through another. A test finds any that is missing.
export type * from "./common/typings.js";
export type { ConvertOptions, PlatformPart } from "./converter/convert.js";
export type { Explanation } from "./converter/explain/explain.js";
export type { ExplainedLoss } from "./converter/explain/find-losses.js";
export type * from "./converter/model/binding.js";
export type * from "./converter/model/examples.js";
export type * from "./converter/model/fs-tree.js";
export type * from "./converter/model/link-table.js";
export type { LossKind } from "./converter/model/losses.js";
export type { Origin } from "./converter/model/origin.js";
export type * from "./converter/model/overrides.js";
export type { RuleName, RuleNote } from "./converter/model/rules.js";
export type * from "./converter/model/ts-tree.js";
export type { Nullish, TypeInfo, VirtualMethod } from "./converter/model/type-info.js";
export type { CompilerMessage } from "./converter/verify/compiler.js";
export type { Diagnostic } from "./converter/verify/diagnostics.js";
export type { CompilerChoice, Verdict as CompilerVerdict } from "./converter/verify/verify.js";
export type { CrawlErrorKind } from "./crawler/crawl-error.js";
export type { PackageMetadata } from "./crawler/registry/release.js";
export type { Position, Problem } from "./manifests/manifest-error.js";
export type { Build, Timings } from "./pipeline/build/build.js";
export type { LoadedTypings } from "./pipeline/build/conversion-input.js";
export type { DiffOptions } from "./pipeline/commands/compare.js";
export type { SingleFile } from "./pipeline/commands/convert-to-file.js";
export type { DiffResult, DiffSide } from "./pipeline/commands/diff.js";
export type {
  ExamplesOptions,
  ExamplesResult,
  ListedExample,
} from "./pipeline/commands/examples.js";
export type { ExplainOptions } from "./pipeline/commands/explain.js";
export type { Progress, Stage } from "./pipeline/progress.js";
export type { PackageResult, ProposedChange, RunResult } from "./pipeline/run/run-result.js";
export type { BuildOptions, RunOptions, VerifyChoice } from "./pipeline/settings.js";
export type { ListedMapping } from "./publish/api/listing.js";
export type { Cause } from "./publish/diff/causes.js";
export type { Entry } from "./publish/diff/entries.js";
export type { ReleaseFact } from "./publish/diff/release-facts.js";
export type { Finding, MappingChange } from "./publish/diff/findings.js";
export type { Quality } from "./publish/diff/precision.js";
export type { Effect, Rule } from "./publish/diff/rules.js";
export type * from "./publish/model/plan.js";
export type * from "./publish/model/request.js";
export type * from "./publish/model/review-settings.js";
export type { Verdict as DiffVerdict } from "./publish/report/verdict.js";
