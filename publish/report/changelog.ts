import { counted } from "../plain-text.js";
import { entryTitle, pathList } from "./entry-text.js";
import { blocks, markdown } from "./markdown.js";
import type { Subject } from "./subject.js";
import { partOf } from "./update-sections.js";
import { counts, step, verdictOf } from "./verdict.js";

const heading = "# Changelog";
const entriesShown = 20;
const namesShown = 8;

/** Puts this version's entry first. All that the published file says stays, people's edits too. */
export function extendChangelog(subject: Subject, published = ""): string {
  const text = published.replaceAll("\r\n", "\n").trim() || heading;
  const at = /^## /m.exec(text)?.index ?? text.length;
  return `${blocks(text.slice(0, at).trim(), changelogEntry(subject), text.slice(at))}\n`;
}

function changelogEntry(subject: Subject): string {
  const { version = "", npm, update } = subject;
  const isRegression = (each: (typeof entries)[number]): number =>
    Number(partOf(each) === "regressions");
  const entries = (update?.entries ?? []).filter(
    ({ rule, quality }) => quality ?? (rule !== "reworded" && rule !== "same-meaning"),
  );
  const items = entries
    .sort((a, b) => isRegression(b) - isRegression(a))
    .slice(0, entriesShown)
    .map((entry) => {
      const marks = [entry.quality, entry.effect === "breaking" && "breaking"]
        .filter(Boolean)
        .join(", ");
      return `- ${entryTitle(entry, markdown)}${marks && `, ${marks}`}: ${pathList(entry.findings, namesShown, markdown)}`;
    });
  const rest = entries.slice(entriesShown).flatMap(({ findings }) => findings).length;
  const source = `${markdown.code(npm.name)} ${step(update?.previous.npm.version, npm.version)}`;
  return blocks(
    `## ${version}`,
    `**${verdictOf(subject)}**, for ${source}. ${counts(subject)}.`,
    [...items, ...(rest > 0 ? [`- And ${counted(rest, "more declaration")}.`] : [])].join("\n"),
  );
}
