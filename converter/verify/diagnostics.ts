import type { GeneratedFile } from "../model/binding.js";
import type { Origin } from "../model/origin.js";
import type { CompilerMessage } from "./compiler.js";

export interface Diagnostic extends CompilerMessage {
  /** The F# line that the compiler points at. */
  source?: string;
  /** The TypeScript declaration that the line came from. */
  origin?: Origin;
}

export function traceToOrigins(messages: CompilerMessage[], files: GeneratedFile[]): Diagnostic[] {
  if (messages.length === 0) return [];
  const byName = new Map(
    files.map(({ name, text, spans }) => [name, { lines: text.split(/\r?\n/), spans }]),
  );
  return messages.map((message) => {
    const { position } = message;
    const file = position && byName.get(position.file);
    if (!position || !file) return message;
    return {
      ...message,
      source: file.lines[position.line - 1]?.trim(),
      origin: file.spans.findLast(({ line }) => line <= position.line)?.origin,
    };
  });
}

const longestSourceLine = 240;

/** The compiler's message, then the F# line and the declaration behind it, indented. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, code, message, position, source, origin } = diagnostic;
  const place = position ? `${position.file}(${position.line},${position.column}): ` : "";
  const lines = [`${place}${severity} ${code}: ${message}`];
  if (source) {
    const cut = source.length > longestSourceLine ? "…" : "";
    lines.push(`  F#: ${source.slice(0, longestSourceLine)}${cut}`);
  }
  if (origin)
    lines.push(`  from ${origin.path} at ${origin.file.replace(/^\//, "")}:${origin.line}`);
  return lines.join("\n");
}
