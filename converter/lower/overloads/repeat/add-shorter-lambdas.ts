// In JavaScript a callback may leave out its last arguments. An F# lambda must match its delegate.
//
//   each(visit: Action<string, float>)   ->   also each(visit: Action<string>)
import { cached, groupBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsType } from "../../../model/fs-tree.js";
import { delegateOf, requiredParameters, splitDelegate } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { expand, expandsTo } from "../../type-queries.js";
import { isCrowded, mapOverloadSets } from "../overload-sets.js";
import { parametersKey, typeKeys } from "../signature-key.js";

/** A method with one of its parameters that is a delegate and no field. */
interface Taker {
  method: FsMember;
  index: number;
  parameters: FsType[];
  result: FsType;
}

export function addShorterLambdas(binding: FsBinding): FsBinding {
  return mapOverloadSets(binding, (overloads, owner) => {
    const most = overloads.reduce(
      (count, method) => Math.max(count, callbacksOf(binding.types, method).length),
      0,
    );
    let all = overloads;
    for (let fromEnd = 1; fromEnd <= Math.min(most, limits.shortenedCallbacks); fromEnd++)
      all = withShorter(binding.types, owner, all, fromEnd);
    return all;
  });
}

/** `fromEnd` says which callback of each overload is shortened: 1 is the last. */
function withShorter(
  types: TypeTable,
  owner: FsDeclaration,
  overloads: FsMember[],
  fromEnd: number,
): FsMember[] {
  const takers = overloads.flatMap((method) =>
    isCrowded(owner, method) ? [] : (takerOf(types, method, fromEnd) ?? []),
  );
  if (!takers.some(({ parameters }) => parameters.length > 1)) return overloads;
  const before = ({ method, index }: Taker): string =>
    typeKeys(
      types,
      method,
      method.parameters.slice(0, index).map(({ type }) => type),
    ).join();
  const keys = new Set(overloads.map((method) => parametersKey(types, method)));
  const added = [...groupBy(takers, before).values()]
    .flatMap((overlapping) => shorterForms(types, overlapping, overloads.length > 1))
    .filter((method) => keys.size < keys.add(parametersKey(types, method)).size);
  return [...overloads, ...added];
}

/** The indexes of the parameters that are delegates and no fields. */
function callbacksOf(types: TypeTable, { parameters, firstField }: FsMember): number[] {
  return parameters
    .slice(0, firstField)
    .flatMap(({ type, rest }, at) => (!rest && expandsTo(types, type, "Func", "Action") ? at : []));
}

function takerOf(types: TypeTable, method: FsMember, fromEnd: number): Taker | undefined {
  const index = callbacksOf(types, method).at(-fromEnd) ?? -1;
  const type = method.parameters[index]?.type;
  if (!type) return undefined;
  const [parameters, result] = splitDelegate(expand(types, type));
  return { method, index, parameters, result };
}

/** F# infers the types of a lambda's arguments only if all overloads of its length agree on them. */
function shorterForms(types: TypeTable, overlapping: Taker[], isOverloaded: boolean): FsMember[] {
  const agreed = new Map<number, string>(
    overlapping.map(({ parameters }) => [Math.max(1, parameters.length), ""]),
  );
  // The fullest call wins, as `reduce` with a start does, so a new and shorter overload takes nothing away.
  const size = ({ method }: Taker): number => requiredParameters(method).length;
  const fullestFirst = overlapping.toSorted((left, right) => size(right) - size(left));
  return fullestFirst.flatMap(({ method, index, parameters, result }) => {
    // Without overloads, F# converts a lambda's result: `0` to a `float`, and a subtype to its base.
    const isExact =
      result.kind === "variable" || expandsTo(types, result, "unit", "bool", "string");
    if (!isExact && !isOverloaded) return [];
    return parameters.slice(1, limits.variadicArguments + 1).flatMap((_, at): FsMember | [] => {
      const kept = parameters.slice(0, at + 1);
      const key = typeKeys(types, method, kept).join();
      if (cached(agreed, kept.length, () => key) !== key) return [];
      const shorter = method.parameters.map((each, position) => ({
        ...each,
        type: position === index ? delegateOf(kept, result) : each.type,
        optional: each.optional && position > index,
      }));
      const role = method.role === "explicit" || method.role === "named" ? method.role : "variant";
      return {
        ...method,
        role,
        isRepeat: true,
        parameters: shorter,
        losses: [],
        rules: noting(method, "shorter-lambda"),
      };
    });
  });
}
