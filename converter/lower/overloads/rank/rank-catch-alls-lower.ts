// A catch-all has a type parameter where another overload has a type. A promise fits both of these,
// which F# calls ambiguous.
//
//   wrap(value: 'T), wrap(value: Promise<'T>)   ->   wrap(value: 'T, fallback), wrap(value: Promise<'T>)
import { uniqueBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsType } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore, requiredParameters } from "../../../model/fs-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import { expand, genericKey } from "../../type-queries.js";
import { withFallbackParameter } from "../lower-rank.js";
import { mapOverloadSets } from "../overload-sets.js";
import { signatureKey } from "../signature-key.js";

export function rankCatchAllsLower(binding: FsBinding): FsBinding {
  const { types } = binding;
  return mapOverloadSets(binding, (overloads) => {
    const generic = overloads.filter(
      ({ typeParameters, role }) => typeParameters.length > 0 && role !== "explicit",
    );
    const catchAlls = generic.filter((wide) =>
      generic.some((narrow) => isNarrower(types, narrow, wide)),
    );
    if (catchAlls.length === 0) return overloads;
    const ranked = overloads.flatMap((method) =>
      catchAlls.includes(method) ? (rankLower(types, method, catchAlls, generic) ?? []) : method,
    );
    return uniqueBy(ranked, (method) => signatureKey(types, method));
  });
}

/** Undefined if the overload has to go. One that TypeScript declares always stays. */
function rankLower(
  types: TypeTable,
  method: FsMember,
  catchAlls: FsMember[],
  generic: FsMember[],
): FsMember | undefined {
  // Optional arguments cannot come before a `ParamArray`, so a variant gives them up.
  if (method.role === "variant") {
    const parameters = method.parameters.filter(({ optional }) => !optional);
    return withFallbackParameter({ ...method, parameters });
  }
  if (method.role !== "named") return withFallbackParameter(method) ?? method;
  // `wrap(value)` fits `wrap(value, ?options)` and its named form. The overload that
  // `addShortestCalls` made for that call now ranks lower than both, so the named form goes.
  const shortestCall = (each: FsMember): string =>
    signatureKey(types, { ...each, parameters: requiredParameters(each) });
  const ties = catchAlls.some(
    (other) =>
      other.role === "declared" &&
      other.parameters.some(({ optional }) => optional) &&
      shortestCall(other) === shortestCall(method),
  );
  return ties ? undefined : withoutPromises(types, method, generic);
}

/**
 * A named form cannot rank lower. But a promise has no comparison, so with that constraint
 * `add(task: Func<'T>, ?id)` leaves an async lambda to `add(task: Func<Promise<'T>>, ?id)`.
 */
function withoutPromises(types: TypeTable, method: FsMember, overlapping: FsMember[]): FsMember {
  const resultAt = ({ parameters }: FsMember, index: number): FsType | undefined => {
    const type = parameters[index] && expand(types, parameters[index].type);
    return type && isCore(type, "Func") ? argumentsOf(type).at(-1) : undefined;
  };
  const results = method.parameters.slice(0, method.firstField).flatMap((_, index) => {
    const result = resultAt(method, index);
    const takesPromise = overlapping.some(
      (each) => each.role === "named" && isCore(resultAt(each, index), "JS.Promise"),
    );
    return result?.kind === "variable" && takesPromise ? result.name : [];
  });
  const typeParameters = method.typeParameters.map((each) =>
    results.includes(each.name) && !each.constraint
      ? { ...each, only: "comparison" as const }
      : each,
  );
  return { ...method, typeParameters };
}

/** Whether `narrow` differs from `wide` only by having a type where `wide` has a type parameter. */
function isNarrower(types: TypeTable, narrow: FsMember, wide: FsMember): boolean {
  const given = requiredParameters(wide);
  if (requiredParameters(narrow).length > given.length) return false;
  let differs = false;
  const fits = (narrowType: FsType | undefined, wideType: FsType): boolean => {
    if (!narrowType) return false;
    const [inner, outer] = [expand(types, narrowType), expand(types, wideType)];
    if (takesAnything(outer, wide)) {
      differs ||= !takesAnything(inner, narrow);
      return true;
    }
    const [inners, outers] = [argumentsOf(inner), argumentsOf(outer)];
    // A lambda that returns nothing is a `Func` of `unit` too.
    if (isCore(inner, "Action") && isCore(outer, "Func"))
      return fits(core("Func", ...inners, core("unit")), outer);
    return (
      genericKey(types, inner) === genericKey(types, outer) &&
      inners.length === outers.length &&
      outers.every((each, index) => fits(inners[index], each))
    );
  };
  return given.every(({ type }, index) => fits(narrow.parameters[index]?.type, type)) && differs;
}

function takesAnything(type: FsType, { typeParameters }: FsMember): boolean {
  return (
    type.kind === "variable" &&
    typeParameters.some(({ name, constraint }) => name === type.name && !constraint)
  );
}
