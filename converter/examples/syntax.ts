// Questions about an example's syntax that need no checker.
import ts from "../read/typescript.cjs";

/** The node and all within it, in order. `enter` says which nodes to look inside. */
export function descendants(root: ts.Node, enter?: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  function visit(node: ts.Node): void {
    found.push(node);
    if (node === root || (enter?.(node) ?? true)) ts.forEachChild(node, visit);
  }
  visit(root);
  return found;
}

/** The same, without what is inside nested functions. */
export function ownDescendants(root: ts.Node): ts.Node[] {
  return descendants(root, (node) => !ts.isFunctionLike(node));
}

/** The identifiers that are looked up in a scope, unlike those that are declared or follow a dot. */
export function usedNames(root: ts.Node): ts.Identifier[] {
  return descendants(root)
    .filter(ts.isIdentifier)
    .filter((node) => {
      const { parent } = node;
      if (ts.isShorthandPropertyAssignment(parent)) return true;
      if (ts.isQualifiedName(parent)) return parent.left === node;
      if (ts.isBindingElement(parent)) return parent.initializer === node;
      const isTag = ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent);
      if (isTag) return /^[A-Z]/.test(node.text);
      return (parent as ts.NamedDeclaration).name !== node;
    });
}

/** The variables, parameters, functions, classes and types that these nodes declare. */
export function declaredNames(nodes: ts.Node[]): string[] {
  return nodes.flatMap((node) => {
    const declares =
      ts.isVariableDeclaration(node) ||
      ts.isBindingElement(node) ||
      ts.isParameter(node) ||
      ts.isTypeParameterDeclaration(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isFunctionExpression(node) ||
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isEnumDeclaration(node);
    return declares && node.name && ts.isIdentifier(node.name) ? node.name.text : [];
  });
}

/** What a statement adds to the scope that it stands in. */
export function namesDeclaredBy(statement: ts.Statement): string[] {
  if (!ts.isVariableStatement(statement)) return declaredNames([statement]);
  return statement.declarationList.declarations.flatMap((each) =>
    declaredNames([each, ...descendants(each.name, (node) => !ts.isExpression(node))]),
  );
}

/** Looks through what changes nothing at run time and has no F#: parentheses, `!`, `as const`. */
export function bare(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type));
  return isWrapper ? bare(node.expression) : node;
}

export function isUndefined(node: ts.Node): boolean {
  return ts.isIdentifier(node) && node.text === "undefined";
}

export function isNullish(node: ts.Node): boolean {
  return isUndefined(node) || node.kind === ts.SyntaxKind.NullKeyword;
}

export type FunctionValue = ts.ArrowFunction | ts.FunctionExpression | ts.MethodDeclaration;

export function isFunctionValue(node: ts.Node): node is FunctionValue {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isMethodDeclaration(node);
}

export function isAwaiting(node: ts.Node): boolean {
  return ownDescendants(node).some(ts.isAwaitExpression);
}
