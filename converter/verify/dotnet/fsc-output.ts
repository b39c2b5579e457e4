import { basename } from "node:path";
import type { CompilerMessage } from "../compiler.js";

const messageLine = /^(?:(.*?)\((\d+),(\d+)\): )?.*?\b(error|warning) (FS\d+): (.*)$/gm;

/** Reads what `fsc --flaterrors` printed about the files called `names`. */
export function parseFscOutput(output: string, names: string[]): CompilerMessage[] {
  return Array.from(output.matchAll(messageLine), (match) => {
    const [, path = "", line, column, severity, code = "", text = ""] = match;
    const file = names.find((name) => basename(name) === basename(path));
    return {
      severity: severity === "error" ? "error" : "warning",
      code,
      // `--flaterrors` writes each line break as the character U+001D.
      message: text.replaceAll("\u001d", " ").replace(/\s+/g, " ").trim(),
      position:
        file === undefined ? undefined : { file, line: Number(line), column: Number(column) },
    };
  });
}
