// An array literal is an F# array where the call takes one, a tuple for a tuple, and else a
// `ResizeArray`. Numbers are never in an F# array, which Fable would make a typed one.
import ts from "../../../read/typescript.cjs";
import type { FsType } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore } from "../../../model/fs-types.js";
import { applied, atom, bracketed, type Code, inLine, item } from "../code.js";
import { type Expected, giveUp, type Translation } from "../translation.js";
import { choicesOf, is, known, unknown, widenedType } from "../types.js";

export function arrayLiteral(
  translation: Translation,
  { elements }: ts.ArrayLiteralExpression,
  expected: Expected,
): Code {
  const choices = choicesOf(translation, expected.type);
  const tuple = choices.find(
    (each) => isCore(each, "tuple") && argumentsOf(each).length === elements.length,
  );
  if (tuple) {
    const parts = elements.map((each, at) =>
      translation.expression(each, { type: argumentsOf(tuple)[at] }),
    );
    return atom(
      inLine("(", ...parts.flatMap((each, at) => [at > 0 ? ", " : "", item(each)]), ")"),
      tuple,
    );
  }
  const lists = choices.filter((each) => isCore(each, "ResizeArray", "array", "IList", "seq"));
  const elementTypes = lists.flatMap(argumentsOf);
  const wanted = elementTypes.length > 1 ? core("OneOf", ...elementTypes) : elementTypes[0];
  const codes = elements.map((each) =>
    translation.expression(ts.isSpreadElement(each) ? each.expression : each, {
      type: ts.isSpreadElement(each) ? undefined : wanted,
    }),
  );
  if (!known(translation, wanted) && isMixed(translation, elements))
    giveUp("an array of several types");
  const items = codes.map((code, at) => {
    const node = elements[at];
    return node && ts.isSpreadElement(node) ? inLine("yield! ", item(code)) : item(code);
  });
  const element = elementTypes[0] ?? codes[0]?.type ?? unknown;
  const hasNumbers = codes.some(({ type }) => is(translation, type, "float"));
  const takesArray =
    expected.takesArray === true || lists.some((each) => !isCore(each, "ResizeArray"));
  if (takesArray && !hasNumbers) return atom(bracketed("[|", items, "|]"), core("array", element));
  const type: FsType = core("ResizeArray", element);
  if (items.length === 0) return { text: "ResizeArray()", form: "call", type };
  return applied("ResizeArray", [atom(bracketed("[", items, "]"))], type);
}

/** Such an array has no F# type without an annotation or a `box`. */
function isMixed(translation: Translation, elements: readonly ts.Expression[]): boolean {
  function shapeOf(node: ts.Expression): string {
    if (ts.isArrayLiteralExpression(node))
      return `[${[...new Set(node.elements.map(shapeOf))].join()}]`;
    if (ts.isObjectLiteralExpression(node)) {
      const fields = node.properties.map((each) =>
        ts.isPropertyAssignment(each)
          ? `${each.name.getText()}:${shapeOf(each.initializer)}`
          : each.getText(),
      );
      return `{${fields.sort().join()}}`;
    }
    return translation.checker.typeToString(widenedType(translation, node));
  }
  return new Set(elements.filter((each) => !ts.isSpreadElement(each)).map(shapeOf)).size > 1;
}
