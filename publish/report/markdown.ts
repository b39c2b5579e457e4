import { oneLine } from "../plain-text.js";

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

/** For files only. In a pull request GitHub finds mentions in escaped text too: use `code`. */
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

/** A list that starts closed and shows at most `limit` items. Empty when there are none. */
export function folded<T>(
  title: string,
  items: T[],
  limit: number,
  print: (item: T) => string,
): string {
  if (items.length === 0) return "";
  const lines = items.slice(0, limit).map((item) => `- ${print(item)}`);
  if (items.length > limit) lines.push(`- … and ${items.length - limit} more`);
  return blocks(
    `<details><summary>${title} (${items.length})</summary>`,
    lines.join("\n"),
    "</details>",
  );
}

function backticksFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}
