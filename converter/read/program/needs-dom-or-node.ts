// The typings of the DOM and Node are eight times the size of the ES library's, and many packages
// use neither. When in doubt, this answers that they are needed.
import ts from "../typescript.cjs";

const { All, Type, Value, Namespace } = ts.SymbolFlags;

/** Node's files that add to the ES library's types, as `Error.captureStackTrace`. Always loaded. */
export const addsToEs = /\/(globals|compatibility\/iterators)\.d\.ts$/;

/** The ES library has these too, and the DOM or Node's other files add to them. */
export const extendedByDomOrNode = ["globalThis", "ImportMeta"];

export interface EsOnlyProgram {
  /** Of a program without the DOM and Node. */
  checker: ts.TypeChecker;
  isResolved: (file: ts.SourceFile, specifier: string) => boolean;
  isNodeFile: (file: ts.SourceFile) => boolean;
}

/** Whether anything in a package's file could mean something else with the DOM and Node loaded. */
export function needsDomOrNode(file: ts.SourceFile, program: EsOnlyProgram): boolean {
  if (file.fileName.endsWith(".json")) return false;
  // A script's declarations are global, and so may merge with the DOM's or Node's.
  if (!file.isDeclarationFile || !ts.isExternalModule(file)) return true;
  if (file.libReferenceDirectives.some(({ fileName }) => !/^es/i.test(fileName))) return true;
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isIdentifier(node)) {
      if (isReference(node) && !resolvesInEs(node, program)) return true;
    } else if (ts.isStringLiteralLike(node)) {
      if (isSpecifier(node) && !program.isResolved(file, node.text)) return true;
    } else if (node.flags & ts.NodeFlags.GlobalAugmentation) return true;
    else ts.forEachChild(node, (child) => void pending.push(child));
  }
  return false;
}

function isSpecifier({ parent }: ts.StringLiteralLike): boolean {
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent) ||
    ts.isModuleDeclaration(parent) ||
    (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent))
  );
}

/** Whether it is looked up in a scope, unlike a name that is declared or follows a dot. */
function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && node === (parent.propertyName ?? parent.name);
  if (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) return false;
  if (ts.isQualifiedName(parent) && parent.right === node) return false;
  const user = wholeName(node).parent;
  if (ts.isImportTypeNode(user) || ts.isTypePredicateNode(user)) return false;
  return (parent as ts.NamedDeclaration).name !== node;
}

function resolvesInEs(node: ts.Identifier, { checker, isNodeFile }: EsOnlyProgram): boolean {
  if (extendedByDomOrNode.includes(node.text)) return false;
  const symbol = checker.resolveName(node.text, node, meaningOf(node), false);
  const first = symbol?.declarations?.[0];
  if (!first) return node.text === "undefined" || node.text === "this";
  // The name in `export as namespace` gives way to a global of the DOM or Node.
  return !isNodeFile(first.getSourceFile()) && !ts.isNamespaceExportDeclaration(first);
}

function meaningOf(node: ts.Identifier): ts.SymbolFlags {
  const name = wholeName(node);
  const user = name.parent;
  if (ts.isExportSpecifier(user) || ts.isExportAssignment(user))
    return name === node ? All : Namespace;
  if (ts.isImportEqualsDeclaration(user)) return Namespace;
  const isType =
    ts.isTypeReferenceNode(user) ||
    (ts.isExpressionWithTypeArguments(user) && ts.isPartOfTypeNode(user));
  if (!isType) return Value;
  return name === node ? Type : Namespace;
}

function wholeName(node: ts.Node): ts.Node {
  const { parent } = node;
  return ts.isQualifiedName(parent) || ts.isPropertyAccessExpression(parent)
    ? wholeName(parent)
    : node;
}
