// Reads the object types that have no name: intersections, tuples, functions, dictionaries,
// literals.
import ts from "../typescript.cjs";
import type { TsType } from "../../model/ts-tree.js";
import { approximately, lost } from "../../model/ts-types.js";
import { constructedType, essentialPart, unchangedSource } from "../checker/anonymous-facts.js";
import {
  isOnlyCallable,
  itemTypeOf,
  nominalSymbol,
  objectKind,
  typeArgumentsOf,
} from "../checker/type-facts.js";
import { type Scope, within } from "../reader.js";
import { readCallback } from "../signatures/read-signature.js";
import { hoist } from "./hoist.js";
import { readType } from "./read-type.js";

export function readIntersection(scope: Scope, type: ts.IntersectionType): TsType {
  const part = essentialPart(scope.reader.checker, type);
  if (!part) return readAnonymous(scope, type);
  const isBranded =
    !nominalSymbol(part) &&
    type.types.some((other) => other !== part && other.getProperties().length > 0);
  const read = readType(scope, part);
  return isBranded ? approximately(read, "literal-widened") : read;
}

export function readAnonymous(scope: Scope, type: ts.Type): TsType {
  const { checker } = scope.reader;
  const kind = objectKind(checker, type);
  const [call, ...overloads] = type.getCallSignatures();
  const isErasable = !scope.isResult && overloads.length === 0 && isOnlyCallable(checker, type);
  if (call && (kind === "function" || isErasable)) return readCallback(scope, call);
  if (kind === "empty") return lost("any-object");
  if (kind === "dictionary") return readDictionary(scope, type);
  const source = unchangedSource(checker, type);
  if (source) return readType(scope, source);
  const instance = constructedType(checker, type);
  if (instance) return { kind: "builtin", name: "Constructor", args: [readType(scope, instance)] };
  return hoist(scope, type);
}

function readDictionary(scope: Scope, type: ts.Type): TsType {
  const { checker } = scope.reader;
  const indexes = checker.getIndexInfosOfType(type);
  const value = checker.getUnionType(indexes.map((index) => index.type));
  return {
    kind: "dictionary",
    value: readType(within(scope, "value"), value, indexes[0]?.declaration?.type),
  };
}

/**
 * F# tuples have a fixed length of two or more. `[A, B?]` is `A * B option`, while `[A, A?]` and
 * `[A, ...B[]]` are arrays.
 */
export function readTuple(scope: Scope, type: ts.Type, node: ts.TypeNode | undefined): TsType {
  const { checker } = scope.reader;
  const types = typeArgumentsOf(checker, type);
  const { elementFlags } = (type as ts.TupleTypeReference).target;
  const kinds = new Set(types.map((each) => checker.getNonNullableType(each)));
  const fixed = ts.ElementFlags.Required | (kinds.size > 1 ? ts.ElementFlags.Optional : 0);
  if (types.length >= 2 && elementFlags.every((flags) => flags & fixed)) {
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
  const element = readType(within(scope, "item"), itemTypeOf(checker, type));
  return { kind: "array", element, loss: "tuple-widened" };
}
