// Reads the declaration of a class or an interface.
import ts from "./typescript.cjs";
import { isClass, isClassSymbol } from "./classes.js";
import { elementRootOf, renamedBase } from "./elements.js";
import { ancestorsOf } from "./heritage.js";
import { idOf, isPlatform, ownerOf } from "./identity.js";
import { hasModifier } from "./property-facts.js";
import { aliasOf, emptyObject } from "./read-declaration.js";
import { enterMember } from "./read-member.js";
import { type Heading, readObject } from "./read-object.js";
import { requestSymbol } from "./read-reference.js";
import { readCallback, readConstructor } from "./read-signature.js";
import { readType } from "./read-type.js";
import { type Reader, type Scope } from "./reader.js";
import { nominalSymbol, objectShape } from "./shape.js";
import type { TsDeclaration, TsMember } from "../model/ts-tree.js";

const { SymbolFlags } = ts;

export function readNominal(
  scope: Scope,
  symbol: ts.Symbol,
  type: ts.Type,
  heading: Heading,
): TsDeclaration {
  const { reader } = scope;
  const [call] = isCallback(reader, type) ? type.getCallSignatures() : [];
  if (call) return aliasOf(scope, heading, readCallback(scope, call));
  const array = arrayBase(reader, type);
  if (array) return aliasOf(scope, heading, readType(scope, array));
  const element = elementRootOf(reader, type) && renamedBase(type);
  if (element) return aliasOf(scope, heading, readType(scope, element));
  if (isStandIn(reader, symbol))
    return emptyObject(heading, "stand-in", [...scope.parameters.values()]);
  const object = readObject(scope, type, heading);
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
  return !isClass(reader, type) && objectShape(reader.checker, type) === "function";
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
  return !!inherited && isPlatform(ownerOf(reader, symbol)) && !inherited.has(symbol);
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
