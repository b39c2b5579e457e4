export { run, type RunOptions } from "./cli/pipeline/run.js";
export type { PackageResult, RunResult } from "./cli/pipeline/run-result.js";
export { loadTypings } from "./cli/pipeline/load-typings.js";
export { convertToFile, type SingleFile } from "./cli/pipeline/convert-to-file.js";
