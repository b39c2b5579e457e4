// Decides which of a type's properties it must declare itself, given the bases that it inherits.
import ts from "../typescript.cjs";
import { flatMap, uniqueBy } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import type { TsMember } from "../../model/ts-tree.js";
import { isThisType, substitute, type Checker } from "../checker/internals.js";
import {
  declarationOf,
  hasModifier,
  isPrivate,
  isTooLargeToCopy,
  keyOf,
  orderedProperties,
} from "../checker/property-facts.js";
import {
  anyFlags,
  isDeferred,
  isDeferredMember,
  isOnlyCallable,
  isOptional,
  isSameWhenDefined,
  nominalSymbol,
} from "../checker/type-facts.js";
import { ancestorsOf } from "../inheritance/ancestors.js";
import { isClass, isPlatformStatic } from "../inheritance/classes.js";
import { classOfStaticSide } from "../inheritance/static-base.js";
import { packageOfNode } from "../names/identity.js";
import { structureOf } from "../names/structure.js";
import type { Reader, Scope } from "../reader.js";
import { overloadOf } from "../signatures/overload.js";
import { keyedOverloads } from "../signatures/type-parameters.js";
import { readMember } from "./read-member.js";

const arrayEssentials = /^(length|\d+|__@iterator@\d+)$/;

export function readProperties(
  scope: Scope,
  type: ts.Type,
  bases: ts.Type[],
  { onlyOwn, uncopied }: { onlyOwn: boolean; uncopied: ts.Symbol[] },
): TsMember[] {
  const { reader } = scope;
  const { checker } = reader;
  const symbol = nominalSymbol(type);
  const inheritedTables = bases.map(
    (base) => new Map(base.getProperties().map((each) => [each.escapedName, each])),
  );
  const ancestors = ancestorsOf(reader, type, false);
  const arrays = ancestors.filter((other) => checker.isArrayType(other));
  const arrayMethods = new Set(arrays.flatMap((array) => array.getProperties().map(declarationOf)));
  const isStaticSide = !!classOfStaticSide(type);
  return flatMap(orderedProperties(type), (property): TsMember[] => {
    const node = declarationOf(property);
    if (
      isPrivate(property) ||
      (hasModifier(property, ts.ModifierFlags.Protected) && !isClass(reader, type))
    )
      return [];
    if (
      isStaticSide &&
      (property.name === "prototype" || isPlatformStatic(reader, type.symbol, property))
    )
      return [];
    // The type converts to `ResizeArray`, which has the rest.
    if (arrayMethods.has(node) && !arrayEssentials.test(String(property.escapedName))) return [];
    const inBases = flatMap(inheritedTables, (table) => table.get(property.escapedName) ?? []);
    const isOwn = isDeclaredBy(symbol, property);
    if ((onlyOwn && !isOwn) || uncopied.includes(property)) return [];
    const keyed = isOwn ? [] : readGivenKeys(scope, property, bases);
    if (isInheritedAsIs(scope, type, property, inBases, isOwn, bases)) return keyed;
    // In `on(listener: (self: this) => void)`, `this` is read as the first base that has the
    // method. The signature is then the same in each subtype, and hides the base's instead of
    // overloading it.
    const isRepeated = inBases.length > 0 && property.flags & ts.SymbolFlags.Method;
    const thisType = isRepeated
      ? ancestors.findLast((each) => nominalSymbol(each) && each.getProperty(property.name))
      : undefined;
    // The checker sees this result on the base too, but in F# the base has only its upper bound.
    const overridden =
      !isOwn && isRepeated && resolvesWithThis(scope, type, property)
        ? []
        : uniqueBy(inBases, declarationOf);
    const inMember = { ...scope, thisType, receiver: type };
    const member = readMember(inMember, property, keyOf(property), overridden);
    if (member.kind === "method" && member.signatures.length === 0) return keyed;
    const isCopy = symbol ? !isOwn && !isMappedProperty(property) : inBases.length > 0;
    const isKeyed =
      member.kind === "method" && member.signatures.some(({ variant }) => variant === "keyed");
    return [isCopy ? { ...member, inherited: true } : member, ...(isKeyed ? [] : keyed)];
  });
}

/**
 * A class that extends many mixins may have thousands of members to copy. It converts to them
 * instead.
 */
export function hasTooManyCopies({ reader }: Scope, type: ts.Type, bases: ts.Type[]): boolean {
  const symbol = nominalSymbol(type);
  if (!symbol || symbol.flags & ts.SymbolFlags.Interface) return false;
  const inherited = new Set(
    bases.flatMap((base) => base.getProperties().map(({ escapedName }) => escapedName)),
  );
  const copies = type
    .getProperties()
    .filter((each) => !inherited.has(each.escapedName) && !isDeclaredBy(symbol, each));
  const signatures = copies.map(
    (each) => reader.checker.getTypeOfSymbol(each).getCallSignatures().length || 1,
  );
  return signatures.reduce((sum, count) => sum + count, 0) > limits.ofOneKind;
}

/** The methods that the type can neither inherit nor repeat. Callers convert it to their owner. */
export function uncopiedMethods(type: ts.Type, bases: ts.Type[]): ts.Symbol[] {
  return type
    .getProperties()
    .filter(
      (each) =>
        isTooLargeToCopy(each) &&
        !isDeclaredBy(nominalSymbol(type), each) &&
        !bases.some((base) => base.getProperty(each.name)),
    );
}

function isDeclaredBy(owner: ts.Symbol | undefined, property: ts.Symbol): boolean {
  return !!owner?.declarations?.some((node) => node === declarationOf(property)?.parent);
}

function isMappedProperty(property: ts.Symbol): boolean {
  return !property.valueDeclaration && !!(property.flags & ts.SymbolFlags.Property);
}

function isInheritedAsIs(
  scope: Scope,
  type: ts.Type,
  property: ts.Symbol,
  inBases: ts.Symbol[],
  isOwn: boolean,
  bases: ts.Type[],
): boolean {
  const { reader } = scope;
  const { checker } = reader;
  const [first] = inBases;
  const node = declarationOf(property);
  if (!first || isOwn) return false;
  const isSameType = (other: ts.Symbol): boolean =>
    isSameWhenDefined(checker.getTypeOfSymbol(first), checker.getTypeOfSymbol(other));
  if (new Set(inBases.map(declarationOf)).size > 1) {
    // F# finds a member of two unrelated bases ambiguous, unless they are overloads of a method.
    const isCalled = (each: ts.Symbol): boolean =>
      !isOptional(each) && isOnlyCallable(checker, checker.getTypeOfSymbol(each));
    return inBases.every(isCalled) && !inBases.slice(1).some(isSameType);
  }
  if (isOptional(first) !== isOptional(property)) return false;
  if (property.declarations?.some((each) => !first.declarations?.includes(each)))
    return isSameType(property);
  if (!node || packageOfNode(reader, node) !== reader.ownPackage || scope.expansionDepth > 0)
    return true;
  const declarations = nominalSymbol(type)?.declarations ?? [];
  // Methods for events have many overloads, and a base in another file often has many subtypes.
  const mayCopy = takesEventName(reader, property)
    ? declarations.some((each) => each.getSourceFile() === node.getSourceFile())
    : declarations.length > 0;
  const dependsOnThis = mayCopy && (givesThis(node) || resolvesWithThis(scope, type, property));
  return !dependsOnThis && !resolvesHere(scope, property, bases);
}

function takesEventName(reader: Reader, method: ts.Symbol): boolean {
  const { checker } = reader;
  const isLiteral = (parameter: ts.Symbol | undefined): boolean =>
    !!parameter && checker.getTypeOfSymbol(parameter).isStringLiteral();
  const signatures =
    method.flags & ts.SymbolFlags.Method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
  return (
    signatures.length > 1 &&
    (signatures.some(({ parameters }) => isLiteral(parameters[0])) || hasKeys(reader, method))
  );
}

function hasKeys(reader: Reader, method: ts.Symbol): boolean {
  return reader.checker
    .getTypeOfSymbol(method)
    .getCallSignatures()
    .some(
      (each) => each.typeParameters && keyedOverloads(reader, overloadOf(reader.checker, each)),
    );
}

/** `add(): this` is declared again in a subtype, so that a chain of calls keeps that subtype. */
function givesThis(node: ts.Node): boolean {
  const { type } = node as { type?: ts.TypeNode };
  return !!type && (ts.isThisTypeNode(type) || (ts.isFunctionTypeNode(type) && givesThis(type)));
}

/** `class Oven extends Emitter<OvenEvents>` knows the events that its base could not: `on_baked`. */
function readGivenKeys(scope: Scope, property: ts.Symbol, bases: ts.Type[]): TsMember[] {
  const { reader } = scope;
  const { checker } = reader;
  if (!(property.flags & ts.SymbolFlags.Method)) return [];
  const generic = inGenericBases(checker, property, bases);
  if (
    generic.length === 0 ||
    !hasKeys(reader, property) ||
    generic.some((each) => hasKeys(reader, each))
  )
    return [];
  const member = readMember(scope, property, keyOf(property));
  if (member.kind !== "method") return [];
  const signatures = member.signatures.filter(({ variant }) => variant === "keyed");
  return signatures.length > 0 ? [{ ...member, signatures, inherited: true }] : [];
}

/** The member as each generic base declares it, before its type arguments are given. */
function inGenericBases(checker: Checker, property: ts.Symbol, bases: ts.Type[]): ts.Symbol[] {
  return flatMap(bases, (base) => {
    const symbol = nominalSymbol(base) ?? base.aliasSymbol;
    const declared = symbol && checker.getDeclaredTypeOfSymbol(symbol);
    return (declared !== base && declared?.getProperty(property.name)) || [];
  });
}

/**
 * Whether a deferred member of a base is known here: `key: keyof T`, with `extends Base<Options>`.
 */
function resolvesHere(scope: Scope, property: ts.Symbol, bases: ts.Type[]): boolean {
  const { checker } = scope.reader;
  const isDeferredInBase = inGenericBases(checker, property, bases).some((generic) =>
    isDeferredMember(checker, generic),
  );
  return isDeferredInBase && !isDeferredMember(checker, property);
}

/**
 * Whether a result that is computed from `this`, such as `Output<this>`, is known for this type.
 */
function resolvesWithThis({ reader }: Scope, type: ts.Type, property: ts.Symbol): boolean {
  const { checker } = reader;
  const node = declarationOf(property);
  if (!node || !ts.isFunctionLike(node) || !node.type) return false;
  const written = checker.getTypeFromTypeNode(node.type);
  if (!isDeferred(checker, written) || !structureOf(reader, written).parameters.every(isThisType))
    return false;
  const [signature, ...others] = checker.getTypeOfSymbol(property).getCallSignatures();
  if (!signature || others.length > 0) return false;
  const selves = structureOf(reader, signature.getReturnType()).parameters.filter(isThisType);
  const result = substitute(
    checker,
    signature.getReturnType(),
    new Map(selves.map((each) => [each, type])),
  );
  return !(result.flags & anyFlags) && structureOf(reader, result).parameters.length === 0;
}
