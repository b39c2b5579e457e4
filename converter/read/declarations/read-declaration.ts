// Reads the declaration of a named type: an enum, an alias, a class or an interface.
import ts from "../typescript.cjs";
import type { TsDeclaration, TsEnum } from "../../model/ts-tree.js";
import { lost } from "../../model/ts-types.js";
import { substitute } from "../checker/internals.js";
import { defaultArguments, isDeclarableAlias, typeParametersOf } from "../checker/type-facts.js";
import { enterMember } from "../members/read-member.js";
import { positionOfSymbol } from "../names/position.js";
import { type Reader, type Scope, scopeAt } from "../reader.js";
import { defaultsId } from "../requests.js";
import { readInstance } from "../types/read-reference.js";
import { readAliasBody } from "../types/read-type.js";
import { aliasNode, ownsObject } from "./declared-form.js";
import { aliasOf, type Header, headerOf, scopeOf } from "./header.js";
import { readClassOrInterface } from "./read-class-or-interface.js";
import { readObject } from "./read-object.js";

const { SymbolFlags } = ts;

/** A failure inside the checker costs only this declaration. */
export function readDeclaration(reader: Reader, symbol: ts.Symbol): TsDeclaration {
  const scope = scopeOf(reader, symbol);
  const header = headerOf(reader, symbol);
  try {
    if (symbol.flags & SymbolFlags.Enum) return readEnum(scope, symbol, header);
    const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
    if (symbol.flags & SymbolFlags.TypeAlias) return readAlias(scope, symbol, type, header);
    return readClassOrInterface(scope, symbol, type, header);
  } catch (error) {
    reader.warnings.add(`Could not read ${header.source.origin.path}: ${String(error)}`);
    return aliasOf(scope, header, lost("unreadable"));
  }
}

/** For `Box<T = string>`, declares plain `Box` as `Box<string>`. */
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

function readAlias(scope: Scope, symbol: ts.Symbol, type: ts.Type, header: Header): TsDeclaration {
  if (scope.reader.elementTypes.includes(symbol))
    return aliasOf(scope, header, {
      kind: "builtin",
      name: "JsxElement",
      args: [],
      loss: "jsx-element",
    });
  if (ownsObject(scope.reader, symbol, type)) return readObject(scope, type, header);
  return aliasOf(scope, header, readAliasBody(scope, symbol, type, aliasNode(symbol)));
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
