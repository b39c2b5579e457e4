import ts from "../typescript.cjs";
import { readType } from "./read-type.js";
import { type Scope, within } from "../reader.js";
import { typeArgumentsOf } from "../checker/type-facts.js";
import type { TsType } from "../../model/ts-tree.js";

export function readTuple(scope: Scope, type: ts.Type, node: ts.TypeNode | undefined): TsType {
  const { checker } = scope.reader;
  const types = typeArgumentsOf(checker, type);
  const { elementFlags } = (type as ts.TupleTypeReference).target;
  if (types.length >= 2 && elementFlags.every((flags) => flags & ts.ElementFlags.Required)) {
    const nodes = node && ts.isTupleTypeNode(node) ? node.elements : [];
    const elements = types.map((element, index) => {
      const written = nodes[index];
      return readType(
        scope,
        element,
        written && ts.isNamedTupleMember(written) ? written.type : written,
      );
    });
    return { kind: "tuple", elements };
  }
  const element = readType(within(scope, "item"), itemTypeOf(scope, type));
  return { kind: "array", element, loss: "tuple-widened" };
}

/** What one element of an array, a tuple or a union of them can be. */
export function itemTypeOf(scope: Scope, type: ts.Type): ts.Type {
  const { checker } = scope.reader;
  const isTuple = checker.isTupleType(type);
  const element = checker.getIndexTypeOfType(checker.getApparentType(type), ts.IndexKind.Number);
  const hasOptional =
    isTuple && (type as ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.Optional;
  if (!element) return checker.getUnknownType();
  return hasOptional && element.isUnion() ? checker.getNonNullableType(element) : element;
}
