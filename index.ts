export { run } from "./pipeline/run/run.js";
export type { RunOptions } from "./pipeline/settings.js";
export type { PackageResult, RunResult } from "./pipeline/run/run-result.js";
export { loadTypings } from "./pipeline/commands/load-typings.js";
export { convertToFile, type SingleFile } from "./pipeline/commands/convert-to-file.js";
export { diff, type DiffResult } from "./pipeline/commands/diff.js";
export { explain, type ExplainOptions } from "./pipeline/commands/explain.js";
export type { Explanation } from "./converter/explain/explain.js";
