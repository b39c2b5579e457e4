// Finds the statements of one of the platform's files without parsing it. Those files are pinned
// and regular, and a test compares this with what TypeScript's parser and binder find in each.
import ts from "../typescript.cjs";

export interface StatementRange {
  /** As in a symbol table, so a module's name has its quotes. */
  name: string;
  /** None for a namespace, whose flags depend on what is in it. */
  flags: ts.SymbolFlags;
  /** Includes the comments before it. */
  pos: number;
  end: number;
}

const flagsByKeyword: Record<string, ts.SymbolFlags | undefined> = {
  interface: ts.SymbolFlags.Interface,
  type: ts.SymbolFlags.TypeAlias,
  var: ts.SymbolFlags.FunctionScopedVariable,
  const: ts.SymbolFlags.BlockScopedVariable,
  function: ts.SymbolFlags.Function,
  module: ts.SymbolFlags.ValueModule,
  namespace: ts.SymbolFlags.None,
};

const firstLine = /^(?:declare (\w+)|(interface|type|import|export)) (?:("[\w:/]+"|\w+))?.*/gm;

/** Undefined for a module, and for a file with a statement of any other form. */
export function splitStatements(text: string): StatementRange[] | undefined {
  const ranges: StatementRange[] = [];
  const lines = new RegExp(firstLine);
  for (let found = lines.exec(text); found; found = lines.exec(text)) {
    const [line, declared, plain, name] = found;
    const flags = flagsByKeyword[declared ?? plain ?? ""];
    const end = statementEnd(text, line, lines.lastIndex);
    if (flags === undefined || name === undefined || end === undefined) return undefined;
    ranges.push({ name, flags, pos: ranges.at(-1)?.end ?? 0, end });
    lines.lastIndex = end;
  }
  return ranges;
}

function statementEnd(text: string, line: string, lineEnd: number): number | undefined {
  if (line.endsWith(";")) return lineEnd;
  const start = line.endsWith("{") ? text.indexOf("\n}", lineEnd) : -1;
  if (start < 0) return undefined;
  return start + (text[start + 2] === ";" ? 3 : 2);
}
