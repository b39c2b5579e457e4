// JavaScript's operators, and its tests for truth.
import ts from "../../../read/typescript.cjs";
import { core } from "../../../model/fs-types.js";
import { idOf } from "../../../read/names/identity.js";
import { bare, isAwaiting, isNullish } from "../../syntax.js";
import {
  applied,
  atom,
  binary,
  type Code,
  dot,
  hanging,
  inLine,
  item,
  operand,
  unit,
} from "../code.js";
import { present, resolve, valueOf } from "../references.js";
import { type Expected, giveUp, type Translation } from "../translation.js";
import { inside, is, isAny, known, typeName } from "../types.js";
import { asText, joined, literal } from "../values/literals.js";

const bool = core("bool");
const float = core("float");

export function binaryExpression(
  translation: Translation,
  node: ts.BinaryExpression,
  expected: Expected,
): Code {
  const { left, right } = node;
  const sign = node.operatorToken.getText();
  if (/^(&&|\|\||\?\?)$/.test(sign) && isAwaiting(right)) giveUp("an await that may not run");
  if (/^[=!]==?$/.test(sign)) return equality(translation, left, right, sign.startsWith("="));
  if (sign === "instanceof") return typeTest(translation, left, right);
  if (sign === "=")
    return assignment(translation, left, (target) => translation.expression(right, target));
  if (/^[-+*/%]=$/.test(sign))
    return assignment(translation, left, () =>
      arithmetic(translation, left, sign.charAt(0), right),
    );
  if (/^([-+*/%]|\*\*|[<>]=?)$/.test(sign)) return arithmetic(translation, left, sign, right);
  if (sign !== "&&" && sign !== "||" && sign !== "??") return giveUp(`the operator ${sign}`);

  const first = translation.expression(left, { type: core("obj") });
  const value = inside(translation, first.type, "option");
  if (value && sign !== "&&")
    return applied("defaultArg", [first, translation.expression(right, { type: value })], value);
  if (
    !is(translation, first.type, "bool") ||
    (!is(translation, expected.type, "bool") && !isBoolean(translation, right))
  )
    giveUp(`the operator ${sign} on other values than booleans`);
  return binary(first, sign, condition(translation, right), bool);
}

function isBoolean({ checker }: Translation, node: ts.Expression): boolean {
  return !!(checker.getTypeAtLocation(node).flags & ts.TypeFlags.BooleanLike);
}

function arithmetic(
  translation: Translation,
  left: ts.Expression,
  sign: string,
  right: ts.Expression,
): Code {
  const [first, second] = [left, right].map((each) =>
    present(translation, translation.expression(each)),
  ) as [Code, Code];
  const isText =
    sign === "+" && [first, second].some(({ type }) => is(translation, type, "string"));
  if (isText) return joined(asText(translation, first), asText(translation, second));
  if (isAny(translation, left) || isAny(translation, right))
    giveUp("arithmetic on a value whose type is any");
  return binary(first, sign, second, /[<>]/.test(sign) ? bool : first.type);
}

function equality(
  translation: Translation,
  left: ts.Expression,
  right: ts.Expression,
  isEqual: boolean,
): Code {
  const first = translation.expression(left, { type: core("obj") });
  if (isNullish(bare(right)))
    return isEqual ? absence(translation, first) : presence(translation, first);
  const second = translation.expression(right, { type: first.type });
  return binary(first, isEqual ? "=" : "<>", second, bool);
}

function absence(translation: Translation, code: Code): Code {
  return is(translation, code.type, "option")
    ? dot(code, "IsNone", bool)
    : applied("isNull", [code], bool);
}

function presence(translation: Translation, code: Code): Code {
  if (is(translation, code.type, "option")) return dot(code, "IsSome", bool);
  return applied("not", [absence(translation, code)], bool);
}

/** The F# name of the class in `value instanceof Class`. */
export function testedClass(translation: Translation, node: ts.Expression): Code {
  const reference = resolve(translation, node);
  const id = reference.kind === "container" ? idOf(translation.owners, reference.symbol) : "";
  const name = typeName(translation, id) ?? giveUp("instanceof with a value that is no class");
  return atom(name, { kind: "named", id, args: [] });
}

function typeTest(translation: Translation, value: ts.Expression, type: ts.Expression): Code {
  return binary(translation.expression(value), ":?", testedClass(translation, type), bool);
}

function assignment(
  translation: Translation,
  written: ts.Expression,
  value: (target: Expected) => Code,
): Code {
  const node = bare(written);
  if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node))
    giveUp("an assignment to a pattern");
  const { declarations = [] } =
    (!ts.isIdentifier(node) && translation.checker.getSymbolAtLocation(node)) || {};
  if (declarations.some((each) => each.getSourceFile() === translation.source))
    giveUp("a change to an object of the example's own");
  const target = ts.isElementAccessExpression(node)
    ? translation.expression(node, { type: core("obj") })
    : valueOf(translation, resolve(translation, node), node);
  const text = hanging(
    `${target.text} <-`,
    value({
      type: target.type,
      isArgument: !ts.isIdentifier(node) && !is(translation, target.type, "option"),
    }).text,
  );
  return { text, form: "open", type: unit.type };
}

export function unaryExpression(
  translation: Translation,
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  expected: Expected,
): Code {
  const sign = ts.tokenToString(node.operator) ?? "";
  const inner = node.operand;
  if (sign === "!") return applied("not", [condition(translation, inner)], bool);
  if (sign === "-" && ts.isNumericLiteral(inner))
    return literal(translation, -Number(inner.text), expected);
  if (sign === "-")
    return {
      text: inLine("-", operand(translation.expression(inner))),
      form: "operator",
      type: float,
    };
  const isAlone = ts.isExpressionStatement(node.parent) || ts.isForStatement(node.parent);
  if (sign.length !== 2 || !isAlone) return giveUp(`the operator ${sign}`);
  return assignment(translation, inner, () =>
    binary(translation.expression(inner), sign.charAt(0), atom("1.0")),
  );
}

/** A value as a `bool`, true where JavaScript's is truthy. */
export function condition(translation: Translation, written: ts.Expression): Code {
  const node = bare(written);
  const sign = ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
  if (ts.isBinaryExpression(node) && (sign === "&&" || sign === "||") && !isAwaiting(node.right))
    return binary(
      condition(translation, node.left),
      sign,
      condition(translation, node.right),
      bool,
    );
  const code = translation.expression(node, { type: core("obj") });
  const value = inside(translation, code.type, "option");
  if (is(translation, value, "bool"))
    return binary(code, "=", applied("Some", [atom("true")]), bool);
  if (is(translation, code.type, "bool")) return code;
  if (is(translation, code.type, "string")) return binary(code, "<>", atom('""'), bool);
  if (is(translation, code.type, "float")) return binary(code, "<>", atom("0.0"), bool);
  if (isAny(translation, node) || !known(translation, code.type))
    giveUp("a test of a value whose type is any");
  return presence(translation, code);
}

export function conditional(
  translation: Translation,
  node: ts.ConditionalExpression,
  { type }: Expected,
): Code {
  if (isAwaiting(node.whenTrue) || isAwaiting(node.whenFalse)) giveUp("an await that may not run");
  const test = condition(translation, node.condition);
  const [yes, no] = [node.whenTrue, node.whenFalse].map((each) =>
    translation.expression(each, { type }),
  ) as [Code, Code];
  const parts = [hanging(inLine("if ", test.text, " then"), item(yes)), hanging("else", item(no))];
  return {
    text: parts.join(parts.join("").includes("\n") ? "\n" : " "),
    form: "open",
    type: yes.type,
  };
}
