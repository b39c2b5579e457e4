import ts from "../typescript.cjs";
import { limits } from "../../model/limits.js";
import type { TsType } from "../../model/ts-tree.js";
import { lost } from "../../model/ts-types.js";
import { declaredConstraint, typeParameterNode } from "../checker/internals.js";
import {
  isDeferred,
  isSameWhenDefined,
  nominalSymbol,
  typeArgumentsOf,
} from "../checker/type-facts.js";
import { writtenSymbol } from "../names/identity.js";
import { note, noteEvaluation, typeText } from "../notes.js";
import type { Scope } from "../reader.js";
import { readAnonymous, readIntersection, readTuple } from "./read-anonymous.js";
import { readDeferred } from "./read-deferred.js";
import { readPrimitive } from "./read-primitive.js";
import { readReference } from "./read-reference.js";
import { readUnion } from "./read-union.js";

/**
 * The checker's type is the truth. `hint` is where it may have been written: if it means the same
 * type, it supplies what the checker forgets, such as aliases and the order of a union.
 */
export function readType(scope: Scope, type: ts.Type, hint?: ts.TypeNode): TsType {
  if (scope.thisType && !scope.isResult && hint && ts.isThisTypeNode(hint))
    return readType(scope, scope.thisType);
  const node = matchingNode(scope, type, hint);
  return readWritten(scope, type, node) ?? readAliased(scope, type) ?? readBody(scope, type, node);
}

/** Reads what an alias stands for, where `readType` would answer with the alias itself. */
export function readAliasBody(
  scope: Scope,
  alias: ts.Symbol,
  type: ts.Type,
  hint?: ts.TypeNode,
): TsType {
  const node = matchingNode(scope, type, hint);
  const other = type.aliasSymbol === alias ? undefined : readAliased(scope, type);
  return readWritten(scope, type, node) ?? other ?? readBody(scope, type, node, true);
}

/** The type of a member or parameter, without the `undefined` that being optional adds. */
export function readDefinedType(
  scope: Scope,
  type: ts.Type,
  hint: ts.TypeNode | undefined,
  optional: boolean,
): TsType {
  const written = hint && optional ? scope.reader.checker.getTypeFromTypeNode(hint) : type;
  return readType(scope, isSameWhenDefined(written, type) ? written : type, hint);
}

function matchingNode(
  scope: Scope,
  type: ts.Type,
  hint: ts.TypeNode | undefined,
): ts.TypeNode | undefined {
  if (!hint || scope.reader.checker.getTypeFromTypeNode(hint) !== type) return undefined;
  let node = hint;
  const isReadonly = (each: ts.TypeNode): each is ts.TypeOperatorNode =>
    ts.isTypeOperatorNode(each) && each.operator === ts.SyntaxKind.ReadonlyKeyword;
  while (ts.isParenthesizedTypeNode(node) || isReadonly(node)) node = node.type;
  return node;
}

function readWritten(
  scope: Scope,
  type: ts.Type,
  node: ts.TypeNode | undefined,
): TsType | undefined {
  const alias = readWrittenAlias(scope, node);
  if (node && !alias && scope.reader.notes)
    noteEvaluation(
      scope,
      type,
      node,
      !!((writtenSymbol(scope.reader.checker, node)?.flags ?? 0) & ts.SymbolFlags.TypeAlias),
    );
  return alias;
}

function readWrittenAlias(scope: Scope, node: ts.TypeNode | undefined): TsType | undefined {
  const symbol = writtenSymbol(scope.reader.checker, node);
  if (!symbol || !(symbol.flags & ts.SymbolFlags.TypeAlias)) return undefined;
  const nodes = (node as ts.NodeWithTypeArguments).typeArguments ?? [];
  const args = nodes.map((each) => scope.reader.checker.getTypeFromTypeNode(each));
  return readReference(scope, symbol, args, nodes);
}

function readAliased(scope: Scope, type: ts.Type): TsType | undefined {
  const symbol = type.aliasSymbol;
  if (!symbol?.declarations?.length || !(symbol.flags & ts.SymbolFlags.TypeAlias)) return undefined;
  return readReference(scope, symbol, type.aliasTypeArguments ?? [], []);
}

function readBody(
  outer: Scope,
  type: ts.Type,
  node: ts.TypeNode | undefined,
  isAliasBody = false,
): TsType {
  const { checker } = outer.reader;
  if (node && ts.isUnionTypeNode(node)) return readUnion(outer, type, node, isAliasBody);
  if (type.flags & ts.TypeFlags.EnumLike) {
    const { symbol } = checker.getBaseTypeOfLiteralType(type);
    // The checker gives an enum with one member the type, and so the symbol, of that member.
    const member = symbol.declarations?.find(ts.isEnumMember);
    const whole = member && checker.getSymbolAtLocation(member.parent.name);
    return readReference(outer, whole ?? symbol, [], []) ?? lost("unresolved");
  }
  const primitive = readPrimitive(checker, type);
  if (primitive) return primitive;
  const name = outer.parameters.get(type);
  if (name !== undefined) return { kind: "parameter", name };
  if (outer.enclosing.length > limits.typeDepth || outer.enclosing.includes(type)) {
    return lost("expansion-limit");
  }
  const scope = { ...outer, enclosing: [...outer.enclosing, type] };
  if (type.flags & ts.TypeFlags.TypeParameter) return readErasedParameter(scope, type);
  if (type.isUnion()) return readUnion(scope, type, undefined, isAliasBody);
  if (isDeferred(checker, type)) return readDeferred(scope, type);
  if (type.isIntersection()) return readIntersection(scope, type);
  if (checker.isTupleType(type)) return readTuple(scope, type, node);
  const symbol = nominalSymbol(type);
  if (!symbol) return readAnonymous(scope, type);
  const written: ts.NodeWithTypeArguments | undefined = node;
  const hints = node && ts.isArrayTypeNode(node) ? [node.elementType] : written?.typeArguments;
  return (
    readReference(scope, symbol, typeArgumentsOf(checker, type), hints ?? []) ?? lost("unresolved")
  );
}

/** A type parameter that F# does not have here is read as its constraint. */
function readErasedParameter(scope: Scope, parameter: ts.Type): TsType {
  const constraint = declaredConstraint(scope.reader.checker, parameter);
  const node = typeParameterNode(parameter);
  note(scope, "parameter-erased", () => typeText(scope, parameter));
  // An unconstrained parameter says what `unknown` says, unless it was inferred from another type.
  if (!constraint) {
    const isInferred = node && ts.isInferTypeNode(node.parent);
    return lost(isInferred ? "computed-type" : "generic-erased");
  }
  const type = readType(scope, constraint, node?.constraint);
  return { ...type, loss: type.loss ?? "generic-erased" };
}
