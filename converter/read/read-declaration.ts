import ts from "typescript";
import { ancestorsOf } from "./heritage.js";
import { idOf, isPlatform, ownerOf, primaryDeclaration } from "./identity.js";
import { hasObjectFlag, substitute } from "./internals.js";
import { lost } from "./keywords.js";
import { needsInterface } from "./read-anonymous.js";
import { enterMember, hasModifier } from "./read-member.js";
import { type Heading, readObject } from "./read-object.js";
import { defaultArguments, defaultsId, readApplication, requestSymbol } from "./read-reference.js";
import { readCallback, readConstructor } from "./read-signature.js";
import { readAliasBody, readType, writtenSymbol } from "./read-type.js";
import { namedParameters, type Reader, type Scope, scopeAt, withParameters } from "./reader.js";
import {
  isDeclarableAlias,
  isDeferred,
  isObjectLike,
  nominalSymbol,
  objectShape,
  typeParametersOf,
} from "./shape.js";
import { nameOfSymbol, siteOfSymbol } from "./site.js";
import { sourceOf } from "./source.js";
import type { TsAlias, TsDeclaration, TsEnum, TsMember, TsObject, TsType } from "./tree.js";
import { isClass, isClassSymbol } from "./classes.js";

const { SymbolFlags } = ts;

export function scopeOf(reader: Reader, symbol: ts.Symbol): Scope {
  const parameters = namedParameters(typeParametersOf(reader.checker, symbol));
  return withParameters(scopeAt(reader, siteOfSymbol(reader, symbol)), parameters);
}

function headingOf(reader: Reader, symbol: ts.Symbol): Heading {
  const { origin } = siteOfSymbol(reader, symbol);
  const node = primaryDeclaration(reader, symbol);
  return {
    id: idOf(reader, symbol),
    name: nameOfSymbol(reader, symbol),
    source: node ? sourceOf(node, origin.path) : { origin, text: symbol.name },
    exported: reader.homes.has(symbol),
  };
}

export function aliasOf(scope: Scope, heading: Heading, type: TsType, synonym = false): TsAlias {
  return {
    ...heading,
    kind: "alias",
    typeParameters: [...scope.parameters.values()],
    type,
    synonym,
  };
}

export function emptyObject(
  heading: Heading,
  form: TsObject["form"],
  typeParameters: string[] = [],
): TsObject {
  return {
    ...heading,
    kind: "object",
    form,
    typeParameters,
    bases: [],
    conformsTo: [],
    members: [],
    losses: [],
  };
}

/** A failure inside the checker costs only this declaration. */
export function readDeclaration(reader: Reader, symbol: ts.Symbol): TsDeclaration {
  const scope = scopeOf(reader, symbol);
  const heading = headingOf(reader, symbol);
  try {
    if (symbol.flags & SymbolFlags.Enum) return readEnum(scope, symbol, heading);
    const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
    if (symbol.flags & SymbolFlags.TypeAlias) return readAlias(scope, symbol, type, heading);
    return readNominal(scope, symbol, type, heading);
  } catch (error) {
    reader.warnings.add(`Could not read ${heading.source.origin.path}: ${String(error)}`);
    return aliasOf(scope, heading, lost("unreadable"));
  }
}

export function readDefaultsDeclaration(reader: Reader, symbol: ts.Symbol): TsDeclaration {
  const { checker } = reader;
  const scope = scopeAt(reader, siteOfSymbol(reader, symbol));
  const generic = headingOf(reader, symbol);
  const heading = { ...generic, id: defaultsId(reader, symbol) };
  const args = defaultArguments(checker, symbol) ?? [];
  if (!(symbol.flags & SymbolFlags.TypeAlias) || isDeclarableAlias(reader, symbol)) {
    const name = { ...heading.name, sameAs: generic.id };
    return aliasOf(scope, { ...heading, name }, readApplication(scope, symbol, args, []), true);
  }
  const replacements = new Map<ts.Type, ts.Type>(
    typeParametersOf(checker, symbol).map((each, index) => [each, args[index] ?? each]),
  );
  return readAlias(
    scope,
    symbol,
    substitute(checker, checker.getDeclaredTypeOfSymbol(symbol), replacements),
    heading,
  );
}

function aliasNode(symbol: ts.Symbol): ts.TypeNode | undefined {
  return symbol.declarations?.find(ts.isTypeAliasDeclaration)?.type;
}

function readAlias(
  scope: Scope,
  symbol: ts.Symbol,
  type: ts.Type,
  heading: Heading,
): TsDeclaration {
  if (ownsObject(scope, symbol, type)) return readObject(scope, type, heading);
  return aliasOf(scope, heading, readAliasBody(scope, symbol, type, aliasNode(symbol)));
}

/** Whether the alias is the name of an object type, and not a second name for one. */
function ownsObject(scope: Scope, symbol: ts.Symbol, type: ts.Type): boolean {
  const { reader } = scope;
  const { checker } = reader;
  if (
    !isObjectLike(type) ||
    nominalSymbol(type) ||
    checker.isTupleType(type) ||
    isDeferred(checker, type)
  )
    return false;
  const isOtherName = (other: ts.Symbol | undefined): boolean =>
    !!other &&
    other !== symbol &&
    !!(other.flags & SymbolFlags.TypeAlias) &&
    isDeclarableAlias(reader, other);
  if (isOtherName(writtenSymbol(scope, aliasNode(symbol))) || isOtherName(type.aliasSymbol))
    return false;
  const isOwn = type.aliasSymbol === symbol || !hasObjectFlag(type, ts.ObjectFlags.Anonymous);
  return isOwn && needsInterface(checker, type);
}

/** Whether a symbol's F# declaration is an interface, which others can inherit. */
export function declaresInterface(reader: Reader, symbol: ts.Symbol): boolean {
  const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
  if (!(symbol.flags & SymbolFlags.TypeAlias))
    return !isCallback(reader, type) && !arrayBase(reader, type);
  return (
    isDeclarableAlias(reader, symbol) &&
    !isClass(reader, type) &&
    ownsObject(scopeOf(reader, symbol), symbol, type)
  );
}

function isCallback(reader: Reader, type: ts.Type): boolean {
  return !isClass(reader, type) && objectShape(reader.checker, type) === "function";
}

/** `interface List extends Array<Item> {}` is how typings wrote a recursive alias. */
function arrayBase(reader: Reader, type: ts.Type): ts.Type | undefined {
  if (isClass(reader, type) || !reader.checker.isArrayLikeType(type)) return undefined;
  const array = ancestorsOf(reader, type, false).find((base) => reader.checker.isArrayType(base));
  return array?.getProperties().length === type.getProperties().length ? array : undefined;
}

function readNominal(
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

function readEnum(scope: Scope, symbol: ts.Symbol, heading: Heading): TsEnum {
  const { checker } = scope.reader;
  const members =
    symbol.declarations?.filter(ts.isEnumDeclaration).flatMap((node) => node.members) ?? [];
  const cases = members.map((member) => {
    const name = "text" in member.name ? member.name.text : member.name.getText();
    return {
      name,
      value: checker.getConstantValue(member),
      source: enterMember(scope, name, member)[1],
    };
  });
  return {
    ...heading,
    kind: "enum",
    typeParameters: [],
    cases,
    access: scope.reader.accesses.get(symbol),
  };
}
