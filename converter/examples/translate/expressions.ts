// Chooses the translation of each kind of expression, and fits its result to what is expected.
import ts from "../../read/typescript.cjs";
import { argumentsOf, core, isCore } from "../../model/fs-types.js";
import { bare, isFunctionValue, isNullish, isUndefined } from "../syntax.js";
import { integer } from "./built-ins.js";
import { call, construct, taggedTemplate } from "./calls.js";
import { applied, atom, beforeDot, type Code, hanging, inLine, piped, unit } from "./code.js";
import {
  asPromise,
  indexedType,
  present,
  resolve,
  resolveMember,
  valueOf,
  variableOf,
} from "./references.js";
import { pluginValue } from "./statics.js";
import { annotation } from "./syntax/annotations.js";
import { jsx } from "./syntax/jsx.js";
import { binaryExpression, conditional, unaryExpression } from "./syntax/operators.js";
import { type Expected, freshName, giveUp, giveUpOn, type Translation } from "./translation.js";
import { inside, is, isAny, known, mayBeAbsent, typeAt } from "./types.js";
import { arrayLiteral } from "./values/arrays.js";
import { lambda, passedOn } from "./values/lambdas.js";
import { literal, regularExpression, template } from "./values/literals.js";
import { objectLiteral } from "./values/objects.js";

const { SyntaxKind } = ts;

export function translateExpression(
  translation: Translation,
  written: ts.Expression,
  expected: Expected = {},
): Code {
  const node = bare(written);
  const wrapped = inside(translation, expected.type, "option");
  if (isNullish(node)) return absent(translation, node, expected);
  const plain = translate(translation, node, wrapped ? { ...expected, type: wrapped } : expected);
  const type = typeAt(translation, node, plain.type);
  const code = { ...plain, type };
  // A method takes the plain value for an option.
  const needsSome = wrapped && !expected.isArgument;
  if (!is(translation, type, "option"))
    return needsSome ? applied("Some", [code], expected.type) : code;
  if (wrapped ?? is(translation, expected.type, "obj")) return code;
  // Where TypeScript has narrowed the type or been told to, the value is there.
  if (!mayBeAbsent(translation, written)) return present(translation, code);
  if (expected.isOptional === true || !known(translation, expected.type)) return code;
  const context = translation.checker.getContextualType(written);
  const takesAbsent = context && context.getNonNullableType() !== context;
  return takesAbsent ? applied("Option.toObj", [code], expected.type) : present(translation, code);
}

function absent(translation: Translation, node: ts.Node, { type }: Expected): Code {
  if (is(translation, type, "unit")) return unit;
  return isUndefined(node) || is(translation, type, "option")
    ? atom("None", type)
    : atom("null", type);
}

function translate(translation: Translation, node: ts.Expression, expected: Expected): Code {
  const replaced = translation.replaced.get(node);
  if (replaced) return replaced;
  const mapped = optionalChain(translation, node);
  if (mapped) return mapped;
  if (ts.isStringLiteralLike(node)) return literal(translation, node.text, expected);
  if (ts.isNumericLiteral(node)) return literal(translation, Number(node.text), expected);
  if (ts.isBigIntLiteral(node)) return atom(`${BigInt(node.text.slice(0, -1))}I`, core("bigint"));
  if (node.kind === SyntaxKind.TrueKeyword) return literal(translation, true, expected);
  if (node.kind === SyntaxKind.FalseKeyword) return literal(translation, false, expected);
  if (ts.isRegularExpressionLiteral(node)) return regularExpression(node);
  if (ts.isTemplateExpression(node)) return template(translation, node);
  if (ts.isArrayLiteralExpression(node)) return arrayLiteral(translation, node, expected);
  if (ts.isObjectLiteralExpression(node)) return objectLiteral(translation, node, expected);
  if (isFunctionValue(node)) return lambda(translation, node, expected);
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
    return named(translation, node, expected);
  if (ts.isElementAccessExpression(node)) return elementAccess(translation, node);
  if (ts.isCallExpression(node)) return call(translation, node);
  if (ts.isTaggedTemplateExpression(node)) return taggedTemplate(translation, node);
  if (ts.isNewExpression(node)) return construct(translation, node);
  if (ts.isAwaitExpression(node)) return awaitAhead(translation, node);
  if (ts.isBinaryExpression(node)) return binaryExpression(translation, node, expected);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return unaryExpression(translation, node, expected);
  if (ts.isConditionalExpression(node)) return conditional(translation, node, expected);
  if (ts.isTypeOfExpression(node))
    return applied("JsInterop.jsTypeof", [translation.expression(node.expression)], core("string"));
  if (ts.isAssertionExpression(node)) return assertion(translation, node);
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node))
    return jsx(translation, node);
  return giveUpOn(node);
}

function named(
  translation: Translation,
  node: ts.Identifier | ts.PropertyAccessExpression,
  expected: Expected,
): Code {
  const { uses } = translation;
  const variable = ts.isIdentifier(node) ? variableOf(translation, node) : undefined;
  const isTelling = known(translation, expected.type) && !is(translation, expected.type, "obj");
  if (variable && isTelling && !uses.has(variable))
    uses.set(variable, { ...expected, isArgument: false });
  const reference = resolve(translation, node);
  return (
    pluginValue(translation, reference) ??
    passedOn(translation, reference, node, expected) ??
    valueOf(translation, reference, node)
  );
}

function elementAccess(
  translation: Translation,
  { expression, argumentExpression }: ts.ElementAccessExpression,
): Code {
  const key = bare(argumentExpression);
  const type = translation.checker.getTypeAtLocation(expression).getNonNullableType();
  const property = ts.isStringLiteralLike(key) ? type.getProperty(key.text) : undefined;
  if (property) {
    const reference = resolveMember(
      translation,
      resolve(translation, expression),
      property.name,
      property,
      expression,
    );
    return valueOf(translation, reference, key.parent);
  }
  if (isAny(translation, expression)) giveUp("a member of a value whose type is any");
  const list = present(translation, translation.expression(expression));
  const plain = known(translation, list.type);
  if (plain && isCore(plain, "tuple")) {
    const parts = argumentsOf(plain);
    const at = Number(key.getText());
    return parts.length === 2 && at < 2
      ? applied(at === 0 ? "fst" : "snd", [list], parts[at])
      : giveUp("an element of a tuple");
  }
  const isNumber = translation.checker.getTypeAtLocation(key).flags & ts.TypeFlags.NumberLike;
  const isDictionary = isCore(plain, "Dict");
  const index = isNumber && !isDictionary ? integer(translation, key) : translation.expression(key);
  const element =
    inside(translation, plain, "ResizeArray", "array") ?? indexedType(translation, plain);
  return { text: inLine(beforeDot(list), ".[", index.text, "]"), form: "call", type: element };
}

/** `a?.b` maps over `a` if that is an option. Otherwise the value is always there. */
function optionalChain(translation: Translation, node: ts.Expression): Code | undefined {
  let link: ts.OptionalChain | undefined;
  for (let at = node; ts.isOptionalChain(at); at = at.expression) {
    if (translation.replaced.has(bare(at.expression))) break;
    if ("questionDotToken" in at && at.questionDotToken && mayBeAbsent(translation, at.expression))
      link = at;
  }
  const receiver = link && translation.expression(link.expression, { type: core("obj") });
  const type = inside(translation, receiver?.type, "option");
  if (!link || !receiver || !type) return undefined;
  const name = freshName(translation, "value");
  translation.replaced.set(bare(link.expression), atom(name, type));
  const rest = translate({ ...translation, awaited: undefined }, node, {});
  const isOption = is(translation, rest.type, "option");
  const step = inLine(
    `Option.${isOption ? "bind" : "map"} (`,
    hanging(`fun ${name} ->`, rest.text),
    ")",
  );
  return piped(receiver, step, isOption ? rest.type : core("option", rest.type ?? type));
}

/** `promise |> Async.AwaitPromise`, with the type of its result. Undefined if it is no promise. */
export function awaiting(translation: Translation, node: ts.Expression): Code | undefined {
  const { checker } = translation;
  const type = checker.getTypeAtLocation(node);
  if (isAny(translation, node)) giveUp("an await of a value whose type is any");
  if (checker.getAwaitedType(type) === type) return undefined;
  const promise = asPromise(translation, translation.expression(node));
  return piped(promise, "Async.AwaitPromise", inside(translation, promise.type, "JS.Promise"));
}

function awaitAhead(translation: Translation, { expression }: ts.AwaitExpression): Code {
  const awaited = awaiting(translation, expression);
  if (!awaited) return translation.expression(expression);
  const name = freshName(translation, "result");
  (translation.awaited ?? giveUp("an await that may not run")).push(
    hanging(`let! ${name} =`, awaited.text),
  );
  return atom(name, awaited.type);
}

/** The example's own cast is kept. On an object literal it only says which type to build. */
function assertion(
  translation: Translation,
  { expression, type: written }: ts.AssertionExpression,
): Code {
  const { text, type } = annotation(translation, written);
  const code = translation.expression(expression, { type });
  if (ts.isObjectLiteralExpression(bare(expression)) && !isCore(type, "obj")) return code;
  return applied(isCore(type, "obj") ? "box" : `unbox<${text}>`, [code], type);
}
