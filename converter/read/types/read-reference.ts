import ts from "../typescript.cjs";
import type { TsType } from "../../model/ts-tree.js";
import { builtinOf } from "../checker/builtins.js";
import { typeParameterNode } from "../checker/internals.js";
import { defaultArguments, isDeclarableAlias, typeParametersOf } from "../checker/type-facts.js";
import { idOf } from "../names/identity.js";
import { type Scope, within } from "../reader.js";
import { defaultsId, requestDefaults, requestSymbol } from "../requests.js";
import { readType } from "./read-type.js";

/** A mention of a named type. Undefined for a type-level function, which is read by its result. */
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
