export { run, type RunOptions } from "./cli/pipeline/run.js";
export type { PackageResult, RunResult } from "./cli/pipeline/run-result.js";
export { loadTypings } from "./cli/pipeline/load-typings.js";
export { convertToFile, type SingleFile } from "./cli/pipeline/convert-to-file.js";
export { diff, type DiffResult } from "./cli/pipeline/diff.js";
export { explain, type ExplainOptions } from "./cli/pipeline/explain.js";
export type { Explanation } from "./converter/explain/explain.js";
