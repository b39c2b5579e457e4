// The named arguments of a factory: every member of a type that callers build themselves.
import ts from "../typescript.cjs";
import { groupBy } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import type { TsField, TsType } from "../../model/ts-tree.js";
import { lost } from "../../model/ts-types.js";
import { builtinOf } from "../checker/builtins.js";
import { declarationOf, keyOf, orderedProperties, typeHint } from "../checker/property-facts.js";
import { isOptional, literalValue, nominalSymbol } from "../checker/type-facts.js";
import { ancestorsOf } from "../inheritance/ancestors.js";
import { packageOfNode } from "../names/identity.js";
import type { Reader, Scope } from "../reader.js";
import { readCallback } from "../signatures/read-signature.js";
import { readDefinedType } from "../types/read-type.js";
import { memberScope } from "./read-member.js";

export function readFields(
  scope: Scope,
  type: ts.Type,
): { list: TsField[]; isCut: boolean } | undefined {
  if (!isDataLike(scope, type)) return undefined;
  const all = orderedProperties(type).filter((property) => !keyOf(property).symbol);
  const foreign = all.filter((property) => isForeign(scope.reader, property));
  // A mapped type makes members from keys, which may be another package's.
  const most = all.every(declarationOf) ? limits.ofOneKind : limits.mixedFactoryFields;
  const isLarge = all.length - foreign.length > most;
  const listed = withinLimit(scope, type, all, isLarge ? all : foreign);
  const isCut = listed.length < all.length;
  const isInherited = (property: ts.Symbol): boolean =>
    !type.getSymbol()?.declarations?.some((each) => each === declarationOf(property)?.parent);
  const isBorrowed = (property: ts.Symbol): boolean =>
    scope.expansionDepth > 1 ||
    isForeign(scope.reader, property) ||
    (isLarge && (isCut || isInherited(property)));
  const list = listed.map((property) => ({
    name: property.name,
    isBorrowed: isBorrowed(property),
    type: readFieldType(scope, property),
    optional: isOptional(property),
  }));
  return { list, isCut };
}

export function isForeign(reader: Reader, property: ts.Symbol): boolean {
  const node = declarationOf(property);
  return !!node && packageOfNode(reader, node) !== reader.ownPackage;
}

/** Whether callers build it as an object literal, as they do options, and not with `new`. */
function isDataLike(scope: Scope, type: ts.Type): boolean {
  const { reader } = scope;
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return false;
  if (
    (type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.ValueModule | ts.SymbolFlags.Enum) &&
    !nominalSymbol(type)
  )
    return false;
  const hasConstructor = [type, ...ancestorsOf(reader, type, false)].some((each) => {
    const symbol = nominalSymbol(each);
    if (!symbol || builtinOf(reader, symbol)) return !!symbol;
    const isValue = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable);
    return (
      !!isValue &&
      (!!(symbol.flags & ts.SymbolFlags.Class) ||
        reader.checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0)
    );
  });
  const required = type.getProperties().filter((property) => !isOptional(property));
  const methods = required.filter((property) => property.flags & ts.SymbolFlags.Method);
  return (
    !hasConstructor &&
    methods.length <= limits.factoryMethods &&
    !required.some((property) => keyOf(property).symbol) &&
    required.length <= limits.factoryFields
  );
}

/**
 * Long argument lists are slow to compile. While the `counted` members are over the limit, optional
 * ones are dropped an interface at a time: those of other packages first, and the largest first.
 */
function withinLimit(
  scope: Scope,
  type: ts.Type,
  properties: ts.Symbol[],
  counted: ts.Symbol[],
): ts.Symbol[] {
  if (counted.length <= limits.mixedFactoryFields) return properties;
  const { reader } = scope;
  const foreign = properties.filter((property) => isForeign(reader, property));
  const isMixed = foreign.length > 0 && foreign.length < properties.length;
  const largestBase = Math.max(
    0,
    ...(type.getBaseTypes() ?? []).map((base) => base.getProperties().length),
  );
  const repeatsBase =
    largestBase > limits.repeatedBaseFields &&
    largestBase < properties.length &&
    largestBase * 2 > properties.length;
  const limit =
    isMixed || repeatsBase || scope.expansionDepth > 0
      ? limits.mixedFactoryFields
      : limits.factoryFields;
  const groups = [
    ...groupBy(counted.filter(isOptional), (property) => declarationOf(property)?.parent).values(),
  ];
  const weight = (group: [ts.Symbol, ...ts.Symbol[]]): number =>
    group.length + (isForeign(reader, group[0]) ? properties.length : 0);
  const dropped = new Set<ts.Symbol>();
  for (const group of groups.sort((a, b) => weight(b) - weight(a))) {
    if (counted.length - dropped.size <= limit) break;
    for (const property of group) dropped.add(property);
  }
  return properties.filter((property) => !dropped.has(property));
}

export function readFieldType(outer: Scope, property: ts.Symbol): TsType {
  const { checker } = outer.reader;
  const scope = memberScope(outer, property.name, declarationOf(property));
  try {
    const type = checker.getTypeOfSymbol(property);
    const value = literalValue(checker, type);
    if (value !== undefined) return { kind: "literal", value };
    const [signature] =
      property.flags & ts.SymbolFlags.Method
        ? checker.getNonNullableType(type).getCallSignatures()
        : [];
    return signature
      ? readCallback(scope, signature)
      : readDefinedType(scope, type, typeHint(property), isOptional(property));
  } catch {
    // The member itself fails in the same way and is reported there.
    return lost("unreadable");
  }
}
