import type { RunResult } from "../../pipeline/run/run-result.js";
import { formatSummary } from "../../pipeline/format/run-summary.js";
import { writeText } from "../../pipeline/write-files.js";

/** Prints the summary, writes the files that were asked for, and sets the exit code. */
export async function writeResult(
  result: RunResult,
  { json, summary }: { json?: string; summary?: string },
): Promise<void> {
  process.stderr.write("\n");
  process.stdout.write(formatSummary(result));
  if (json !== undefined) await writeText(json, `${JSON.stringify(result, null, 2)}\n`);
  if (summary !== undefined) {
    const { formatStepSummary } = await import("../../pipeline/format/step-summary.js");
    await writeText(summary, formatStepSummary(result), "a");
  }
  const results = [...result.platform, ...result.packages];
  if (results.some(({ status }) => status === "failed")) process.exitCode = 1;
}
