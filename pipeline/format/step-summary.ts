import { blocks, code, codeBlock } from "../../publish/report/markdown.js";
import type { RunResult } from "../run/run-result.js";
import { formatSummary } from "./run-summary.js";
import { counted, printable } from "./text.js";

/** GitHub drops a summary over 1 MiB. The last 1000 bytes are for the note on what is left out. */
const maxBytes = 2 ** 20 - 1000;
const errorLength = 2000;
const actions = { create: "new", replace: "updated", keep: "as it was", hold: "held" };

/**
 * The results as Markdown for a job's page in GitHub Actions, failures first. For a dry run, it
 * includes the reports.
 */
export function formatStepSummary(result: RunResult): string {
  const { platform, packages, pullRequests, merged, notices, dashboard, dryRun } = result;
  const log = formatSummary(result).trimEnd().split("\n");
  const sections = [
    `## Bindery${dryRun ? ": dry run" : ""}`,
    log.at(-1) ?? "",
    ...[...platform, ...packages].flatMap(({ id, error }) =>
      error === undefined
        ? []
        : blocks(
            `**Failed:** ${code(id)}`,
            codeBlock("text", [printable(error).slice(0, errorLength)]),
          ),
    ),
    ...notices.map((notice) => codeBlock("text", [notice])),
    ...(dashboard ? [`[The dashboard](${dashboard.url}) lists all that is open or waiting.`] : []),
    ...[...pullRequests, ...merged].map(({ branch, title, action, url, report }, at) =>
      report === undefined
        ? `- ${url ? `[${title}](${url})` : `${title}, on ${code(branch)}`}: ${at < pullRequests.length ? actions[action] : "merged"}`
        : blocks(`### ${title}`, report),
    ),
    ...result.newerMajors.map(
      ({ name, version, range }) =>
        `- ${code(`${name}@${version}`)} is a newer major, outside ${code(range)}.`,
    ),
    blocks("<details><summary>All results</summary>", codeBlock("text", log), "</details>"),
  ];

  // Sections are left out whole, since half a code block would swallow what follows.
  let room = maxBytes;
  const shown = sections.filter((section) => {
    const size = Buffer.byteLength(section) + 2;
    if (size > room) return false;
    room -= size;
    return true;
  });
  const omitted = sections.length - shown.length;
  const note = `${counted(omitted, "more section")} did not fit. The log lists every package.`;
  return `${blocks(...shown, omitted > 0 && note)}\n`;
}
