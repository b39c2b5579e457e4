import { oneLine } from "../../publish/report/plain-text.js";
import { type Line, type Style, textOf } from "../../publish/report/style.js";
import { printComparison } from "../../publish/report/report.js";
import type { Comparison } from "../commands/compare.js";
import { columns, indent, type Paint } from "./text.js";

const colours = { "@": "cyan", "-": "red", "+": "green", " ": "reset", "#": "dim" } as const;

/** The report of `diff`: for a terminal if `paint` is given, and otherwise as Markdown. */
export function formatComparison(comparison: Comparison, full: boolean, paint?: Paint): string {
  return printComparison(comparison, full, paint && terminalStyle(paint));
}

function terminalStyle(paint: Paint): Style {
  const printLine = (each: Line): string => {
    const { sign } = each;
    const line = textOf(each);
    return paint(colours[sign], sign === "@" ? line : `  ${sign === "#" ? " " : sign} ${line}`);
  };
  return {
    code: (text) => paint("cyan", oneLine(text, 300)),
    strong: (text) => paint("bold", text),
    link: (label, url) => `${label} <${url}>`,
    heading: (text) => paint(["bold", "underline"], text),
    listing: (lines) => indent(lines.map(printLine).join("\n")),
    section: (title, body) => `${paint(["bold", "underline"], title)}\n\n${indent(body)}`,
    table: (header, rows) => columns([header, ...rows]),
  };
}
