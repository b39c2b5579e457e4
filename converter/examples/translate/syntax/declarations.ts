// Variables and functions of the example's own.
import ts from "../../../read/typescript.cjs";
import { core } from "../../../model/fs-types.js";
import { bare, descendants, type FunctionValue, isFunctionValue, usedNames } from "../../syntax.js";
import { atom, called, hanging } from "../code.js";
import { awaiting } from "../expressions.js";
import { resolve, variableOf } from "../references.js";
import { giveUp, type Translation } from "../translation.js";
import { known } from "../types.js";
import { callbacksOf, functionParts, parametersOf } from "../values/lambdas.js";
import { annotation, annotationIfAny } from "./annotations.js";
import { bind, bindPattern, localName, symbolOf } from "./patterns.js";

export function variable(
  translation: Translation,
  { name, type, initializer }: ts.VariableDeclaration,
): string[] {
  const value = bare(initializer ?? giveUp("a variable without a value"));
  const symbol = ts.isIdentifier(name) ? symbolOf(translation, name) : undefined;
  const declared = annotationIfAny(translation, type);
  if (ts.isIdentifier(name) && isFunctionValue(value) && !declared)
    return [ownFunction(translation, name, value)];
  const isMutable = symbol !== undefined && isAssigned(translation, symbol);
  const isName = ts.isIdentifier(value) || ts.isPropertyAccessExpression(value);
  if (
    isName &&
    !declared &&
    !isMutable &&
    !ts.isOptionalChain(value) &&
    value.getText() !== "undefined"
  )
    return bind(translation, name, resolve(translation, value));

  const awaited =
    ts.isAwaitExpression(value) && !isMutable ? awaiting(translation, value.expression) : undefined;
  // `const options = { … }` is built as the type that it is later passed as.
  const expected = declared ?? (symbol && translation.earlierUses.get(symbol));
  const isRecursive = ts.isIdentifier(name) && mentions(translation, value, name);
  if (isRecursive) bindPattern(translation, name, declared?.type);
  const plain = awaited ?? translation.expression(initializer ?? value, expected);
  const isDelegate =
    declared && isFunctionValue(value) && known(translation, declared.type)?.kind === "core";
  const code = isDelegate ? called(atom(declared.text), [plain.text]) : plain;
  if (symbol && translation.locals.has(symbol) && !isRecursive)
    return [hanging(`${name.getText()} <-`, code.text)];

  const { pattern, lines } = bindPattern(translation, name, declared?.type ?? code.type);
  const keyword = awaited ? "let!" : isMutable ? "let mutable" : isRecursive ? "let rec" : "let";
  const typed = declared && !isDelegate ? `${pattern}: ${declared.text}` : pattern;
  return [
    hanging(`${keyword} ${awaited && declared ? `(${typed})` : typed} =`, code.text),
    ...lines,
  ];
}

/** A second `var` of one name counts too. */
function isAssigned(translation: Translation, symbol: ts.Symbol): boolean {
  const targets = descendants(translation.source).flatMap((node) => {
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
      return /\+\+|--/.test(ts.tokenToString(node.operator) ?? "") ? node.operand : [];
    return ts.isBinaryExpression(node) && /^[-+*/%]?=$/.test(node.operatorToken.getText())
      ? node.left
      : [];
  });
  const isTarget = (node: ts.Node): boolean =>
    ts.isIdentifier(node) && variableOf(translation, node) === symbol;
  return (symbol.declarations?.length ?? 0) > 1 || targets.some(isTarget);
}

export function mentions(translation: Translation, node: ts.Node, name: ts.Identifier): boolean {
  const symbol = symbolOf(translation, name);
  return usedNames(node).some(
    (each) => each.text === name.text && variableOf(translation, each) === symbol,
  );
}

export function ownFunction(
  translation: Translation,
  name: ts.Identifier,
  node: FunctionValue | ts.FunctionDeclaration,
): string {
  const symbol = symbolOf(translation, name);
  const parameters = parametersOf(node).map(
    ({ type }) => type && annotation(translation, type).type,
  );
  const reference = { kind: "function", name: localName(name), parameters } as const;
  translation.locals.set(symbol, reference);
  // One that is later passed as a callback returns what that callback has to.
  const [callback] = callbacksOf(translation, translation.earlierUses.get(symbol)?.type);
  const parts = functionParts(
    translation,
    node,
    callback && { parameters: [], result: callback.result },
  );
  const isComponent =
    /^[A-Z]/.test(name.text) && descendants(node).some(ts.isJsxOpeningLikeElement);
  if (isComponent) translation.locals.set(symbol, { ...reference, result: core("JSX.Element") });
  const keyword = node.body && mentions(translation, node.body, name) ? "let rec" : "let";
  const definition = hanging(`${keyword} ${reference.name} ${parts.parameters} =`, parts.body);
  return isComponent && node.parameters.length === 0
    ? `[<JSX.Component>]\n${definition}`
    : definition;
}
