// Questions about a checker type that decide how it is read.
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import type { Reader } from "../reader.js";
import { builtinOf } from "./builtins.js";
import { type Checker, hasObjectFlag, mappedTypeNode, withArgumentsOf } from "./internals.js";

const { TypeFlags, ObjectFlags, SymbolFlags } = ts;

export const nullishFlags = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;
export const anyFlags = TypeFlags.Any | TypeFlags.Unknown;

export function unionMembers(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isObjectLike(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.every(isObjectLike) : !!(type.flags & TypeFlags.Object);
}

/** The checker compares a type with an array member by member, so a missing `length` spares it that. */
export function isArrayLike(checker: Checker, type: ts.Type): boolean {
  return (!isObjectLike(type) || !!type.getProperty("length")) && checker.isArrayLikeType(type);
}

/** The class or interface that a type is an instance of. */
export function nominalSymbol(type: ts.Type): ts.Symbol | undefined {
  const symbol = type.getSymbol();
  const isInstance = hasObjectFlag(type, ObjectFlags.Reference | ObjectFlags.ClassOrInterface);
  const isNamed = symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface);
  return isInstance && isNamed ? symbol : undefined;
}

export function typeParametersOf(checker: Checker, symbol: ts.Symbol): ts.TypeParameter[] {
  return checker.getLocalTypeParametersOfClassOrInterfaceOrTypeAlias(symbol) ?? [];
}

/** Without the `this` argument that the checker appends. */
export function typeArgumentsOf(checker: Checker, type: ts.Type): readonly ts.Type[] {
  if (!hasObjectFlag(type, ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  const { typeParameters = [], outerTypeParameters = [] } = reference.target;
  return checker
    .getTypeArguments(reference)
    .slice(outerTypeParameters.length, typeParameters.length);
}

/** `function`: one plain call signature and nothing else. `dictionary`: only an index signature. */
export function objectKind(
  checker: Checker,
  type: ts.Type,
): "empty" | "function" | "dictionary" | "object" {
  const calls = type.getCallSignatures();
  if (type.getProperties().length > 0 || type.getConstructSignatures().length > 0) return "object";
  const indexes = checker.getIndexInfosOfType(type);
  if (calls.length === 0) return indexes.length === 0 ? "empty" : "dictionary";
  const isPlain = calls.length === 1 && !calls[0]?.typeParameters && indexes.length === 0;
  return isPlain ? "function" : "object";
}

export function isOnlyCallable(checker: Checker, type: ts.Type): boolean {
  return (
    isObjectLike(type) &&
    type.getCallSignatures().length > 0 &&
    type.getProperties().length === 0 &&
    type.getConstructSignatures().length === 0 &&
    checker.getIndexInfosOfType(type).length === 0
  );
}

/** `new (_: never)` only lets a class extend the value: no argument is a `never`. */
export function isConstructible(checker: Checker, type: ts.Type): boolean {
  const isNever = (parameter: ts.Symbol): boolean => {
    const node = parameter.valueDeclaration;
    const isRequired = node && ts.isParameter(node) && !node.dotDotDotToken;
    return !!isRequired && !!(checker.getTypeOfSymbol(parameter).flags & TypeFlags.Never);
  };
  return type.getConstructSignatures().some(({ parameters }) => !parameters.some(isNever));
}

const keysOfMapped = new WeakMap<ts.Type, ts.Type>();

/** The keys that a mapped type ranges over. The checker would work them out at each call. */
function mappedKeys(checker: Checker, type: ts.Type): ts.Type | undefined {
  const constraint = mappedTypeNode(type)?.typeParameter.constraint;
  if (!constraint) return undefined;
  const written = checker.getTypeFromTypeNode(constraint);
  return cached(keysOfMapped, type, () => withArgumentsOf(checker, type, written));
}

/** The `T` of `{ [K in keyof T]: … }`, and of `{ [P in K]: … }` where `K extends keyof T`. */
export function mappedSource(checker: Checker, type: ts.Type): ts.Type | undefined {
  let keys = mappedTypeNode(type)?.typeParameter.constraint;
  if (keys && ts.isTypeReferenceNode(keys)) {
    const parameter = checker.getSymbolAtLocation(keys.typeName)?.declarations?.[0];
    keys = parameter && ts.isTypeParameterDeclaration(parameter) ? parameter.constraint : undefined;
  }
  if (!keys || !ts.isTypeOperatorNode(keys)) return undefined;
  return withArgumentsOf(checker, type, checker.getTypeFromTypeNode(keys.type));
}

/** Whether the checker cannot evaluate it until a type parameter is known: `keyof T`, `T["id"]`. */
export function isDeferred(checker: Checker, type: ts.Type): boolean {
  if (type.flags & TypeFlags.Instantiable) {
    return !(type.flags & (TypeFlags.TypeParameter | TypeFlags.TemplateLiteral));
  }
  if (type.isIntersection()) {
    return type.types.some((part) => part.isTypeParameter() || isDeferred(checker, part));
  }
  const keys = mappedKeys(checker, type);
  return (
    !!keys &&
    unionMembers(keys).some(
      (key) => !!(key.flags & TypeFlags.TypeParameter) || isDeferred(checker, key),
    )
  );
}

const computedAliases = new WeakMap<ts.Type, boolean>();

/**
 * Whether F# can declare the alias. `type List<T> = T[]` it can. `type Keys<T> = keyof T` is a
 * type-level function, so each use is read by its result.
 */
export function isDeclarableAlias(reader: Reader, symbol: ts.Symbol): boolean {
  const { checker } = reader;
  if (builtinOf(reader, symbol) || typeParametersOf(checker, symbol).length === 0) return true;
  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  // An intrinsic, such as Uppercase, is declared as `any`.
  if (declared.flags & TypeFlags.Any) return false;
  return !cached(computedAliases, declared, () =>
    containsDeferred(checker, declared, limits.deferredSearchDepth),
  );
}

function containsDeferred(checker: Checker, type: ts.Type, depth: number): boolean {
  if (isDeferred(checker, type)) return true;
  if (depth === 0) return false;
  const isFunction =
    hasObjectFlag(type, ObjectFlags.Anonymous) && objectKind(checker, type) === "function";
  const parts = type.isUnionOrIntersection()
    ? type.types
    : isFunction
      ? type.getCallSignatures().flatMap((signature) => signatureTypes(checker, signature))
      : typeArgumentsOf(checker, type);
  return parts.some((part) => containsDeferred(checker, part, depth - 1));
}

function signatureTypes(checker: Checker, signature: ts.Signature): ts.Type[] {
  const parameters = signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter));
  return [...parameters, signature.getReturnType()];
}

/** Equal but for `undefined`, which an optional member adds. */
export function isSameWhenDefined(left: ts.Type, right: ts.Type): boolean {
  if (left === right) return true;
  const defined = (type: ts.Type): ts.Type[] =>
    unionMembers(type).filter((member) => !(member.flags & TypeFlags.Undefined));
  const [lefts, rights] = [defined(left), defined(right)];
  return lefts.length === rights.length && lefts.every((member, at) => member === rights[at]);
}

export function isOptional(property: ts.Symbol): boolean {
  return !!(property.flags & SymbolFlags.Optional);
}

export function literalValue(
  checker: Checker,
  type: ts.Type,
): string | number | boolean | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  return type.flags & TypeFlags.BooleanLiteral ? checker.typeToString(type) === "true" : undefined;
}

/** Whether a member's type, or a parameter or result of it, is deferred. */
export function isDeferredMember(checker: Checker, property: ts.Symbol): boolean {
  const type = checker.getTypeOfSymbol(property);
  const isMethod = property.flags & SymbolFlags.Method;
  const signatures = isMethod ? type.getCallSignatures() : [];
  const parts = [type, ...signatures.flatMap((signature) => signatureTypes(checker, signature))];
  return parts.some((part) => containsDeferred(checker, part, limits.deferredSearchDepth));
}

export function hasDeferredMembers(checker: Checker, type: ts.Type): boolean {
  return type.getProperties().some((property) => isDeferredMember(checker, property));
}

/** The type of a module or namespace as a value: `typeof import("m")`. */
export function isModuleObject(type: ts.Type): boolean {
  return !!((type.getSymbol()?.flags ?? 0) & SymbolFlags.ValueModule) && !nominalSymbol(type);
}

/** Undefined unless the type is generic and every parameter has a default. */
export function defaultArguments(checker: Checker, symbol: ts.Symbol): ts.Type[] | undefined {
  const parameters = typeParametersOf(checker, symbol);
  const hasDefaults = parameters.length > 0 && parameters.every((each) => each.getDefault());
  return hasDefaults ? checker.fillMissingTypeArguments([], parameters, 0, false) : undefined;
}

/** What one element of an array, a tuple or a union of them can be. */
export function itemTypeOf(checker: Checker, type: ts.Type): ts.Type {
  const isTuple = checker.isTupleType(type);
  const element = checker.getIndexTypeOfType(checker.getApparentType(type), ts.IndexKind.Number);
  const hasOptional =
    isTuple && (type as ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.Optional;
  if (!element) return checker.getUnknownType();
  return hasOptional && element.isUnion() ? checker.getNonNullableType(element) : element;
}
