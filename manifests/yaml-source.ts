import { isMap, isNode, isPair, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import type { Document, Scalar, YAMLError } from "yaml";
import { findDeepNesting, findLoop } from "./yaml-nesting.js";
import type { Position, Problem } from "./manifest-error.js";

export type KeyPath = readonly (string | number)[];

/** A YAML file as plain data, which can still say where each value was written. */
export interface YamlSource {
  data: unknown;
  problems: Problem[];
  valueAt(path: KeyPath): Position;
  keyAt(path: KeyPath, key: string): Position;
}

// The parser reports these far from where they are, so these messages replace its errors.
const strayCharacters: [RegExp, string][] = [
  [/(?<=^ *)\t(?=\s*[^\s#])/gm, "YAML does not allow tabs as indentation. Use spaces."],
  [/(?<=[:-]|^ *)\u00a0/gm, "This is a no-break space. Type an ordinary one."],
  [/^```/gm, "This is a Markdown fence, not YAML. Remove the line."],
];

export function parseYaml(file: string, text: string): YamlSource {
  const lineCounter = new LineCounter();
  const tooDeep = findDeepNesting(text);
  const options = { lineCounter, prettyErrors: false, schema: "core" };
  // Up to that point only, for the position of its line.
  const document = parseDocument(text.slice(0, tooDeep?.offset), options);
  const position = (offset: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const startOf = (node: unknown): Position => position(isNode(node) ? (node.range?.[0] ?? 0) : 0);

  const stray = (document.errors.length > 0 ? strayCharacters : []).flatMap(([pattern, message]) =>
    [...text.matchAll(pattern)].map(({ index }) => ({ at: position(index), message })),
  );
  const lines = text.split("\n");
  const errors = document.errors.map((error) => {
    const at = position(error.pos[0]);
    return { at, message: explain(error, lines[at.line - 1] ?? "") };
  });
  const undecodable = undecodableValues(document).map((node) => ({
    at: startOf(node),
    message: "This has a character that is not UTF-8. Save the file as UTF-8.",
  }));
  // One mistake gives several errors on its line, of which the first is the cause.
  const problems = new Map<number, Problem>();
  for (const problem of stray.length > 0 ? stray : [...errors, ...undecodable]) {
    if (!problems.has(problem.at.line)) problems.set(problem.at.line, problem);
  }

  let data: unknown;
  try {
    const endless = tooDeep ?? findLoop(document);
    if (endless) {
      problems.clear();
      problems.set(0, { at: position(endless.offset), message: endless.message });
    }
    keepAsText(document);
    if (problems.size === 0) data = document.toJS();
  } catch (error) {
    problems.set(0, { at: position(0), message: `${(error as Error).message}.` });
  }

  const nodeAt = (path: KeyPath): unknown =>
    path.length === 0
      ? document.contents
      : (document.getIn(path, true) ?? nodeAt(path.slice(0, -1)));
  return {
    data,
    problems: [...problems.values()],
    valueAt: (path) => startOf(nodeAt(path)),
    keyAt(path, key) {
      const map = nodeAt(path);
      const pair = isMap(map) ? map.items.find((item) => String(item.key) === key) : undefined;
      return startOf(pair?.key ?? map);
    },
  };
}

/** The values with bytes that are not valid UTF-8. Such bytes in a comment do no harm. */
function undecodableValues(document: Document): Scalar[] {
  const found: Scalar[] = [];
  visit(document, {
    Scalar(_, node) {
      if (node.source?.includes("\uFFFD")) found.push(node);
    },
  });
  return found;
}

// YAML reads `version: 1.10` as the number 1.1, and the package `true` as a boolean.
function keepAsText(document: Document): void {
  visit(document, {
    Scalar(_, node, ancestors) {
      if (typeof node.value !== "number" && typeof node.value !== "boolean") return;
      const parent = ancestors.at(-1);
      const key = isPair(parent) && isScalar(parent.key) ? parent.key.value : undefined;
      if (isSeq(parent) || key === "version" || key === "name") node.value = node.source;
    },
  });
}

function explain(error: YAMLError, line: string): string {
  const [, value] = /^\s*(?:- +)?(?:\w+: +)?([@>*].*?)(?: +#.*)?$/.exec(line.trimEnd()) ?? [];
  if (value) return `A value that starts with ${value.charAt(0)} needs quotes. Write "${value}".`;
  if (error.code === "BAD_SCALAR_START") return `${error.message}. Put the value in quotes.`;
  if (error.code === "DUPLICATE_KEY") return "This key is given twice. Remove or merge one.";
  if (error.code === "MULTIPLE_DOCS") return 'A manifest is one YAML document. Remove the "---".';
  return `${error.message}. Check the indentation, quotes and colons here and on the line above.`;
}
