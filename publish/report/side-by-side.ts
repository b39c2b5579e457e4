// A long signature is cut down to its start and the parts that differ.
//
//   - Options.Create: ?a: float * … * ?size: float * … -> Options
//   + Options.Create: ?a: float * … * ?size: string * … -> Options
import type { Line } from "./style.js";

/** After each of these a signature or a declaration has another parameter, member or case. */
const separators = /(?<= \* |, |; | \| )|(?= -> )/;

export function sideBySide(before: string, after: string, width: number): Line[] {
  const lines: Line[] =
    before === after
      ? [{ sign: " ", text: cut(after, width) }]
      : [
          { sign: "-", text: focus(before, after, width) },
          { sign: "+", text: focus(after, before, width) },
        ];
  return lines.filter(({ text }) => text !== "");
}

function focus(text: string, other: string, width: number): string {
  if (other === "" || Math.max(text.length, other.length) <= width) return cut(text, width);
  const [parts, otherParts] = [text.split(separators), other.split(separators)];
  const bare = (part: string): string => part.replace(/( \*|,|;| \|) $/, "");
  const shared = new Set(otherParts.map(bare));
  const differing = parts.filter((part) => !shared.has(bare(part)));
  // If parts only changed places, the first that did is shown.
  const isReordered = differing.length === 0 && parts.length === otherParts.length;
  const moved = isReordered ? parts.findIndex((part, at) => part !== otherParts[at]) : 0;
  const isShown = (at: number): boolean =>
    [0, moved, parts.length - 1].includes(at) || differing.includes(parts[at] ?? "");
  const pieces = parts.map((part, at) => {
    if (isShown(at)) return withoutCommonStart(part, otherParts[at] ?? "", width);
    return isShown(at + 1) ? `…${part.slice(bare(part).length)}` : "";
  });
  return cut(pieces.join(""), 2 * width);
}

/** For one part that is itself long, such as a nested type. */
function withoutCommonStart(part: string, other: string, width: number): string {
  let common = 0;
  while (common < part.length && part[common] === other[common]) common++;
  const kept = Math.floor(width / 4);
  return common > 3 * kept ? `${part.slice(0, kept)} … ${part.slice(common - kept)}` : part;
}

function cut(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, width)}…` : text;
}
