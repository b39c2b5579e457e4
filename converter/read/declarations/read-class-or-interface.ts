// Reads a class or an interface. Some interfaces are simpler as aliases:
//
//   interface Listener { (event: Event): void }   →   type Listener = (event: Event) => void
//   interface List extends Array<Item> {}         →   type List = Item[]
import ts from "../typescript.cjs";
import type { TsDeclaration, TsMember } from "../../model/ts-tree.js";
import { hasModifier } from "../checker/property-facts.js";
import { isConstructible } from "../checker/type-facts.js";
import { isClassSymbol } from "../inheritance/classes.js";
import { elementTypeOf, unextendedBase } from "../jsx/elements.js";
import { enterMember } from "../members/read-member.js";
import type { Scope } from "../reader.js";
import { readConstructor } from "../signatures/read-overloads.js";
import { readCallback } from "../signatures/read-signature.js";
import { readType } from "../types/read-type.js";
import { arrayBase, isCallback } from "./declared-form.js";
import { aliasOf, emptyObject, type Header } from "./header.js";
import { readObject } from "./read-object.js";
import { isStandIn } from "./stand-ins.js";

const { SymbolFlags } = ts;

export function readClassOrInterface(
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
  const value = symbol.flags & SymbolFlags.Value && reader.checker.getTypeOfSymbol(symbol);
  if (!value) return object;
  if (!isClassSymbol(reader, symbol))
    return isConstructible(reader.checker, value) ? { ...object, access } : object;
  const form = hasModifier(symbol, ts.ModifierFlags.Abstract) ? "abstract class" : "class";
  const members = [
    ...(access ? readConstructors(scope, value.getConstructSignatures(), symbol) : []),
    ...object.members,
  ];
  return { ...object, form, access, members, overridable: !!(symbol.flags & SymbolFlags.Class) };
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
