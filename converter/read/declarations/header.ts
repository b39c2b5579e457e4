// What every kind of declaration starts from.
import type ts from "typescript";
import type { TsAlias, TsObject, TsType } from "../../model/ts-tree.js";
import { typeParametersOf } from "../checker/type-facts.js";
import { idOf, primaryDeclaration } from "../names/identity.js";
import { nameOfSymbol, positionOfSymbol } from "../names/position.js";
import { sourceOf } from "../names/source.js";
import { namedParameters, type Reader, type Scope, scopeAt, withParameters } from "../reader.js";

export type Header = Pick<TsObject, "id" | "name" | "source" | "exported">;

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
