import ts from "typescript";
import { pascalCase } from "../words.js";
import { builtinOf } from "./builtins.js";
import { isClass } from "./classes.js";
import { ancestorsOf, heritageOf } from "./heritage.js";
import { ownerOfNode } from "./identity.js";
import { keepMembersOf } from "./read-declaration.js";
import { readFields } from "./read-fields.js";
import {
  declarationOf,
  enterMember,
  hasModifier,
  isDistantStatic,
  isPrivate,
  keyOf,
  orderedProperties,
  readMember,
} from "./read-member.js";
import { readSignatures } from "./read-signature.js";
import { readType } from "./read-type.js";
import type { Scope } from "./reader.js";
import {
  isDeferredMember,
  isOnlyCallable,
  isOptional,
  isSameWhenDefined,
  nominalSymbol,
} from "./shape.js";
import type { TsMember, TsObject, TsType } from "./tree.js";
import { uniqueBy } from "../collections.js";
import { limits } from "../limits.js";

export type Heading = Pick<TsObject, "id" | "name" | "source" | "exported">;

/** Reads an interface, a class's instance side, a literal, an intersection or a mapped type. */
export function readObject(scope: Scope, type: ts.Type, heading: Heading): TsObject {
  const { reader } = scope;
  const { bases, conformsTo, keepsOmitted } = heritageOf(reader, type);
  for (const base of bases) keepMembersOf(reader, base);
  // `exn` has other names for the members of `Error`, so they are repeated.
  const providers = bases.filter(
    (base) => builtinOf(reader, base.getSymbol())?.inheritable !== false,
  );
  const isCut = hasTooManyCopies(scope, type, providers);
  const members = [
    ...readProperties(scope, type, providers, isCut),
    ...readSignatureMembers(scope, type, providers),
  ];
  const fields = readFields(scope, type);
  const readSupertype = (supertype: ts.Type): TsType =>
    readType({ ...scope, enclosing: [] }, supertype);
  return {
    ...heading,
    name: { ...heading.name, traits: [...heading.name.traits, ...members.flatMap(traitsOf)] },
    kind: "object",
    form: isClass(reader, type) ? "class" : "interface",
    typeParameters: [...scope.parameters.values()],
    bases: bases.map(readSupertype),
    conformsTo: conformsTo.map(readSupertype),
    members,
    fields: fields?.list,
    losses: [
      ...(isCut ? ["inheritance-dropped" as const] : []),
      ...(keepsOmitted ? ["omitted-member-kept" as const] : []),
      ...(fields?.isCut ? ["factory-limit" as const] : []),
    ],
  };
}

function traitsOf(member: TsMember): string[] {
  if (!("key" in member)) return [];
  const isLiteral = member.kind === "property" && member.type.kind === "literal";
  return [
    pascalCase(
      member.key.name +
        (isLiteral && member.type.kind === "literal" ? ` ${String(member.type.value)}` : ""),
    ),
  ];
}

const arrayEssentials = /^(length|\d+|__@iterator@\d+)$/;

/** A class that extends an intersection of mixins may bring thousands. It converts to them instead. */
function hasTooManyCopies({ reader }: Scope, type: ts.Type, bases: ts.Type[]): boolean {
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
  return signatures.reduce((sum, count) => sum + count, 0) > limits.copiedSignatures;
}

function isDeclaredBy(owner: ts.Symbol | undefined, property: ts.Symbol): boolean {
  return !!owner?.declarations?.some((node) => node === declarationOf(property)?.parent);
}

function readProperties(
  scope: Scope,
  type: ts.Type,
  bases: ts.Type[],
  onlyOwn: boolean,
): TsMember[] {
  const { reader } = scope;
  const { checker } = reader;
  const symbol = nominalSymbol(type);
  const inheritedTables = bases.map(
    (base) => new Map(base.getProperties().map((each) => [each.escapedName, each])),
  );
  const arrays = ancestorsOf(reader, type, false).filter((other) => checker.isArrayType(other));
  const arrayMethods = new Set(arrays.flatMap((array) => array.getProperties().map(declarationOf)));
  return orderedProperties(type).flatMap((property) => {
    const node = declarationOf(property);
    if (
      isPrivate(property) ||
      (!isClass(reader, type) && hasModifier(property, ts.ModifierFlags.Protected))
    )
      return [];
    const isStaticSide = !symbol && !!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);
    if (isStaticSide && (property.name === "prototype" || isDistantStatic(type.symbol, property)))
      return [];
    // The type converts to `ResizeArray`, which has the rest.
    if (arrayMethods.has(node) && !arrayEssentials.test(String(property.escapedName))) return [];
    const inBases = inheritedTables.flatMap((table) => table.get(property.escapedName) ?? []);
    const isOwn = isDeclaredBy(symbol, property);
    if (onlyOwn && !isOwn) return [];
    if (isInheritedAsIs(scope, type, property, inBases, isOwn, bases)) return [];
    const member = readMember(scope, property, keyOf(property), uniqueBy(inBases, declarationOf));
    if (member.kind === "method" && member.signatures.length === 0) return [];
    const isCopy = symbol ? !isOwn && !isMappedProperty(property) : inBases.length > 0;
    return [isCopy ? asCopy(member) : member];
  });
}

/** A copy goes without the methods for each key, if it has a signature that takes any key. */
function asCopy(member: TsMember): TsMember {
  const open =
    member.kind === "method" ? member.signatures.filter(({ variant }) => variant !== "keyed") : [];
  return { ...member, ...(open.length > 0 && { signatures: open }), inherited: true };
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
  if (!node || ownerOfNode(reader, node) !== reader.self || scope.generation > 0) return true;
  const isNear = nominalSymbol(type)?.declarations?.some(
    (each) => each.getSourceFile() === node.getSourceFile(),
  );
  return !(isNear && returnsThis(node)) && !resolvesHere(scope, property, bases);
}

/** Declared again, a chain of calls keeps the derived type. */
function returnsThis(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && !!node.type && ts.isThisTypeNode(node.type);
}

/** Whether the base computes the member from a type parameter that this type fixes. */
function resolvesHere(scope: Scope, property: ts.Symbol, bases: ts.Type[]): boolean {
  const { checker } = scope.reader;
  const isDeferredInBase = bases.some((base) => {
    const symbol = nominalSymbol(base) ?? base.aliasSymbol;
    const generic = symbol && checker.getDeclaredTypeOfSymbol(symbol).getProperty(property.name);
    return !!generic && isDeferredMember(checker, generic);
  });
  return isDeferredInBase && !isDeferredMember(checker, property);
}

/** Call, construct and index signatures that no base has. */
export function readSignatureMembers(outer: Scope, type: ts.Type, bases: ts.Type[]): TsMember[] {
  const { checker } = outer.reader;
  const members: TsMember[] = [];
  for (const [kind, signatureKind, name] of [
    ["call", ts.SignatureKind.Call, "()"],
    ["construct", ts.SignatureKind.Construct, "new"],
  ] as const) {
    const inherited = new Set(
      bases
        .flatMap((base) => checker.getSignaturesOfType(base, signatureKind))
        .map((each) => each.declaration),
    );
    const own = checker
      .getSignaturesOfType(type, signatureKind)
      .filter((each) => !inherited.has(each.declaration));
    if (own.length === 0) continue;
    const [scope, source] = enterMember(outer, name, own[0]?.declaration);
    members.push({ kind, signatures: readSignatures(scope, own), source });
  }
  const inherited = bases.flatMap((base) => checker.getIndexInfosOfType(base));
  for (const index of checker.getIndexInfosOfType(type)) {
    if (inherited.some((other) => other.keyType === index.keyType && other.type === index.type))
      continue;
    const [{ site }, source] = enterMember(outer, "[]", index.declaration);
    const scope = { ...outer, site: { ...site, words: [...outer.site.words, "value"] } };
    const valueType = readType(scope, index.type, index.declaration?.type);
    members.push({
      kind: "index",
      keyType: readType(scope, index.keyType),
      type: valueType,
      readonly: index.isReadonly,
      source,
    });
  }
  return members;
}
