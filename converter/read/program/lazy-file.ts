// The checker needs few of the DOM's and Node's declarations, but TypeScript parses and binds all.
// A lazy file declares its names at once, and parses each when the checker first looks inside it.
import ts from "../typescript.cjs";
import { groupBy } from "../../../common/collections.js";
import { bindInto, emptySymbol, symbolsOf } from "../checker/internals.js";
import { splitStatements, type StatementRange } from "./split-statements.js";

export type Parse = (text: string) => ts.SourceFile;

const filledByBinder = ["declarations", "valueDeclaration", "members", "exports"] as const;

/** More stack frames than parsing and binding one declaration takes. */
const framesToLoad = 2000;

interface UnparsedSymbol {
  file: ts.SourceFile;
  ranges: [StatementRange, ...StatementRange[]];
  parse: Parse;
  options: ts.CompilerOptions;
}

const unparsed = new WeakMap<ts.Symbol, UnparsedSymbol>();
let isListingGlobals = false;

const accessors: PropertyDescriptorMap = Object.fromEntries(
  filledByBinder.map((field) => {
    function get(this: ts.Symbol): unknown {
      const source = unparsed.get(this);
      if (!source) return undefined;
      if (isListingGlobals && field === "declarations") return [outline(source)];
      load(this, source);
      return this[field];
    }
    return [field, { get, configurable: true }];
  }),
);

const emptyFields: PropertyDescriptorMap = Object.fromEntries(
  filledByBinder.map((field) => [field, { value: undefined, writable: true }]),
);

/** A file with all its symbols and no `statements`. Undefined if it has to be parsed whole. */
export function lazyFile(
  text: string,
  parse: Parse,
  options: ts.CompilerOptions,
): ts.SourceFile | undefined {
  // The program finds these blocks and directives in a file's syntax.
  if (text.includes(" global {") || text.includes("\n/// <reference path")) return undefined;
  const ranges = splitStatements(text);
  if (!ranges?.[0]) return undefined;
  const leadingComments = ts.getLeadingCommentRanges(text, 0)?.at(-1)?.end ?? 0;
  const file = Object.assign(parse(text.slice(0, leadingComments)), { text, end: text.length });
  const symbols = symbolsOf(file, options);
  for (const [name, own] of groupBy(ranges, (range) => range.name)) {
    const flags = own.map((range) => range.flags).reduce((all, each) => all | each);
    const symbol = Object.defineProperties(emptySymbol(flags, name), accessors);
    const source = { file, ranges: own, parse, options };
    if (own.every((range) => range.flags)) unparsed.set(symbol, source);
    else load(symbol, source);
    symbols.set(symbol.escapedName, symbol);
  }
  return file;
}

/**
 * Resolves `typeof globalThis`, which would otherwise load every name. The checker only sorts them
 * by position and leaves modules out, and an outline of each declaration tells it that much.
 */
export function listGlobals(checker: ts.TypeChecker): void {
  const symbol = checker.resolveName("globalThis", undefined, ts.SymbolFlags.Value, false);
  isListingGlobals = true;
  try {
    if (symbol) checker.getTypeOfSymbol(symbol).getProperties();
  } finally {
    isListingGlobals = false;
  }
}

function outline({ file, ranges: [{ name, pos }] }: UnparsedSymbol): object {
  const { ModuleDeclaration, StringLiteral, Unknown } = ts.SyntaxKind;
  return name.startsWith('"')
    ? { kind: ModuleDeclaration, name: { kind: StringLiteral }, pos, parent: file }
    : { kind: Unknown, pos, parent: file };
}

function load(symbol: ts.Symbol, { file, ranges, parse, options }: UnparsedSymbol): void {
  requireStack(framesToLoad);
  const excerpt = parse(ranges.map(({ pos, end }) => file.text.slice(pos, end)).join(""));
  Object.defineProperties(symbol, emptyFields);
  bindInto(symbol, excerpt, options);
  excerpt.statements.forEach((statement, index) => {
    move(statement, (ranges[index]?.pos ?? 0) - statement.pos);
    Object.assign(statement, { parent: file });
  });
}

/** The checker may be near the stack's end, and an overflow must not leave a symbol half bound. */
function requireStack(frames: number): number {
  return frames === 0 ? 0 : requireStack(frames - 1) + 1;
}

function move(statement: ts.Statement, distance: number): void {
  const moveRange = (range: ts.TextRange): void => {
    range.pos += distance;
    range.end += distance;
  };
  const moveList = (nodes: ts.NodeArray<ts.Node>): void => {
    moveRange(nodes);
    nodes.forEach(moveNode);
  };
  function moveNode(node: ts.Node): void {
    moveRange(node);
    ts.forEachChild(node, moveNode, moveList);
  }
  moveNode(statement);
}
