// An implicit conversion needs the exact type, so it takes no lambda, subtype or integer literal.
// Overloads do: `load(from: U2<string, float>)` gains `load(from: string)` and `load(from: float)`.
import { uniqueBy } from "../collections.js";
import { limits } from "../limits.js";
import { casesOf, erasedKey, expand, headOf, inHead, runtimeTest } from "./heads.js";
import type { Lowering } from "./lowering.js";
import type { FsMember, FsType } from "./tree.js";
import { argumentsOf, core, delegateOf, isCore, variable, variablesOf } from "./types.js";

const widestFixedArity = 3;
const argumentVariable = /^Arg\d+_\d+$/;

export function unionOverloads(lowering: Lowering, method: FsMember, siblings: number): FsMember[] {
  if (method.role === "explicit" || method.role === "keyed") return [method];
  const limit = Math.min(limits.unionOverloads, Math.floor(limits.methodOverloads / siblings));
  let variants = [method];
  let isCut = false;
  for (const [index, parameter] of method.parameters.entries()) {
    const canBeGeneric = method.kind === "method" && !parameter.rest;
    const types = alternativesOf(
      lowering,
      parameter.type,
      canBeGeneric ? `Arg${index + 1}_` : undefined,
      0,
    );
    const others = uniqueBy([parameter.type, ...types], (type) => erasedKey(lowering, type)).slice(
      1,
    );
    const withType = (variant: FsMember, type: FsType): FsMember => ({
      ...variant,
      role: "variant",
      losses: [],
      // Required up to here, so that a shorter call matches only the declared form.
      parameters: variant.parameters.map((each, at) =>
        at > index ? each : { ...each, optional: false, type: at === index ? type : each.type },
      ),
    });
    // Past the limit, conversions serve the plain values, and overloads only what they cannot.
    const needed = others.filter(
      (type) =>
        !isCore(expand(lowering, type), "string", "bool", "DateTime", "Regex", "ResizeArray"),
    );
    const fits = (list: FsType[]): boolean => variants.length * (list.length + 1) <= limit;
    if (fits(others) || fits(needed)) {
      const chosen = fits(others) ? others : needed;
      variants = [
        ...variants,
        ...variants.flatMap((variant) => chosen.map((type) => withType(variant, type))),
      ];
    } else if (variants.length + needed.length <= limit + 1)
      variants = [...variants, ...needed.map((type) => withType(method, type))];
    else isCut ||= needed.length > 0;
  }
  const [, ...added] = variants;
  return [
    isCut ? { ...method, losses: [...method.losses, "overload-limit"] } : method,
    ...added.map(declareArgumentVariables),
  ];
}

function declareArgumentVariables(method: FsMember): FsMember {
  const names = variablesOf(method.parameters.map(({ type }) => type)).filter((name) =>
    argumentVariable.test(name),
  );
  return {
    ...method,
    typeParameters: [...method.typeParameters, ...names.map((name) => ({ name }))],
  };
}

/** Other types in which a caller may hold a value for the parameter. */
function alternativesOf(
  lowering: Lowering,
  type: FsType,
  generic: string | undefined,
  depth: number,
): FsType[] {
  if (depth > 3) return [];
  const plain = expand(lowering, type);
  const args = argumentsOf(plain);
  const [first = core("obj"), second = core("obj")] = args;
  const nested = isCore(plain, "option", "OrNull")
    ? args
    : (casesOf(lowering, plain) ?? inHead(lowering, plain, ({ lambda }) => lambda && [lambda]));
  if (nested)
    return nested.flatMap((each) => [each, ...alternativesOf(lowering, each, generic, depth + 1)]);
  if (isCore(plain, "ResizeArray"))
    return isPlainArray(lowering, first) ? [core("array", first)] : [];
  if (isCore(plain, "Dict")) return isCore(expand(lowering, first), "obj") ? [core("obj")] : [];
  if (isCore(plain, "Variadic")) {
    const isUntyped = generic !== undefined && isCore(expand(lowering, first), "obj");
    const all = Array.from({ length: widestFixedArity }, (_, index) =>
      isUntyped ? variable(`${generic}${index + 1}`) : first,
    );
    return [0, ...all.map((_, index) => index + 1)].map((arity) =>
      delegateOf(all.slice(0, arity), second),
    );
  }
  // A callback that may return nothing can be a lambda that returns nothing.
  return isCore(plain, "Func") && isCore(args.at(-1), "option")
    ? [core("Action", ...args.slice(0, -1))]
    : [];
}

/** Fable compiles an F# array of numbers to a typed array, which JavaScript does not take for one. */
function isPlainArray(lowering: Lowering, element: FsType): boolean {
  const plain = expand(lowering, element);
  if (
    plain.kind === "variable" ||
    runtimeTest(lowering, plain) === "number" ||
    isCore(plain, "bigint")
  )
    return false;
  return plain.kind === "core" || headOf(lowering, plain.id).kind !== "enum";
}
