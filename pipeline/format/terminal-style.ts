import { oneLine } from "../../publish/report/plain-text.js";
import type { Line, Style } from "../../publish/report/style.js";
import type { Paint } from "../../cli/output/colours.js";
import { columns, indent } from "./text.js";

const colours = { "@": "cyan", "-": "red", "+": "green", " ": "reset", "#": "dim" } as const;

/** A report for a terminal. */
export function terminalStyle(paint: Paint): Style {
  const printLine = ({ sign, text }: Line): string => {
    const line = oneLine(text, 800);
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
