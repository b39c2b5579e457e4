import { oneLine } from "./plain-text.js";
import { type Line, type Style, textOf } from "./style.js";

/** Inside a code span nothing is markup, a mention or a link to an issue. */
export function code(text: string): string {
  const line = oneLine(text, 300) || " ";
  const fence = backticksFor(line, 1);
  const padding = fence.length > 1 ? " " : "";
  return `${fence}${padding}${line}${padding}${fence}`;
}

export function codeBlock(language: string, lines: string[]): string {
  const text = lines.join("\n");
  const fence = backticksFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/**
 * Escapes text for a file. In a pull request use `code`, as GitHub finds mentions in escaped text.
 */
export function prose(text: string): string {
  return oneLine(text, 1000)
    .replace(/[\\`*_[\]<>&|~#$!]|^[-+=]/g, "\\$&")
    .replace(/^(\d+)([.)])/, "$1\\$2");
}

/** Joins paragraphs, leaving out the absent ones. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

const signs: Record<Line["sign"], string> = { "@": "@@", "-": "-", "+": "+", " ": " ", "#": "#" };

export const markdown: Style = {
  code,
  table,
  strong: (text) => `**${text}**`,
  link: (label, url) => `[${label}](${url})`,
  heading: (text) => `## ${text}`,
  listing: (lines) =>
    codeBlock(
      "diff",
      lines.map((line) => `${signs[line.sign]} ${textOf(line)}${line.sign === "@" ? " @@" : ""}`),
    ),
  section: (title, body, isOpen) =>
    blocks(
      `<details${isOpen ? " open" : ""}><summary><b>${title}</b></summary>`,
      body,
      "</details>",
    ),
};

function backticksFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}
