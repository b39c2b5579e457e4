import ts from "../typescript.cjs";
import { builtinOf } from "../checker/builtins.js";
import { idOf } from "../names/identity.js";
import { type Checker, typeParameterNode } from "../checker/internals.js";
import { readDeclaration, readDefaultsDeclaration } from "../declarations/read-declaration.js";
import { readType } from "./read-type.js";
import { type Reader, request, type Scope, within } from "../reader.js";
import { isDeclarableAlias, typeParametersOf } from "../checker/type-facts.js";
import { defaultsSuffix, type TsType } from "../../model/ts-tree.js";

/** Undefined for a type-level function, which the caller must read by its result. */
export function readReference(
  scope: Scope,
  symbol: ts.Symbol,
  given: readonly ts.Type[],
  hints: readonly ts.TypeNode[],
): TsType | undefined {
  const { reader } = scope;
  const parameters = typeParametersOf(reader.checker, symbol);
  const args = reader.checker
    .fillMissingTypeArguments(given, parameters, 0, false)
    .slice(0, parameters.length);
  const defaults = builtinOf(reader, symbol) ? undefined : defaultArguments(reader.checker, symbol);
  if (defaults?.every((type, index) => type === args[index])) {
    const id = defaultsId(reader, symbol);
    if (reader.isLinked(id) || !reader.isLinked(idOf(reader, symbol))) {
      return { kind: "reference", id: requestDefaults(reader, symbol), args: [] };
    }
  }
  const isFunction = symbol.flags & ts.SymbolFlags.TypeAlias && !isDeclarableAlias(reader, symbol);
  return isFunction ? undefined : readInstance(scope, symbol, args, hints);
}

export function readInstance(
  scope: Scope,
  symbol: ts.Symbol,
  args: readonly ts.Type[],
  hints: readonly ts.TypeNode[],
): TsType {
  const { reader } = scope;
  const builtin = builtinOf(reader, symbol);
  const parameters = typeParametersOf(reader.checker, symbol).slice(0, builtin?.arity);
  const isArray = builtin && symbol.name.endsWith("Array");
  const types = parameters.map((parameter, index) =>
    readType(
      isArray ? within(scope, "item") : scope,
      args[index] ?? reader.checker.getUnknownType(),
      hints[index] ?? typeParameterNode(parameter)?.default,
    ),
  );
  return (
    builtin?.make(types) ?? { kind: "reference", id: requestSymbol(reader, symbol), args: types }
  );
}

/** Undefined unless the type is generic and every parameter has a default. */
export function defaultArguments(checker: Checker, symbol: ts.Symbol): ts.Type[] | undefined {
  const parameters = typeParametersOf(checker, symbol);
  const hasDefaults = parameters.length > 0 && parameters.every((each) => each.getDefault());
  return hasDefaults ? checker.fillMissingTypeArguments([], parameters, 0, false) : undefined;
}

export function requestSymbol(reader: Reader, symbol: ts.Symbol): string {
  const id = idOf(reader, symbol);
  request(reader, id, 0, () => readDeclaration(reader, symbol));
  return id;
}

/** F# has no default type arguments, so the bare name is a declaration of its own. */
export function requestDefaults(reader: Reader, symbol: ts.Symbol): string {
  const id = defaultsId(reader, symbol);
  request(reader, id, 0, () => readDefaultsDeclaration(reader, symbol));
  return id;
}

export function defaultsId(reader: Reader, symbol: ts.Symbol): string {
  return idOf(reader, symbol) + defaultsSuffix;
}
