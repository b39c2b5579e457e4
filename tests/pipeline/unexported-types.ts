import { relative } from "node:path";
import ts from "typescript";

const options = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  noLib: true,
  types: [],
};

/** Only the project's own types are checked, so the typings of npm packages need not be read. */
const projectOnly: ts.CompilerHost = {
  ...ts.createCompilerHost(options),
  directoryExists: (path) => !path.includes("/node_modules") && ts.sys.directoryExists(path),
};

/**
 * The project's types that the exports of `entry` mention, directly or through other types, and
 * that `entry` does not export. Each is given as `file: Name`. Function bodies do not count.
 */
export function unexportedTypes(root: string, entry: string): string[] {
  const program = ts.createProgram([entry], options, projectOnly);
  const checker = program.getTypeChecker();
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declarationsOf = (symbol: ts.Symbol) => symbol.declarations ?? [];

  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  const exported = new Set(checker.getExportsOfModule(module).map(resolved));
  const reached = new Set(exported);

  function visit(node: ts.Node) {
    if (ts.isBlock(node)) return;
    if (ts.isFunctionDeclaration(node) && !node.type)
      throw new Error(`${node.name?.text} has no written return type to check.`);
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node)
        ? node.expression
        : ts.isImportTypeNode(node)
          ? node.qualifier
          : undefined;
    const symbol = name && checker.getSymbolAtLocation(name);
    if (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter)) reached.add(resolved(symbol));
    ts.forEachChild(node, visit);
  }
  // A set's loop also visits what is added during it.
  for (const symbol of reached) declarationsOf(symbol).forEach(visit);

  return [...reached]
    .filter((symbol) => !exported.has(symbol))
    .flatMap((symbol) =>
      declarationsOf(symbol).map((node) => {
        const file = relative(root, node.getSourceFile().fileName).replaceAll("\\", "/");
        return `${file}: ${symbol.name}`;
      }),
    )
    .sort();
}
