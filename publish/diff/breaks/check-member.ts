// Whether the code that callers wrote for a member still compiles, and means the same.
import type { Api, ApiMember } from "../../api/read-api.js";
import { isDelegate, keyOf, named, substitute, type Type } from "../../api/type.js";
import { type BreakingRule, rules } from "../rules.js";
import { type Argument, type Call, callsOf, type Fields } from "./calls.js";
import { fit, splitDelegate, unify } from "./fit.js";
import { printAccess, printCall } from "./print-use.js";
import { type Match, parameterNamed, resolveCall } from "./resolve-call.js";
import { type Apis, respelled, withPlainValues } from "./wider-unions.js";

/** Why old code fails. */
export interface Break {
  rule: BreakingRule;
  /** F# that compiled before, and does not now. */
  example?: string;
}

/** The old and new members of one name, with their types expanded in the new API. */
export interface Overloads {
  apis: Apis;
  before: ApiMember[];
  after: ApiMember[];
  fieldsOf: (member: ApiMember) => Fields;
}

export function checkMember(member: ApiMember, overloads: Overloads): Break | undefined {
  const { apis, before, after } = overloads;
  const [old, api] = apis;
  const isMethod = member.kind === "method" && member.name !== "op_Implicit";
  const access = (how: "read" | "typed" | "set"): string | undefined =>
    printAccess(old, member, how);
  function anyUse(): string | undefined {
    if (!isMethod) return access("read");
    const calls = callsOf(api, member, overloads.fieldsOf(member));
    const call = calls.find((each) => isClear(member, resolveCall(api, each, before)));
    return call && printCall(old, member, call);
  }
  if (after.length === 0) return { rule: "removed", example: anyUse() };
  const isSameKind = ({ kind, isStatic }: ApiMember): boolean =>
    isStatic === member.isStatic &&
    (kind === member.kind || (member.kind === "property" && kind === "case"));
  const successors = after.filter(isSameKind);
  if (successors.length === 0)
    return { rule: "redeclared", example: isMethod ? anyUse() : access("typed") };
  if (member.settable && !successors.some(({ settable }) => settable))
    return { rule: "read-only", example: access("set") };
  if (isMethod)
    return checkCalls(member, {
      ...overloads,
      before: before.filter(isSameKind),
      after: successors,
    });

  const typesOf = ({ parameters, result }: ApiMember): string =>
    [...parameters.map(({ type }) => type), result].map(keyOf).join();
  if (successors.some((each) => typesOf(each) === typesOf(member))) return undefined;
  const rule = member.kind === "method" ? "removed" : "retyped";
  const isShown = !successors.some(({ result }) => takesResult(api, member.result, result));
  return { rule, example: isShown ? access("typed") : undefined };
}

/** Whether a call compiled, as a call of this overload. */
function isClear(member: ApiMember, [first, second]: Match[]): boolean {
  return first?.overload === member && !second;
}

/** F# upcasts or converts a value to its annotation, so such an example would still compile. */
function takesResult(api: Api, annotation: Type, result: Type): boolean {
  return !!fit(api, { name: "", type: result, passed: "position" }, annotation, new Map());
}

/** The first break that usual code meets, or else the first unusual one. */
function checkCalls(member: ApiMember, overloads: Overloads): Break | undefined {
  let unusual: Break | undefined;
  for (const call of callsOf(overloads.apis[1], member, overloads.fieldsOf(member))) {
    const found = breakOfCall(member, call, overloads);
    if (found && rules[found.rule].effect === "breaking") return found;
    unusual ??= found;
  }
  return unusual;
}

function breakOfCall(member: ApiMember, call: Call, overloads: Overloads): Break | undefined {
  const { apis, before, after } = overloads;
  const [old, api] = apis;
  const [earlier, matches] = [resolveCall(api, call, before), resolveCall(api, call, after)];
  const rule = checkCall(member, call, earlier, matches);
  // Swapped parameters may leave a call compiling, so there is none to show.
  if (!rule || rule === "parameters-reordered") return rule && { rule };
  const only = matches.length === 1 ? matches[0] : undefined;
  const isShown =
    isClear(member, earlier) &&
    (!only || !takesResult(api, call.result, substitute(only.overload.result, only.inferred)));
  const example = isShown ? printCall(old, member, call, !!only) : undefined;
  if (onlySpellsUnion(member, call, overloads)) return { rule: "passed-extended", example };
  if (rule === "ambiguous-call" && onlyDelegatesTie(call, overloads))
    return { rule: "delegate-tied", example };
  // The same arguments are also tried as plain values, and a break of that call is the one that counts.
  if (call.args.some(({ passed }) => passed === "forwarded"))
    return { rule: "option-refused", example };
  return { rule: call.namesRequired && matches.length === 0 ? "parameter-renamed" : rule, example };
}

/** Whether a broken call compiles with its unions' new types, and as it is with their members. */
function onlySpellsUnion(member: ApiMember, call: Call, overloads: Overloads): boolean {
  const { apis, before, after } = overloads;
  const [old, api] = apis;
  const holds = (was: Call, is: Call): boolean => {
    const resolved = resolveCall(api, was, before);
    const [only, other] = resolved.map(({ overload }) => overload);
    const meant = only && !other ? only : member;
    return !checkCall(meant, was, resolved, resolveCall(api, is, after));
  };
  return (
    respelled(apis, call, after).some((now) => holds(call, now)) &&
    withPlainValues(old, call).every((plain) => holds(plain, plain))
  );
}

/**
 * A delegate fits both an option's union and the overload for its lambda. F# prefers the second only
 * while no other argument converts, and nothing can rank them.
 */
function onlyDelegatesTie(call: Call, { apis, after }: Overloads): boolean {
  const isTied = ({ name, type, passed, isLambda }: Argument): boolean =>
    passed === "name" &&
    !isLambda &&
    isDelegate(type) &&
    after.some((each) => {
      const field = parameterNamed(each, name);
      return !!field && !isDelegate(field.type);
    });
  const args = call.args.map((each) => (isTied(each) ? { ...each, isLambda: true } : each));
  return call.args.some(isTied) && resolveCall(apis[1], { ...call, args }, after).length === 1;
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
