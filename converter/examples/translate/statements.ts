// F# has no `return`, so what follows an `if` that returns becomes its `else`.
import ts from "../../read/typescript.cjs";
import { core } from "../../model/fs-types.js";
import { bare, isAwaiting, ownDescendants } from "../syntax.js";
import { applied, atom, type Code, hanging, indented, inLine, piped } from "./code.js";
import { awaiting } from "./expressions.js";
import { indexedType, present, variableOf } from "./references.js";
import { commentAfter, commentsBefore } from "./syntax/comments.js";
import { mentions, ownFunction, variable } from "./syntax/declarations.js";
import { condition, testedClass } from "./syntax/operators.js";
import { bindPattern } from "./syntax/patterns.js";
import { type Ending, giveUp, giveUpOn, type Translation } from "./translation.js";
import { inside, is } from "./types.js";

export function translateBlock(
  outer: Translation,
  statements: readonly ts.Statement[],
  ending: Ending,
): string {
  const lines = translateStatements(outer, statements, ending, true);
  const code = lines.findLast((line) => line !== "" && !line.startsWith("//"));
  const isUnfinished = code === undefined || /^(let|\[<)/.test(code);
  return [...lines, ...(isUnfinished ? ["()"] : [])].join("\n").replace(/^\n+/, "");
}

/** A nested block may be followed by a parenthesis, so its last line takes no comment. */
export function translateStatements(
  outer: Translation,
  written: readonly ts.Statement[],
  ending: Ending,
  isNested = false,
): string[] {
  const { source } = outer;
  const statements = functionsFirst(outer, written);
  const lines: string[] = [];
  for (const [at, node] of statements.entries()) {
    const translation = { ...outer, awaited: ending.isAsync ? [] : undefined };
    const rest = statements.slice(at + 1);
    const takesRest =
      ts.isIfStatement(node) &&
      !node.elseStatement &&
      returns(node.thenStatement) &&
      rest.length > 0;
    const own = takesRest
      ? [branches(translation, node, rest, ending)]
      : statement(translation, node, { ...ending, isLast: ending.isLast && rest.length === 0 });
    const isWritten = node.pos >= 0;
    const comment = isWritten && own.length > 0 ? commentAfter(source, node.end) : undefined;
    const isAbove = isNested && (takesRest || rest.length === 0);
    lines.push(
      ...(isWritten ? commentsBefore(source, node.pos) : []),
      ...(comment && isAbove ? [comment] : []),
      ...(translation.awaited ?? []),
      ...own.map((line, index) =>
        comment && !isAbove && index === own.length - 1 ? `${line} ${comment}` : line,
      ),
    );
    if (takesRest) break;
  }
  return lines;
}

/** JavaScript can call a function above its declaration, and F# cannot. */
function functionsFirst(
  translation: Translation,
  statements: readonly ts.Statement[],
): ts.Statement[] {
  const functions = statements.filter(ts.isFunctionDeclaration);
  const ordered = new Set<ts.Statement>();
  const seen = new Set<ts.Statement>();
  function add(node: ts.Statement): void {
    if (seen.size === seen.add(node).size) return;
    functions.filter(({ name }) => name && mentions(translation, node, name)).forEach(add);
    ordered.add(node);
  }
  statements.forEach(add);
  return [...ordered];
}

function statementsIn(node: ts.Statement): readonly ts.Statement[] {
  return ts.isBlock(node) ? node.statements : [node];
}

function returns(node: ts.Statement): boolean {
  const last = statementsIn(node).at(-1);
  return last !== undefined && ts.isReturnStatement(last);
}

function statement(translation: Translation, node: ts.Statement, ending: Ending): string[] {
  const inLoop = { ...ending, isLast: false };
  const body = (block: ts.Statement, how = ending): string =>
    indented(translation.block(statementsIn(block), how));
  if (ts.isEmptyStatement(node) || ts.isExportDeclaration(node)) return [];
  if (ts.isExpressionStatement(node))
    return ts.isStringLiteral(node.expression) ? [] : [discarded(translation, node.expression)];
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap((each) => variable(translation, each));
  if (ts.isFunctionDeclaration(node))
    return [ownFunction(translation, node.name ?? giveUp("a function without a name"), node)];
  if (ts.isExportAssignment(node))
    return [hanging("let exported =", translation.expression(node.expression).text)];
  if (ts.isReturnStatement(node)) return [returned(translation, node.expression, ending)];
  if (ts.isThrowStatement(node))
    return [applied("raise", [translation.expression(node.expression)]).text];
  if (ts.isIfStatement(node))
    return [
      branches(translation, node, node.elseStatement && statementsIn(node.elseStatement), ending),
    ];
  if (ts.isTryStatement(node)) return [attempt(translation, node, ending)];
  if (ts.isBlock(node)) return [translation.block(node.statements, ending)];
  if (ts.isForOfStatement(node)) return [forOf(translation, node, inLoop)];
  if (ts.isWhileStatement(node) && !isAwaiting(node.expression))
    return [
      `while ${condition(translation, node.expression).text} do\n${body(node.statement, inLoop)}`,
    ];
  if (
    ts.isForStatement(node) &&
    node.initializer &&
    ts.isVariableDeclarationList(node.initializer) &&
    node.condition &&
    node.incrementor
  ) {
    const start = node.initializer.declarations.flatMap((each) => variable(translation, each));
    const opening = `while ${condition(translation, node.condition).text} do`;
    return [
      ...start,
      [
        opening,
        body(node.statement, inLoop),
        indented(discarded(translation, node.incrementor)),
      ].join("\n"),
    ];
  }
  return giveUpOn(node);
}

function discarded(translation: Translation, written: ts.Expression): string {
  const node = bare(written);
  const awaited = ts.isAwaitExpression(node) ? awaiting(translation, node.expression) : undefined;
  if (awaited) {
    const isUnit = is(translation, awaited.type, "unit");
    return hanging("do!", (isUnit ? awaited : piped(awaited, "Async.Ignore")).text);
  }
  const code = translation.expression(node, { type: core("obj") });
  return (is(translation, code.type, "unit") ? code : piped(code, "ignore")).text;
}

function returned(
  translation: Translation,
  node: ts.Expression | undefined,
  { isAsync, isLast, result }: Ending,
): string {
  if (!isLast) giveUp("a return that is not last");
  if (!node) return "()";
  if (!result) return discarded(translation, node);
  if (!isAsync) return translation.expression(node, result).text;
  const value = bare(node);
  const awaited = awaiting(translation, ts.isAwaitExpression(value) ? value.expression : value);
  return awaited
    ? hanging("return!", awaited.text)
    : hanging("return", translation.expression(node, result).text);
}

function branches(
  translation: Translation,
  { expression, thenStatement }: ts.IfStatement,
  otherwise: readonly ts.Statement[] | undefined,
  ending: Ending,
): string {
  const block = (statements: readonly ts.Statement[]): string =>
    indented(translation.block(statements, ending));
  const test = bare(expression);
  const isTypeTest =
    ts.isBinaryExpression(test) && test.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  const symbol =
    isTypeTest && ts.isIdentifier(test.left) ? variableOf(translation, test.left) : undefined;
  const before = symbol && translation.locals.get(symbol);
  if (!isTypeTest || !symbol || before?.kind !== "value") {
    const opening = inLine("if ", condition(translation, expression).text, " then");
    // JavaScript returns `undefined` where a function just ends.
    const isOptional =
      ending.isLast && !ending.isAsync && is(translation, ending.result?.type, "option");
    const last = otherwise ? block(otherwise) : isOptional && indented("None");
    return [opening, block(statementsIn(thenStatement)), ...(last ? ["else", last] : [])].join(
      "\n",
    );
  }
  // Only a pattern narrows a variable's type.
  const { text: name } = before.code;
  const tested = testedClass(translation, test.right);
  translation.locals.set(symbol, { kind: "value", code: atom(name, tested.type) });
  const narrowed = block(statementsIn(thenStatement));
  translation.locals.set(symbol, before);
  return [
    `match ${name} with`,
    `| :? ${tested.text} as ${name} ->`,
    narrowed,
    "| _ ->",
    block(otherwise ?? []),
  ].join("\n");
}

function attempt(
  translation: Translation,
  { tryBlock, catchClause, finallyBlock }: ts.TryStatement,
  ending: Ending,
): string {
  let text = translation.block(tryBlock.statements, ending);
  if (catchClause) {
    const { name } = catchClause.variableDeclaration ?? {};
    const { pattern = "_", lines = [] } = name ? bindPattern(translation, name, core("exn")) : {};
    const handler = [...lines, translation.block(catchClause.block.statements, ending)].join("\n");
    text = ["try", indented(text), `with ${pattern} ->`, indented(handler)].join("\n");
  }
  if (!finallyBlock) return text;
  if (ownDescendants(finallyBlock).some(ts.isAwaitExpression)) giveUp("an await in finally");
  const cleanUp = translation.block(finallyBlock.statements, { isAsync: false, isLast: false });
  return ["try", indented(text), "finally", indented(cleanUp)].join("\n");
}

function forOf(translation: Translation, node: ts.ForOfStatement, ending: Ending): string {
  const [declaration] = ts.isVariableDeclarationList(node.initializer)
    ? node.initializer.declarations
    : [];
  if (node.awaitModifier || !declaration) giveUp("a for await loop");
  const list: Code = present(translation, translation.expression(node.expression));
  const element =
    inside(translation, list.type, "ResizeArray", "array", "seq") ??
    indexedType(translation, list.type);
  const { pattern, lines } = bindPattern(translation, declaration.name, element);
  const body = [...lines, translation.block(statementsIn(node.statement), ending)].join("\n");
  return `${inLine(`for ${pattern} in `, list.text, " do")}\n${indented(body)}`;
}
