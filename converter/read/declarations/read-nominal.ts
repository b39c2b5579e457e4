// Reads the declaration of a class or an interface.
import ts from "../typescript.cjs";
import { isClass, isClassSymbol } from "../inheritance/classes.js";
import { elementTypeOf, unextendedBase } from "../jsx/elements.js";
import { ancestorsOf } from "../inheritance/heritage.js";
import { idOf, isPlatform, packageOf } from "../names/identity.js";
import { hasModifier } from "../checker/property-facts.js";
import { aliasOf, emptyObject } from "./read-declaration.js";
import { enterMember } from "../members/read-member.js";
import { type Header, readObject } from "./read-object.js";
import { requestSymbol } from "../types/read-reference.js";
import { readCallback, readConstructor } from "../signatures/read-overloads.js";
import { readType } from "../types/read-type.js";
import { type Reader, type Scope } from "../reader.js";
import { nominalSymbol, objectKind } from "../checker/type-facts.js";
import type { TsDeclaration, TsMember } from "../../model/ts-tree.js";

const { SymbolFlags } = ts;

export function readNominal(
  scope: Scope,
  symbol: ts.Symbol,
  type: ts.Type,
  header: Header,
): TsDeclaration {
  const { reader } = scope;
  const [call] = isCallback(reader, type) ? type.getCallSignatures() : [];
  if (call) return aliasOf(scope, header, readCallback(scope, call));
  const array = arrayBase(reader, type);
  if (array) return aliasOf(scope, header, readType(scope, array));
  const element = elementTypeOf(reader, type) && unextendedBase(type);
  if (element) return aliasOf(scope, header, readType(scope, element));
  if (isStandIn(reader, symbol))
    return emptyObject(header, "stand-in", [...scope.parameters.values()]);
  const object = readObject(scope, type, header);
  const access = reader.accesses.get(symbol);
  const constructors =
    symbol.flags & SymbolFlags.Value
      ? reader.checker.getTypeOfSymbol(symbol).getConstructSignatures()
      : [];
  if (!isClassSymbol(reader, symbol))
    return constructors.length > 0 ? { ...object, access } : object;
  const form = hasModifier(symbol, ts.ModifierFlags.Abstract) ? "abstract class" : "class";
  const members = [
    ...(access ? readConstructors(scope, constructors, symbol) : []),
    ...object.members,
  ];
  return { ...object, form, access, members, overridable: !!(symbol.flags & SymbolFlags.Class) };
}

export function isCallback(reader: Reader, type: ts.Type): boolean {
  return !isClass(reader, type) && objectKind(reader.checker, type) === "function";
}

/** `interface List extends Array<Item> {}` is how typings wrote a recursive alias. */
export function arrayBase(reader: Reader, type: ts.Type): ts.Type | undefined {
  if (isClass(reader, type) || !reader.checker.isArrayLikeType(type)) return undefined;
  const array = ancestorsOf(reader, type, false).find((base) => reader.checker.isArrayType(base));
  return array?.getProperties().length === type.getProperties().length ? array : undefined;
}

function readConstructors(
  outer: Scope,
  signatures: readonly ts.Signature[],
  symbol: ts.Symbol,
): TsMember[] {
  const callable = signatures.filter(
    ({ declaration }) =>
      !declaration || !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private),
  );
  if (callable.length === 0) return [];
  const [scope, source] = enterMember(outer, "new", callable[0]?.declaration);
  return [
    {
      kind: "constructor",
      signatures: callable.flatMap((each) => readConstructor(scope, each, symbol)),
      source,
    },
  ];
}

function isStandIn(reader: Reader, symbol: ts.Symbol): boolean {
  const inherited = reader.inheritedPlatformTypes;
  // Its members are how an input of the type is known to take any array.
  if (symbol.name === "ArrayLike") return false;
  return !!inherited && isPlatform(packageOf(reader, symbol)) && !inherited.has(symbol);
}

/** In a single file, turns a platform type that is inherited from a stand-in into the real thing. */
export function keepMembersOf(reader: Reader, base: ts.Type): void {
  const symbol = nominalSymbol(base);
  if (!symbol || !isStandIn(reader, symbol)) return;
  reader.inheritedPlatformTypes?.add(symbol);
  if (reader.declarations.get(idOf(reader, symbol))) {
    reader.declarations.delete(idOf(reader, symbol));
    requestSymbol(reader, symbol);
  }
}
