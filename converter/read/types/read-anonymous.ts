import ts from "../typescript.cjs";
import { hoist } from "./hoist.js";
import { type Checker } from "../checker/internals.js";
import { approximately, lost } from "../../model/ts-types.js";
import { readCallback } from "../signatures/read-overloads.js";
import { readType } from "./read-type.js";
import { type Scope, within } from "../reader.js";
import {
  anyFlags,
  isOnlyCallable,
  isOptional,
  isSameWhenDefined,
  mappedSource,
  nominalSymbol,
  objectKind,
  typeArgumentsOf,
} from "../checker/type-facts.js";
import type { TsType } from "../../model/ts-tree.js";

export function readIntersection(scope: Scope, type: ts.IntersectionType): TsType {
  const part = essentialPart(scope.reader.checker, type);
  if (!part) return readAnonymous(scope, type);
  const isBranded =
    !nominalSymbol(part) &&
    type.types.some((other) => other !== part && other.getProperties().length > 0);
  const read = readType(scope, part);
  return isBranded ? approximately(read, "literal-widened") : read;
}

/** The part that an intersection comes down to: a primitive, an array, or its only one with members. */
function essentialPart(checker: Checker, type: ts.IntersectionType): ts.Type | undefined {
  const parts = type.types.filter((part) =>
    part.flags & ts.TypeFlags.Object
      ? objectKind(checker, part) !== "empty" && part.getSymbol()?.name !== "globalThis"
      : !(part.flags & ts.TypeFlags.NonPrimitive),
  );
  if (parts.length === 1) return parts[0];
  const isDerived = (part: ts.Type, base: ts.Type): boolean =>
    part === base || !!part.getBaseTypes()?.some((each) => isDerived(each, base));
  const derived = parts.find((part) => parts.every((other) => isDerived(part, other)));
  if (derived) return derived;
  return parts.find(
    (part) =>
      !(part.flags & ts.TypeFlags.Object) || checker.isArrayType(part) || checker.isTupleType(part),
  );
}

/** The source of a mapped type that changes nothing that F# can say, such as `Readonly`. */
function unchangedSource(checker: Checker, type: ts.Type): ts.Type | undefined {
  const source = mappedSource(checker, type);
  const properties = type.getProperties();
  if (source?.getProperties().length !== properties.length || source.isUnion()) return undefined;
  const isSame = properties.every((property) => {
    const original = checker.getPropertyOfType(source, property.name);
    if (!original || isOptional(original) !== isOptional(property)) return false;
    return isSameWhenDefined(checker.getTypeOfSymbol(original), checker.getTypeOfSymbol(property));
  });
  return isSame ? source : undefined;
}

/** Whether an anonymous type becomes an interface, and not a reference to something simpler. */
export function needsInterface(checker: Checker, type: ts.Type): boolean {
  if (type.isIntersection() && essentialPart(checker, type)) return false;
  return (
    objectKind(checker, type) === "object" &&
    !unchangedSource(checker, type) &&
    !constructedType(checker, type)
  );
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

/** The `T` of `new (...args: any[]) => T`. */
function constructedType(checker: Checker, type: ts.Type): ts.Type | undefined {
  const [signature, ...others] = type.getConstructSignatures();
  const [rest, ...more] = signature?.parameters ?? [];
  if (!rest || others.length + more.length + type.getProperties().length > 0) return undefined;
  const restType = checker.getTypeOfSymbol(rest);
  const [element = restType] = checker.isArrayType(restType)
    ? typeArgumentsOf(checker, restType)
    : [];
  return element.flags & anyFlags ? signature?.getReturnType() : undefined;
}
