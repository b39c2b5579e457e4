// Whether F# accepts an argument for a parameter.
import { cached } from "../../../common/collections.js";
import { expand, typeAndBases } from "../../api/look-up.js";
import { type Api, type ApiMember, membersOf } from "../../api/read-api.js";
import { isDelegate, isSameType, named, type Type } from "../../api/type.js";
import type { Argument } from "./calls.js";

/** The type arguments that have been inferred so far in a call. */
export type Inferred = Map<string, Type>;

/**
 * `general` needs a subtype or an inferred type argument, and `converted` an implicit conversion.
 */
export type Fit = "exact" | "general" | "converted";

const isInferable = ({ name }: Type): boolean => name.startsWith("'!");

export const isErasedUnion = ({ name }: Type): boolean => /^(U\d|OneOf)$/.test(name);

/** Whether it mentions a type parameter of the method. */
export const isOpen = (type: Type): boolean => isInferable(type) || type.args.some(isOpen);

/**
 * Infers type arguments that make `wanted` equal to `given`. On failure `inferred` is unchanged.
 */
export function unify(given: Type, wanted: Type, inferred: Inferred): boolean {
  const added: string[] = [];
  const match = (left: Type, right: Type): boolean => {
    const known = isInferable(right) ? inferred.get(right.name) : undefined;
    if (known) return isSameType(known, left);
    if (isInferable(right)) {
      inferred.set(right.name, left);
      added.push(right.name);
      return true;
    }
    return (
      left.name === right.name &&
      left.args.length === right.args.length &&
      left.args.every((each, index) => match(each, right.args[index] ?? each))
    );
  };
  if (match(given, wanted)) return true;
  for (const name of added) inferred.delete(name);
  return false;
}

export function isSubtype(api: Api, given: Type, wanted: Type, inferred: Inferred): boolean {
  return (
    wanted.name === "obj" || typeAndBases(api, given).some((each) => unify(each, wanted, inferred))
  );
}

export function fit(
  api: Api,
  argument: Argument,
  wanted: Type,
  inferred: Inferred,
): Fit | undefined {
  const { type, isLambda, passed } = argument;
  if (isLambda) return fitLambda(type, wanted, inferred);
  if (isSameType(type, wanted)) return "exact";
  if (passed === "forwarded") return unify(type, wanted, inferred) ? "general" : undefined;
  if (isSubtype(api, type, wanted, inferred)) return "general";
  return converts(api, type, wanted) ? "converted" : undefined;
}

/** The parameters of a delegate, and its result. */
export function splitDelegate({ name, args }: Type): [Type[], Type] {
  const result = name === "System.Func" ? args.at(-1) : undefined;
  return result ? [args.slice(0, -1), result] : [args, named("unit")];
}

/**
 * A lambda without annotations shows only its arity and result. `fun _ ->` also fits no parameters.
 */
function fitLambda(type: Type, wanted: Type, inferred: Inferred): Fit | undefined {
  if (!isDelegate(wanted))
    return wanted.name === "obj" || isInferable(wanted) ? "general" : undefined;
  const [given, result] = splitDelegate(type);
  const [taken, wantedResult] = splitDelegate(wanted);
  const hasArity = given.length === taken.length || (given.length === 1 && taken.length === 0);
  if (!hasArity || !unify(result, wantedResult, inferred)) return undefined;
  return isSameType(result, wantedResult) ? "exact" : "general";
}

/** F# applies one implicit conversion at most: `int` to `float`, `string` to `U2<string, bool>`. */
function converts(api: Api, given: Type, wanted: Type): boolean {
  if (given.name === "int" && wanted.name === "float") return true;
  if (wanted.name === "MaybePromise")
    return wanted.args.some((each) =>
      [each, named("JS.Promise", each)].some((form) => isSameType(form, given)),
    );
  if (isErasedUnion(wanted) || wanted.name === "OrNull")
    return wanted.args.some((each) => isSameType(each, given));
  const wantedConversion = named("->", given, wanted);
  return [given, wanted].some((owner) =>
    conversionsOf(api, owner).some((each) => unify(wantedConversion, each, new Map())),
  );
}

const conversions = new WeakMap<ApiMember[], Type[]>();

/** Each as `from -> to`, with the owner's type parameters left to be inferred. */
function conversionsOf(api: Api, owner: Type): Type[] {
  const members = membersOf(api, owner, "op_Implicit");
  if (members.length === 0) return [];
  return cached(conversions, members, () =>
    members.map(({ parameters: [from], result }) =>
      withInferableVariables(expand(api, named("->", from?.type ?? result, result))),
    ),
  );
}

function withInferableVariables(type: Type): Type {
  return named(type.name.replace("'#", "'!#"), ...type.args.map(withInferableVariables));
}
