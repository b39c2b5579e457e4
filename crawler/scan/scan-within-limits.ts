// TypeScript's parser can take exponential time, or memory a hundred times a file's size, and all
// crawls of a run share one thread. So a large or slow file is parsed in a worker.
import { overLimit } from "../../common/limits.js";
import { CrawlError } from "../crawl-error.js";
import { tooLarge, type Limits } from "../limits.js";
import { loadTypeScript } from "../load-typescript.js";
import {
  isStackOverflow,
  TimeoutError,
  runWithTimeout,
} from "../../common/workers/run-with-timeout.js";
import { scanImports, type ScannedFile } from "./scan-imports.js";

export interface ScanTask {
  path: string;
  text: string;
  nesting: number;
}

export interface ScanOptions {
  limits: Limits;
  /** Scans in a worker, with limits of its own. Without it, every file is scanned on this thread. */
  scanInWorker?: (task: ScanTask) => Promise<ScannedFile>;
}

/** A file that is longer, or takes longer to parse, goes to a worker. */
const mainThreadBudget = { length: 2 * 2 ** 20, seconds: 2 };

export async function scanWithinLimits(
  path: string,
  text: string,
  { limits, scanInWorker }: ScanOptions,
): Promise<ScannedFile> {
  const { nesting, convertSeconds } = limits;
  const task = { path, text, nesting };
  const subject = path.replace(/^\/(?=(@[^/]+\/)?[^/]+@\d)/, "");
  let scanned: ScannedFile | undefined;
  try {
    const seconds = Math.min(mainThreadBudget.seconds, convertSeconds);
    if (text.length <= mainThreadBudget.length) scanned = scanHere(task, seconds);
  } catch (error) {
    if (!(error instanceof TimeoutError) && !isStackOverflow(error)) throw error;
  }
  try {
    scanned ??= scanInWorker ? await scanInWorker(task) : scanHere(task, convertSeconds);
  } catch (error) {
    const reason = isStackOverflow(error)
      ? "It is nested deeper than TypeScript can parse. BINDERY_NESTING_LIMIT cannot allow that."
      : error instanceof TimeoutError
        ? `Parsing went ${overLimit(limits, "convertSeconds")}`
        : (error as Error).message;
    throw new CrawlError("too-large", `${subject}: ${reason}`, { cause: error });
  }
  if (scanned.tooDeepAt === undefined) return scanned;
  throw tooLarge(`${subject}:${scanned.tooDeepAt}`, limits, "nesting", "of nesting");
}

function scanHere({ path, text, nesting }: ScanTask, seconds: number): ScannedFile {
  // Before the timeout starts, since a module that is interrupted stays half loaded.
  loadTypeScript();
  try {
    return runWithTimeout(seconds, () => scanImports(path, text, nesting));
  } catch (error) {
    // The parser resets its state only at the end of a file, so it is given an empty one.
    scanImports(path, "");
    throw error;
  }
}
