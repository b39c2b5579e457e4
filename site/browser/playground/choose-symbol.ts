// Which declaration a cursor means, and which lines show it on each side.
import type { Outcome, Place } from "../../protocol.js";
import type { Lines } from "./editor-setup.js";

/** The innermost declaration at the cursor, or else the nearest on its line. */
export function symbolInInput({ places }: Outcome, text: string, at: number): string | undefined {
  const start = at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
  const end = at + text.slice(at).search(/\n|$/);
  const around = places.findLast(({ from, to }) => from <= at && at <= to);
  const beside = places.filter(({ from }) => from >= start && from <= end);
  const isFromAbove = !around || around.from < start;
  const nearest = beside.findLast(({ from }) => from <= at) ?? beside[0];
  return ((isFromAbove ? nearest : undefined) ?? around)?.symbol;
}

export function symbolInOutput({ spans }: Outcome, line: number): string | undefined {
  return spans.findLast((span) => span.line <= line)?.symbol;
}

export function linesInInput({ places }: Outcome, text: string, symbol: string): Lines[] {
  const linesOf = ({ from, to }: Place): Lines => [lineAt(text, from), lineAt(text, to)];
  return places.filter((place) => place.symbol === symbol).map(linesOf);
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

/** As the editor counts. TypeScript also ends a line at U+2028. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
