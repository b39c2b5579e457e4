// The overload that F# chooses for a call, by the rules of its specification, section 14.4.
import { cached } from "../../../common/collections.js";
import type { Parameter } from "../../api/parse-signature.js";
import type { Api, ApiMember } from "../../api/read-api.js";
import { isDelegate, substitute } from "../../api/type.js";
import { zip } from "../compare-signatures.js";
import type { Argument, Call } from "./calls.js";
import { fit, type Fit, type Inferred, isOpen, isSubtype } from "./fit.js";

export interface Match {
  overload: ApiMember;
  assigned: { argument: Argument; parameter: Parameter; fit: Fit }[];
  inferred: Inferred;
}

/** One match if F# can choose, none if nothing fits, and several if the call is ambiguous. */
export function resolveCall(api: Api, call: Call, overloads: ApiMember[]): Match[] {
  const matches = overloads.flatMap((overload) => match(api, call, overload) ?? []);
  // F# counts a conversion as exact here, so `f(1)` takes `f(float)` before `f(obj)`.
  const exact = matches.filter(({ assigned }) => assigned.every((each) => each.fit !== "general"));
  if (exact.length === 1) return exact;
  const best = matches.filter((each) =>
    matches.every((other) => other === each || preference(api, each, other) > 0),
  );
  return best.length > 0 ? best : matches;
}

const byName = new WeakMap<ApiMember, Map<string, Parameter>>();

export function parameterNamed(overload: ApiMember, name: string): Parameter | undefined {
  const index = (): Map<string, Parameter> =>
    new Map(overload.parameters.map((each) => [each.name, each]));
  return cached(byName, overload, index).get(name);
}

function parameterFor(
  overload: ApiMember,
  { name, passed }: Argument,
  index: number,
): Parameter | undefined {
  const { parameters } = overload;
  if (passed === "position") return parameters[index] ?? parameters.find(({ rest }) => rest);
  const parameter = parameterNamed(overload, name);
  return parameter?.rest || (passed === "forwarded" && !parameter?.optional)
    ? undefined
    : parameter;
}

/** The parameter of each argument. Undefined if one has none, or a required one is left out. */
function assign(args: Argument[], overload: ApiMember): Parameter[] | undefined {
  const given: Parameter[] = [];
  for (const [index, argument] of args.entries()) {
    const parameter = parameterFor(overload, argument, index);
    if (!parameter || (given.includes(parameter) && !parameter.rest)) return undefined;
    given.push(parameter);
  }
  // Required parameters come first.
  for (const parameter of overload.parameters) {
    if (parameter.optional || parameter.rest) break;
    if (!given.includes(parameter)) return undefined;
  }
  return given;
}

function match(api: Api, { args, typeArguments }: Call, overload: ApiMember): Match | undefined {
  const { typeParameters } = overload;
  if (typeArguments && typeArguments.length !== typeParameters.length) return undefined;
  const parameters = assign(args, overload);
  if (!parameters) return undefined;
  const inferred: Inferred = new Map(typeArguments?.map((type, index) => [`'!${index}`, type]));
  const assigned: Match["assigned"] = [];
  for (const [argument, parameter] of zip(args, parameters)) {
    const how = fit(api, argument, substitute(parameter.type, inferred), inferred);
    if (!how) return undefined;
    const isGeneric = typeParameters.length > 0 && !typeArguments && isOpen(parameter.type);
    assigned.push({ argument, parameter, fit: how === "exact" && isGeneric ? "general" : how });
  }
  const isAllowed = typeParameters.every(({ variable, constraint }) => {
    const type = inferred.get(variable.name);
    return !type || !constraint || isSubtype(api, type, constraint, inferred);
  });
  return isAllowed ? { overload, assigned, inferred } : undefined;
}

/** Positive when F# prefers `left`. The first rule that tells them apart decides. */
function preference(api: Api, left: Match, right: Match): number {
  const without = (trait: (each: Match) => boolean): number =>
    Number(trait(right)) - Number(trait(left));
  return (
    without(({ assigned }) => assigned.some((each) => each.fit === "converted")) ||
    without(({ overload }) => !!overload.parameters.at(-1)?.rest) ||
    without(omitsOptional) ||
    specificity(api, left, right, ({ passed }) => passed === "position") ||
    without(({ overload }) => overload.typeParameters.length > 0) ||
    specificity(api, left, right, () => true)
  );
}

function omitsOptional({ overload, assigned }: Match): boolean {
  return overload.parameters.length - Number(!!overload.parameters.at(-1)?.rest) > assigned.length;
}

function specificity(
  api: Api,
  left: Match,
  right: Match,
  counts: (argument: Argument) => boolean,
): number {
  const signs = left.assigned.flatMap(({ argument, parameter }, index) => {
    const other = right.assigned[index]?.parameter;
    if (!other || !counts(argument)) return [];
    const [mine, theirs] = [
      substitute(parameter.type, left.inferred),
      substitute(other.type, right.inferred),
    ];
    const sign =
      Number(isSubtype(api, mine, theirs, new Map())) -
      Number(isSubtype(api, theirs, mine, new Map()));
    const isFunc = (name: string): number => Number(name === "System.Func");
    return (
      sign || (isDelegate(mine) && isDelegate(theirs) ? isFunc(mine.name) - isFunc(theirs.name) : 0)
    );
  });
  return Number(signs.includes(1)) - Number(signs.includes(-1));
}
