// The crawls of a run share one thread, and TypeScript's parser can take exponential time, or
// memory a hundred times a file's size.
import { overLimit } from "../../common/limits.js";
import { CrawlError } from "../crawl-error.js";
import { tooLarge, type Limits } from "../limits.js";
import { loadTypeScript } from "../load-typescript.js";
import { isStackOverflow, OutOfTime, runStoppably } from "./run-stoppably.js";
import { scanImports, type ScannedFile } from "./scan-imports.js";

export interface ScanTask {
  path: string;
  text: string;
  nesting: number;
}

export interface ScanOptions {
  limits: Limits;
  /** Scans in a worker, with limits of its own. Without it, every file is scanned on this thread. */
  scanApart?: (task: ScanTask) => Promise<ScannedFile>;
}

/** How much of the shared thread one file may take. */
const share = { length: 2 * 2 ** 20, seconds: 2 };

export async function scanWithinLimits(
  path: string,
  text: string,
  { limits, scanApart }: ScanOptions,
): Promise<ScannedFile> {
  const { nesting, convertSeconds } = limits;
  const task = { path, text, nesting };
  const subject = path.replace(/^\/(?=(@[^/]+\/)?[^/]+@\d)/, "");
  let scanned: ScannedFile | undefined;
  try {
    const seconds = Math.min(share.seconds, convertSeconds);
    if (text.length <= share.length) scanned = scanHere(task, seconds);
  } catch (error) {
    if (!(error instanceof OutOfTime) && !isStackOverflow(error)) throw error;
  }
  try {
    scanned ??= scanApart ? await scanApart(task) : scanHere(task, convertSeconds);
  } catch (error) {
    const reason = isStackOverflow(error)
      ? "It is nested deeper than TypeScript can parse. BINDERY_NESTING_LIMIT cannot allow that."
      : error instanceof OutOfTime
        ? `Parsing went ${overLimit(limits, "convertSeconds")}`
        : (error as Error).message;
    throw new CrawlError("too-large", `${subject}: ${reason}`, { cause: error });
  }
  if (scanned.tooDeepAt === undefined) return scanned;
  throw tooLarge(`${subject}:${scanned.tooDeepAt}`, limits, "nesting", "of nesting");
}

function scanHere({ path, text, nesting }: ScanTask, seconds: number): ScannedFile {
  // A module that is stopped while it loads stays half loaded.
  loadTypeScript();
  try {
    return runStoppably(seconds, () => scanImports(path, text, nesting));
  } catch (error) {
    // The parser clears its state only at the end of a file.
    scanImports(path, "");
    throw error;
  }
}
