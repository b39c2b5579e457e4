// Finds the declaration at the cursor, and its lines in the TypeScript and in the F#.
import type { Outcome, DeclarationRange } from "../../protocol.js";
import type { Lines } from "./editor-setup.js";

/** The innermost declaration at the cursor, or else the nearest on its line. */
export function symbolInInput(
  { declarations }: Outcome,
  text: string,
  at: number,
): string | undefined {
  const start = at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
  const end = at + text.slice(at).search(/\n|$/);
  const around = declarations.findLast(({ from, to }) => from <= at && at <= to);
  const beside = declarations.filter(({ from }) => from >= start && from <= end);
  const isFromAbove = !around || around.from < start;
  const nearest = beside.findLast(({ from }) => from <= at) ?? beside[0];
  return ((isFromAbove ? nearest : undefined) ?? around)?.symbol;
}

export function symbolInOutput({ spans }: Outcome, line: number): string | undefined {
  return spans.findLast((span) => span.line <= line)?.symbol;
}

export function linesInInput({ declarations }: Outcome, text: string, symbol: string): Lines[] {
  const linesOf = ({ from, to }: DeclarationRange): Lines => [lineAt(text, from), lineAt(text, to)];
  return declarations.filter((each) => each.symbol === symbol).map(linesOf);
}

/** With the lines of its members, if it is a type. */
export function linesInOutput({ spans, fsharp }: Outcome, symbol: string): Lines[] {
  const lines = fsharp.split("\n");
  return spans.flatMap((span, at): Lines[] => {
    if (span.symbol !== symbol && !span.symbol.startsWith(`${symbol}.`)) return [];
    const own = lines.slice(span.line - 1, (spans[at + 1]?.line ?? lines.length + 1) - 1);
    const gap = own.indexOf("");
    return [[span.line, span.line + (gap < 0 ? own.length : gap) - 1]];
  });
}

/** Counts only `\n`, as the editor does. TypeScript also ends a line at U+2028. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
