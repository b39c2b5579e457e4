// A long signature is cut down to its start and the parts that differ.
//
//   - Options.Create: ?a: float * … * ?size: float * … -> Options
//   + Options.Create: ?a: float * … * ?size: string * … -> Options
import type { Line } from "./style.js";

/** A parameter, a member or a case, with what joins it to the one before. */
interface Part {
  separator: string;
  text: string;
}

const marks = / -> | => | \* |, |; | \| | & |[<([{}\])>]/g;
const group = /^([^<([{]*[<([{])(.*)([>)\]}][^>)\]}]*)$/;

export function sideBySide(before: string, after: string, width: number): Line[] {
  const isShort = before === "" || after === "" || Math.max(before.length, after.length) <= width;
  const shown = (text: string, other: string): string =>
    isShort ? cut(text, width) : cut(focus(text, other, width), 2 * width);
  const lines: Line[] =
    before === after
      ? [{ sign: " ", text: cut(after, width) }]
      : [
          { sign: "-", text: shown(before, after) },
          { sign: "+", text: shown(after, before) },
        ];
  return lines.filter(({ text }) => text !== "");
}

function focus(text: string, other: string, width: number): string {
  const [parts, otherParts] = [splitOutermost(text), splitOutermost(other)];
  if (parts.length === 1 && otherParts.length === 1) return focusInside(text, other, width);
  const onlyIn = (some: Part[], others: Part[]): Part[] =>
    some.filter((part) => !others.some((each) => each.text === part.text));
  const [differing, theirs] = [onlyIn(parts, otherParts), onlyIn(otherParts, parts)];
  // If parts only changed places, the first that did is shown.
  const isReordered = differing.length + theirs.length === 0;
  const moved = isReordered ? parts.findIndex((part, at) => part.text !== otherParts[at]?.text) : 0;
  const isShown = parts.map(
    (part, at) => [0, moved, parts.length - 1].includes(at) || differing.includes(part),
  );
  const pieces = parts.map((part, at) => {
    if (!isShown[at]) return isShown[at - 1] ? `${part.separator}…` : "";
    if (!differing.includes(part)) return part.separator + cut(part.text, width / 2);
    const twin = differing.length === theirs.length ? theirs[differing.indexOf(part)] : undefined;
    return part.separator + (twin ? focusInside(part.text, twin.text, width) : part.text);
  });
  return pieces.join("");
}

/** For one part that is itself long, such as a nested type or a function's brackets. */
function focusInside(text: string, other: string, width: number): string {
  if (Math.max(text.length, other.length) <= width / 2) return text;
  const [pieces, otherPieces] = [splitGroups(text), splitGroups(other)];
  if (pieces.length !== otherPieces.length) return text;
  const focused = pieces.map((piece, at) => {
    const [, start, inside = "", end = ""] = group.exec(piece) ?? [];
    const otherInside = group.exec(otherPieces[at] ?? "")?.[2];
    if (start === undefined || otherInside === undefined || inside.length < width / 4) return piece;
    return start + (inside === otherInside ? "…" : focus(inside, otherInside, width)) + end;
  });
  return focused.join("");
}

/** Each mark, with how many brackets are open after it. */
function marksOf(text: string): { mark: string; index: number; depth: number }[] {
  let depth = 0;
  return Array.from(text.matchAll(marks), ({ 0: mark, index }) => {
    if (mark.length === 1) depth += "<([{".includes(mark) ? 1 : -1;
    return { mark, index, depth };
  });
}

function splitOutermost(text: string): Part[] {
  const separators = marksOf(text).filter(({ mark, depth }) => mark.length > 1 && depth === 0);
  return [{ mark: "", index: 0 }, ...separators].map(({ mark, index }, at) => ({
    separator: mark,
    text: text.slice(index + mark.length, separators[at]?.index),
  }));
}

/** `f<T>(a): R` gives `f<T>`, `(a)` and `: R`. */
function splitGroups(text: string): string[] {
  const ends = marksOf(text).flatMap(({ mark, index, depth }) =>
    mark.length === 1 && depth === 0 ? index + 1 : [],
  );
  return [0, ...ends].map((start, at) => text.slice(start, ends[at]));
}

function cut(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, width)}…` : text;
}
