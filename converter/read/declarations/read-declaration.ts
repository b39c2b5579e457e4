import ts from "../typescript.cjs";
import { isClass } from "../inheritance/classes.js";
import { elementTypeOf, unextendedBase } from "../jsx/elements.js";
import { idOf, primaryDeclaration } from "../names/identity.js";
import { hasObjectFlag, substitute } from "../checker/internals.js";
import { lost } from "../../model/ts-types.js";
import { needsInterface } from "../types/read-anonymous.js";
import { enterMember } from "../members/read-member.js";
import { arrayBase, isCallback, readNominal } from "./read-nominal.js";
import { type Header, readObject } from "./read-object.js";
import { defaultArguments, defaultsId, readInstance } from "../types/read-reference.js";
import { readAliasBody, writtenSymbol } from "../types/read-type.js";
import { namedParameters, type Reader, type Scope, scopeAt, withParameters } from "../reader.js";
import {
  isDeclarableAlias,
  isDeferred,
  isObjectLike,
  nominalSymbol,
  typeParametersOf,
} from "../checker/type-facts.js";
import { nameOfSymbol, positionOfSymbol } from "../names/position.js";
import { sourceOf } from "../names/source.js";
import type { TsAlias, TsDeclaration, TsEnum, TsObject, TsType } from "../../model/ts-tree.js";

const { SymbolFlags } = ts;

export function scopeOf(reader: Reader, symbol: ts.Symbol): Scope {
  const parameters = namedParameters(typeParametersOf(reader.checker, symbol));
  return withParameters(scopeAt(reader, positionOfSymbol(reader, symbol)), parameters);
}

export function headerOf(reader: Reader, symbol: ts.Symbol): Header {
  const { origin } = positionOfSymbol(reader, symbol);
  const node = primaryDeclaration(reader, symbol);
  return {
    id: idOf(reader, symbol),
    name: nameOfSymbol(reader, symbol),
    source: node ? sourceOf(node, origin.path) : { origin, text: symbol.name },
    exported: reader.exportedNames.has(symbol),
  };
}

export function aliasOf(scope: Scope, header: Header, type: TsType, synonym = false): TsAlias {
  return {
    ...header,
    kind: "alias",
    typeParameters: [...scope.parameters.values()],
    type,
    synonym,
  };
}

export function emptyObject(
  header: Header,
  form: TsObject["form"],
  typeParameters: string[] = [],
): TsObject {
  return {
    ...header,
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
  const header = headerOf(reader, symbol);
  try {
    if (symbol.flags & SymbolFlags.Enum) return readEnum(scope, symbol, header);
    const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
    if (symbol.flags & SymbolFlags.TypeAlias) return readAlias(scope, symbol, type, header);
    return readNominal(scope, symbol, type, header);
  } catch (error) {
    reader.warnings.add(`Could not read ${header.source.origin.path}: ${String(error)}`);
    return aliasOf(scope, header, lost("unreadable"));
  }
}

export function readDefaultsDeclaration(reader: Reader, symbol: ts.Symbol): TsDeclaration {
  const { checker } = reader;
  const scope = scopeAt(reader, positionOfSymbol(reader, symbol));
  const generic = headerOf(reader, symbol);
  const header = { ...generic, id: defaultsId(reader, symbol) };
  const args = defaultArguments(checker, symbol) ?? [];
  if (!(symbol.flags & SymbolFlags.TypeAlias) || isDeclarableAlias(reader, symbol)) {
    const name = { ...header.name, sameAs: generic.id };
    return aliasOf(scope, { ...header, name }, readInstance(scope, symbol, args, []), true);
  }
  const replacements = new Map<ts.Type, ts.Type>(
    typeParametersOf(checker, symbol).map((each, index) => [each, args[index] ?? each]),
  );
  return readAlias(
    scope,
    symbol,
    substitute(checker, checker.getDeclaredTypeOfSymbol(symbol), replacements),
    header,
  );
}

function aliasNode(symbol: ts.Symbol): ts.TypeNode | undefined {
  return symbol.declarations?.find(ts.isTypeAliasDeclaration)?.type;
}

function readAlias(scope: Scope, symbol: ts.Symbol, type: ts.Type, header: Header): TsDeclaration {
  if (scope.reader.elementTypes.includes(symbol))
    return aliasOf(scope, header, {
      kind: "builtin",
      name: "JsxElement",
      args: [],
      loss: "jsx-element",
    });
  if (ownsObject(scope, symbol, type)) return readObject(scope, type, header);
  return aliasOf(scope, header, readAliasBody(scope, symbol, type, aliasNode(symbol)));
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
    return (
      !isCallback(reader, type) &&
      !arrayBase(reader, type) &&
      !(elementTypeOf(reader, type) && unextendedBase(type))
    );
  return (
    isDeclarableAlias(reader, symbol) &&
    !isClass(reader, type) &&
    ownsObject(scopeOf(reader, symbol), symbol, type)
  );
}

function readEnum(scope: Scope, symbol: ts.Symbol, header: Header): TsEnum {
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
    ...header,
    kind: "enum",
    typeParameters: [],
    cases,
    access: scope.reader.accesses.get(symbol),
  };
}
