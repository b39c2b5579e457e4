import { isAbsolute, relative } from "node:path";
import { stripVTControlCharacters, type styleText } from "node:util";

/** Gives the text in that colour or style, or as it is where colours are off. */
export type Paint = (format: Parameters<typeof styleText>[0], text: string) => string;

export { counted } from "../../publish/report/plain-text.js";

export function indent(text: string, spaces = 2): string {
  return text.replace(/^(?=.)/gm, " ".repeat(spaces));
}

/** Removes escape codes and control characters, since messages quote text from packages. */
export function printable(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, "");
}

/** The path relative to `folder` if it is inside it, and otherwise as it is. */
export function shortPath(path: string, folder = process.cwd()): string {
  const inside = isAbsolute(path) ? relative(folder, path) : path;
  return inside === "" || inside.startsWith("..") ? path : inside;
}

/** Pads each column to its widest cell. Columns from `firstNumeric` on are aligned right. */
export function columns(rows: string[][], firstNumeric = Infinity): string {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = (rows[0] ?? []).map((_, column) => width(column));
  const pad = (cell: string, column: number): string =>
    column < firstNumeric ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
