// F# reports an ambiguity where TypeScript takes the first overload that fits. These passes give
// the overload that fits anything a mark by which F# ranks it lower.
import { uniqueBy } from "../../common/collections.js";
import { casesOf, erasedKey, expand } from "./heads.js";
import type { Lowering } from "./lowering.js";
import { freeName } from "./member-names.js";
import { signatureKey } from "./settle-overloads.js";
import type { FsMember, FsParameter, FsType } from "../model/fs-tree.js";
import { argumentsOf, core, isCore, requiredParameters } from "../model/fs-types.js";

/**
 * `pad("a", 2)` converts `2` whichever overload it takes, and then F# no longer prefers `string` to
 * a union that a string converts to. It does prefer a method that is not generic.
 */
export function yieldToPlainOverloads(lowering: Lowering, method: FsMember): FsMember {
  const { parameters, typeParameters, kind } = method;
  const converts = ({ type }: FsParameter): boolean =>
    isCore(expand(lowering, type), "float", "OrNull") || !!casesOf(lowering, type);
  const mayTie = parameters.some(
    (each) =>
      each.hasPlainOverloads && parameters.some((other) => other !== each && converts(other)),
  );
  if (!mayTie || kind !== "method") return method;
  if (typeParameters.length === 0) return { ...method, typeParameters: [{ name: "Fallback" }] };
  return withEmptyRest(method) ?? method;
}

/** F# prefers a method without a `ParamArray`. Undefined if this one cannot have one. */
function withEmptyRest(method: FsMember): FsMember | undefined {
  const { parameters, role } = method;
  if (role === "named" || parameters.some(({ optional, rest }) => (optional ?? false) || rest))
    return undefined;
  const name = freeName("fallback", new Set(parameters.map((each) => each.name)));
  return { ...method, parameters: [...parameters, { name, type: core("unit"), rest: true }] };
}

/**
 * A promise fits both `wrap(value: 'T)` and `wrap(value: Promise<'T>)`. The first is ranked lower,
 * and gives up its optional arguments or itself for that, unless TypeScript declares it.
 */
export function yieldToNarrowerOverloads(lowering: Lowering, overloads: FsMember[]): FsMember[] {
  const generic = overloads.filter(
    ({ typeParameters, role }) => typeParameters.length > 0 && role !== "explicit",
  );
  const catchAlls = generic.filter((method) =>
    generic.some((other) => isNarrower(lowering, other, method)),
  );
  const shortestCall = (method: FsMember): string =>
    signatureKey(lowering, { ...method, parameters: requiredParameters(method) });
  // The overload that settled the tie of an optional options object with its named form no longer can.
  const contested = catchAlls
    .filter(
      ({ role, parameters }) => role === "declared" && parameters.some(({ optional }) => optional),
    )
    .map(shortestCall);
  const ranked = overloads.flatMap((method) => {
    if (!catchAlls.includes(method)) return [method];
    if (method.role === "named" && contested.includes(shortestCall(method))) return [];
    if (method.role !== "variant") return [withEmptyRest(method) ?? method];
    const parameters = method.parameters.filter(({ optional }) => !optional);
    return withEmptyRest({ ...method, parameters }) ?? [];
  });
  return uniqueBy(ranked, (method) => signatureKey(lowering, method));
}

/** Whether `narrow` differs from `wide` only by having a type where `wide` has a type parameter. */
function isNarrower(lowering: Lowering, narrow: FsMember, wide: FsMember): boolean {
  const required = requiredParameters(narrow).length;
  const given = requiredParameters(wide);
  if (narrow.name !== wide.name || required > given.length) return false;
  const isOpen = (type: FsType, { typeParameters }: FsMember): boolean =>
    type.kind === "variable" &&
    typeParameters.some(({ name, constraint }) => name === type.name && !constraint);
  let isStrict = false;
  const fits = (narrowType: FsType | undefined, wideType: FsType): boolean => {
    if (!narrowType) return false;
    const [inner, outer] = [expand(lowering, narrowType), expand(lowering, wideType)];
    if (isOpen(outer, wide)) {
      isStrict ||= !isOpen(inner, narrow);
      return true;
    }
    const [inners, outers] = [argumentsOf(inner), argumentsOf(outer)];
    // A lambda that returns nothing is a `Func` of `unit` too.
    if (isCore(inner, "Action") && isCore(outer, "Func"))
      return fits(core("Func", ...inners, core("unit")), outer);
    const headOf = (type: FsType): string =>
      erasedKey(lowering, type.kind === "variable" ? type : { ...type, args: [] });
    return (
      headOf(inner) === headOf(outer) &&
      inners.length === outers.length &&
      outers.every((each, index) => fits(inners[index], each))
    );
  };
  return given.every(({ type }, index) => fits(narrow.parameters[index]?.type, type)) && isStrict;
}

/**
 * Takes from a union parameter the members for which another overload would tie with this one: a
 * type parameter, which may equal another member, or `string` if the method cannot be ranked.
 */
export function withoutServedCases(lowering: Lowering, overloads: FsMember[]): FsMember[] {
  const keysOf = ({ parameters }: FsMember): string[] =>
    parameters.map(({ type }) => erasedKey(lowering, type));
  const served = new Map(overloads.map((each) => [keysOf(each).join(";"), each.role]));
  return overloads.map((method) => {
    const keys = keysOf(method);
    const isUnranked = method.typeParameters.length > 0 && method.parameters.at(-1)?.rest;
    const parameters = method.parameters.map((parameter, index) => {
      const { type } = parameter;
      if (!isCore(type, "OneOf") || method.role === "named") return parameter;
      const [first, ...others] = argumentsOf(type).filter((each) => {
        const role = served.get(keys.with(index, erasedKey(lowering, each)).join(";"));
        return !(each.kind === "variable"
          ? role
          : isUnranked && role === "declared" && isCore(each, "string"));
      });
      if (!first || others.length + 1 === argumentsOf(type).length) return parameter;
      return {
        ...parameter,
        type: others.length > 0 ? { ...type, args: [first, ...others] } : first,
      };
    });
    return { ...method, parameters };
  });
}
