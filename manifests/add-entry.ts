import { isMap, isNode, isScalar, isSeq, parseDocument, stringify, type YAMLSeq } from "yaml";
import { splitSpec } from "./package-spec.js";

/**
 * Adds a spec to the `packages` of a valid manifest: in its place if the list is sorted, else last.
 * The text is spliced, not printed again, so every other line stays exactly as it was.
 */
export function addEntry(text: string, spec: string): string {
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const splice = (at: number, inserted: string): string =>
    text.slice(0, at) + inserted + text.slice(at);
  const insertLine = (at: number, line: string): string =>
    splice(at, (at > 0 && text[at - 1] !== "\n" ? newline : "") + line + newline);
  const item = stringify(spec, { lineWidth: 0 }).trimEnd();

  const root = parseDocument(text).contents;
  if (!isMap(root)) return insertLine(text.length, `packages:${newline}  - ${item}`);
  const pair = root.items.find(({ key }) => isScalar(key) && key.value === "packages");
  const list: unknown = pair?.value;
  if (!pair) {
    if (!root.flow) {
      return insertLine(lineEnd(text, root.range[1] - 1), `packages:${newline}  - ${item}`);
    }
    const comma = root.items.length > 0 ? ", " : "";
    return splice(root.range[0] + 1, `"packages": [${JSON.stringify(spec)}]${comma}`);
  }

  if (!isSeq(list) || list.items.length === 0) {
    // Takes out the `[]` or `null`, if there is one, and keeps a comment after it.
    const [start, end] = rangeOf(list);
    if (root.flow) return `${text.slice(0, start)}[${JSON.stringify(spec)}]${text.slice(end)}`;
    const upToList = start === end ? text.slice(0, end) : text.slice(0, start).trimEnd();
    const emptied = upToList + text.slice(end);
    const at = lineEnd(emptied, pair.key.range[1]);
    const before = emptied.slice(0, at).replace(/\r?\n$/, "");
    return `${before}${newline}  - ${item}${newline}${emptied.slice(at)}`;
  }

  const next = list.items[sortedIndex(list, splitSpec(spec).name)];
  const lastEnd = rangeOf(list.items.at(-1))[1];
  if (list.flow) {
    const quoted = JSON.stringify(spec);
    return next ? splice(rangeOf(next)[0], `${quoted}, `) : splice(lastEnd, `, ${quoted}`);
  }
  const [listStart] = rangeOf(list);
  const line = `${text.slice(lineStart(text, listStart), listStart)}- ${item}`;
  if (!next) return insertLine(lineEnd(text, lastEnd - 1), line);
  // The comment lines directly above an item are about that item.
  const above = text.slice(0, rangeOf(next)[0]).split(/(?<=\n)/);
  let count = above.findLastIndex((written) => /^\s*-/.test(written));
  while (/^\s*#/.test(above[count - 1] ?? "")) count--;
  return insertLine(above.slice(0, count).join("").length, line);
}

function sortedIndex(list: YAMLSeq, name: string): number {
  const names = list.items.map((item) => {
    const node = isMap(item) ? item.get("name", true) : item;
    return splitSpec(isScalar(node) ? String(node.value) : "").name;
  });
  const isSorted = names.every((other, index) => (names[index - 1] ?? "") <= other);
  return isSorted ? names.findIndex((other) => other > name) : -1;
}

function rangeOf(node: unknown): [start: number, end: number] {
  const [start = 0, end = 0] = (isNode(node) ? node.range : undefined) ?? [];
  return [start, end];
}

function lineStart(text: string, offset: number): number {
  return text.lastIndexOf("\n", offset) + 1;
}

function lineEnd(text: string, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}
