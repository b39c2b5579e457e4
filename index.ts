export { run, type RunOptions } from "./pipeline/run.js";
export type { PackageResult, RunResult } from "./pipeline/run-result.js";
export { loadTypings } from "./pipeline/single/load-typings.js";
export { convertToFile, type SingleFile } from "./pipeline/single/convert-to-file.js";
export { diff, type DiffResult } from "./pipeline/single/diff.js";
export { explain, type ExplainOptions } from "./pipeline/single/explain.js";
export type { Explanation } from "./converter/explain/explain.js";
