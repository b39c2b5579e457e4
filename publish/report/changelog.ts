import type { Effect } from "../diff/rules.js";
import { counted } from "./plain-text.js";
import { entryTitle, pathList } from "./entry-text.js";
import { blocks, markdown } from "./markdown.js";
import { releaseLines } from "./release-lines.js";
import type { ReportedBinding } from "./reported-binding.js";
import { sectionOf } from "./update-sections.js";
import { counts, versionChange, verdictOf } from "./verdict.js";

const heading = "# Changelog";
const entriesShown = 20;
const namesShown = 8;
const effectMarks: Partial<Record<Effect, string>> = {
  breaking: "breaking",
  unusual: "breaks only unusual code",
};

/**
 * Adds this version's entry above the others. The rest of the file stays, with any edits by hand.
 */
export function extendChangelog(reported: ReportedBinding, published = ""): string {
  const text = published.replaceAll("\r\n", "\n").trim() || heading;
  const at = /^## /m.exec(text)?.index ?? text.length;
  return `${blocks(text.slice(0, at).trim(), changelogEntry(reported), text.slice(at))}\n`;
}

function changelogEntry(reported: ReportedBinding): string {
  const { version = "", npm, update } = reported;
  const isRegression = (each: (typeof entries)[number]): number =>
    Number(sectionOf(each) === "regressions");
  const entries = (update?.entries ?? []).filter(
    ({ rule, quality }) => quality ?? (rule !== "reworded" && rule !== "same-meaning"),
  );
  const items = entries
    .sort((a, b) => isRegression(b) - isRegression(a))
    .slice(0, entriesShown)
    .map((entry) => {
      const marks = [entry.quality, effectMarks[entry.effect]].filter(Boolean).join(", ");
      return `- ${entryTitle(entry, markdown)}${marks && `, ${marks}`}: ${pathList(entry.findings, namesShown, markdown)}`;
    });
  const rest = entries.slice(entriesShown).flatMap(({ findings }) => findings).length;
  const source = `${markdown.code(npm.name)} ${versionChange(update?.previous.npm.version, npm.version)}`;
  return blocks(
    `## ${version}`,
    `**${verdictOf(reported)}**, for ${source}. ${counts(reported)}.`,
    releaseLines(reported, markdown),
    [...items, ...(rest > 0 ? [`- And ${counted(rest, "more declaration")}.`] : [])].join("\n"),
  );
}
