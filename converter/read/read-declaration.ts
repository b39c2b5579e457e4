import ts from "./typescript.cjs";
import { isClass } from "./classes.js";
import { elementRootOf, renamedBase } from "./elements.js";
import { idOf, primaryDeclaration } from "./identity.js";
import { hasObjectFlag, substitute } from "./internals.js";
import { lost } from "../model/ts-types.js";
import { needsInterface } from "./read-anonymous.js";
import { enterMember } from "./read-member.js";
import { arrayBase, isCallback, readNominal } from "./read-nominal.js";
import { type Heading, readObject } from "./read-object.js";
import { defaultArguments, defaultsId, readApplication } from "./read-reference.js";
import { readAliasBody, writtenSymbol } from "./read-type.js";
import { namedParameters, type Reader, type Scope, scopeAt, withParameters } from "./reader.js";
import {
  isDeclarableAlias,
  isDeferred,
  isObjectLike,
  nominalSymbol,
  typeParametersOf,
} from "./shape.js";
import { nameOfSymbol, siteOfSymbol } from "./site.js";
import { sourceOf } from "./source.js";
import type { TsAlias, TsDeclaration, TsEnum, TsObject, TsType } from "../model/ts-tree.js";

const { SymbolFlags } = ts;

export function scopeOf(reader: Reader, symbol: ts.Symbol): Scope {
  const parameters = namedParameters(typeParametersOf(reader.checker, symbol));
  return withParameters(scopeAt(reader, siteOfSymbol(reader, symbol)), parameters);
}

export function headingOf(reader: Reader, symbol: ts.Symbol): Heading {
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
  if (scope.reader.elementRoots.includes(symbol))
    return aliasOf(scope, heading, {
      kind: "builtin",
      name: "JsxElement",
      args: [],
      loss: "jsx-element",
    });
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
    return (
      !isCallback(reader, type) &&
      !arrayBase(reader, type) &&
      !(elementRootOf(reader, type) && renamedBase(type))
    );
  return (
    isDeclarableAlias(reader, symbol) &&
    !isClass(reader, type) &&
    ownsObject(scopeOf(reader, symbol), symbol, type)
  );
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
