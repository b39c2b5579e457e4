import { sortBy } from "../../common/collections.js";
import { blocks } from "../report/markdown.js";
import { bodyLimit } from "./body-metadata.js";

export const dashboardMarker = "<!-- bindery dashboard -->";

const sections = {
  attention: "Needs attention",
  failing: "Failing",
  open: "Open",
  waiting: "Waiting",
  ignored: "Ignored",
  majors: "Newer majors",
  dropped: "No longer in the manifest",
};

export type Section = keyof typeof sections;

/** One line of the dashboard. */
export interface Entry {
  section: Section;
  /** The binding that it is about. A later run that leaves that binding out keeps the line. */
  id?: string;
  /** One line of Markdown. */
  text: string;
}

const introduction =
  "Bindery rewrites this issue when something in it changes. Comments stay; edits to the text do not.";

/** It has no date and no count of runs, so the same state gives the same text. */
export function printDashboard(entries: Entry[]): string {
  const ordered = sortBy(entries, ({ id = "", text }) => `${id} ${text}`);
  // Lowers the number of lines in each section until the body fits.
  for (let shown = entries.length; ; shown = Math.floor(shown * 0.9)) {
    const parts = Object.entries(sections).map(([section, title]) =>
      printSection(
        title,
        ordered.filter((entry) => entry.section === section),
        shown,
      ),
    );
    const quiet = entries.length === 0 && "Nothing is open, waiting or failing.";
    const body = blocks(dashboardMarker, introduction, quiet, ...parts);
    if (body.length <= bodyLimit) return body;
  }
}

function printSection(title: string, entries: Entry[], shown: number): string {
  if (entries.length === 0) return "";
  const lines = entries
    .slice(0, shown)
    .map(({ section, id, text }) => `- ${text}${id ? ` <!-- ${section} ${id} -->` : ""}`);
  if (entries.length > shown) {
    lines.push(`- … and ${entries.length - shown} more, which the run's summary lists.`);
  }
  return blocks(`## ${title}`, lines.join("\n"));
}

/** The lines of an earlier dashboard that are about a binding. */
export function readEntries(body: string): Required<Entry>[] {
  const lines = body.matchAll(/^- (.*) <!-- (\w+) ([\w.]+) -->$/gm);
  return Array.from(lines).flatMap(([, text = "", section = "", id = ""]) =>
    Object.hasOwn(sections, section) ? [{ section: section as Section, id, text }] : [],
  );
}
