// Whether the code that callers wrote for a member still compiles, and means the same.
import type { Api, ApiMember } from "../../api/read-api.js";
import { isDelegate, keyOf, named, substitute } from "../../api/type.js";
import type { BreakingRule } from "../rules.js";
import { type Call, callsOf } from "./calls.js";
import { splitDelegate, unify } from "./fit.js";
import { type Match, resolveCall } from "./resolve-call.js";

/** `before` and `after` are the old and new members of that name, with types expanded in `api`. */
export function checkMember(
  api: Api,
  member: ApiMember,
  before: ApiMember[],
  after: ApiMember[],
): BreakingRule | undefined {
  if (after.length === 0) return "removed";
  const isSameKind = ({ kind, isStatic }: ApiMember): boolean =>
    isStatic === member.isStatic &&
    (kind === member.kind || (member.kind === "property" && kind === "case"));
  const successors = after.filter(isSameKind);
  if (successors.length === 0) return "redeclared";
  if (member.settable && !successors.some(({ settable }) => settable)) return "read-only";
  if (member.kind !== "method" || member.name === "op_Implicit") {
    const typesOf = ({ parameters, result }: ApiMember): string =>
      [...parameters.map(({ type }) => type), result].map(keyOf).join();
    if (successors.some((each) => typesOf(each) === typesOf(member))) return undefined;
    return member.kind === "method" ? "removed" : "retyped";
  }
  const oldOverloads = before.filter(isSameKind);
  for (const call of callsOf(member)) {
    const rule = checkCall(
      member,
      call,
      resolveCall(api, call, oldOverloads),
      resolveCall(api, call, successors),
    );
    if (rule) return rule;
  }
  return undefined;
}

function checkCall(
  member: ApiMember,
  call: Call,
  before: Match[],
  after: Match[],
): BreakingRule | undefined {
  const resolvedToMember = before.some(({ overload }) => overload === member);
  const [match, secondMatch] = after;
  // No overload takes the call any more: `f(text)` after `f(a: string)` became `f(a: number)`.
  if (!match && (resolvedToMember || before.length === 1))
    return call.typeArguments ? "type-parameters" : "retyped";
  // A call that was already ambiguous never compiled, and one that resolved to another overload is
  // checked with that overload.
  if (!match || !resolvedToMember || before.length > 1) return undefined;
  if (secondMatch) return "ambiguous-call";
  const { overload, assigned, inferred } = match;
  const keepsLambdas = assigned.every(({ argument, parameter }) => {
    if (!argument.isLambda) return true;
    const parametersOf = (type: Call["result"]): Call["result"] =>
      named("*", ...splitDelegate(type)[0]);
    return (
      isDelegate(parameter.type) &&
      unify(parametersOf(argument.type), parametersOf(parameter.type), inferred)
    );
  });
  const expected = substitute(member.result, before[0]?.inferred ?? new Map());
  const keepsResult = [call.result, expected].some((type) =>
    unify(type, overload.result, inferred),
  );
  if (!keepsLambdas || !keepsResult) return "retyped";
  // `f(from, to)` → `f(to, from)`: the call compiles, but its arguments change places.
  const isMisplaced = assigned.some(
    ({ argument, parameter }) =>
      argument.name !== parameter.name &&
      member.parameters.some(({ name }) => name === parameter.name) &&
      overload.parameters.some(({ name }) => name === argument.name),
  );
  return isMisplaced ? "parameters-reordered" : undefined;
}
