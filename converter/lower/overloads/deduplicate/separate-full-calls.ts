// Two overloads that differ only in what is optional make the call with all arguments ambiguous. So
// the later one gives up that call.
//
//   f(a, b), f(a, ?b)   ->   f(a, b), f(a)
import { groupBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember } from "../../../model/fs-tree.js";
import { requiredParameters } from "../../../model/fs-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import { mapOverloadSets } from "../overload-sets.js";
import { typeKeys } from "../signature-key.js";
import { byPrecedence, distinctOverloads } from "./drop-equal-signatures.js";

export function separateFullCalls(binding: FsBinding): FsBinding {
  return mapOverloadSets(binding, (overloads) => separate(binding.types, overloads));
}

function separate(types: TypeTable, overloads: FsMember[]): FsMember[] {
  if (overloads.length === 1) return overloads;
  const fixed = overloads.filter(
    ({ role, parameters }) => role !== "explicit" && !parameters.at(-1)?.rest,
  );
  const fullCall = (method: FsMember): string =>
    typeKeys(
      types,
      method,
      method.parameters.map(({ type }) => type),
    ).join(";");
  const later = new Set(
    [...groupBy(fixed, fullCall).values()].flatMap((equal) => equal.sort(byPrecedence).slice(1)),
  );
  if (later.size === 0) return overloads;
  const shortened = overloads.flatMap((method) => {
    if (!later.has(method)) return [method];
    const hasShorterCall = method.parameters.at(-1)?.optional && method.role !== "named";
    return hasShorterCall ? [withoutSharedCalls(types, method, overloads)] : [];
  });
  // A shortened overload may now clash with a third.
  return separate(types, distinctOverloads(types, shortened));
}

/** `f(?a, ?b)` after `f(a, ?b)` keeps only `f()`, as TypeScript gives the other calls to the first. */
function withoutSharedCalls(types: TypeTable, method: FsMember, overloads: FsMember[]): FsMember {
  const callOf = (each: FsMember, length: number): string =>
    typeKeys(
      types,
      each,
      each.parameters.slice(0, length).map(({ type }) => type),
    ).join(";");
  const earlier = overloads
    .slice(0, overloads.indexOf(method))
    .filter(({ role }) => role === "declared");
  const isShared = (length: number): boolean =>
    earlier.some(
      (other) =>
        requiredParameters(other).length <= length &&
        callOf(other, length) === callOf(method, length),
    );
  let length = method.parameters.length - 1;
  while (method.parameters[length - 1]?.optional && isShared(length)) length--;
  return { ...method, parameters: method.parameters.slice(0, length) };
}
