import ts from "../typescript.cjs";
import type { TsType } from "../../model/ts-tree.js";
import { builtinOf } from "../checker/builtins.js";
import { declaredConstraint, typeParameterNode } from "../checker/internals.js";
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
  return isFunction || joinsEqualArguments(symbol, args)
    ? undefined
    : readInstance(scope, symbol, args, hints);
}

/** With `type Step<S, Seed> = (state: S | Seed) => S`, `Step<A, A>` would have a union of `A` and `A`. */
function joinsEqualArguments(symbol: ts.Symbol, args: readonly ts.Type[]): boolean {
  if (new Set(args).size === args.length) return false;
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!alias || !ts.isFunctionTypeNode(alias.type)) return false;
  const names = alias.typeParameters?.map(({ name }) => name.text) ?? [];
  return [...alias.type.parameters, alias.type].some(({ type }) => {
    const members = type && ts.isUnionTypeNode(type) ? type.types : [];
    const given = members.flatMap((member) => args[names.indexOf(member.getText())] ?? []);
    return new Set(given).size < given.length;
  });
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
  const types = parameters.map((parameter, index) => {
    const argument = args[index] ?? reader.checker.getUnknownType();
    const type = readType(
      isArray ? within(scope, "item") : scope,
      argument,
      hints[index] ?? typeParameterNode(parameter)?.default,
    );
    // Such a parameter collects a union, as of errors, and F# cannot tell when that is empty.
    const isEmpty = !!(argument.flags & ts.TypeFlags.Never) && argument === parameter.getDefault();
    const isBound = isEmpty || argument === declaredConstraint(reader.checker, parameter);
    return isBound && !argument.isTypeParameter() ? { ...type, isBound } : type;
  });
  return (
    builtin?.make(types) ?? { kind: "reference", id: requestSymbol(reader, symbol), args: types }
  );
}
