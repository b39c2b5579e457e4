// One use of a member as F#, for a report to show what stops compiling.
//
//   fun (box: Box) (options: Options) -> box.open("text", options = options)
import type { ApiMember } from "../../api/read-api.js";
import { isVariable, mapType, named, printType, type Type } from "../../api/type.js";
import type { Argument, Call } from "./calls.js";
import { splitDelegate } from "./fit.js";

const literals: Partial<Record<string, string>> = {
  string: '"text"',
  float: "1.0",
  int: "1",
  bool: "true",
  unit: "()",
};

/** The variables that a use needs, by name. */
type Variables = Map<string, Type>;

/** `showsResult` is for a call that still resolves, but gives another type. */
export function printCall(
  member: ApiMember,
  call: Call | undefined,
  showsResult = false,
): string | undefined {
  // F# infers such an owner's type arguments, so the call may still compile with other ones.
  const isInferred = (member.isStatic || member.name === "new") && member.owner.args.length > 0;
  if (!call || isInferred) return undefined;
  const variables: Variables = new Map();
  const typeArguments = call.typeArguments ? `<${call.typeArguments.map(written).join(", ")}>` : "";
  const callee = member.name === "new" ? ownerName(member) : access(member, variables);
  const args = call.args.map((each) => printArgument(each, variables));
  const text = `${callee}${typeArguments}(${args.join(", ")})`;
  return asFunction(variables, showsResult ? `(${text}: ${written(call.result)})` : text);
}

/** Undefined for a conversion, an indexer or a case with a payload, which are not written by name. */
export function printAccess(member: ApiMember, how: "read" | "typed" | "set"): string | undefined {
  const { kind, parameters, result } = member;
  if (parameters.length > 0 || (kind === "case" && result.name !== "unit")) return undefined;
  const variables: Variables = new Map();
  const text = access(member, variables);
  if (how === "set")
    return asFunction(variables, `${text} <- ${valueOf("value", result, variables)}`);
  return asFunction(variables, how === "read" ? text : `(${text}: ${written(result)})`);
}

function access(member: ApiMember, variables: Variables): string {
  if (member.isStatic) return `${ownerName(member)}.${member.name}`;
  variables.set("x", member.owner);
  return `x.${member.name}`;
}

function ownerName({ owner }: ApiMember): string {
  return written(named(owner.name));
}

function printArgument({ name, type, passed, isLambda }: Argument, variables: Variables): string {
  if (passed === "forwarded")
    return `?${name} = ${valueOf(name, named("option", type), variables)}`;
  const [parameters, result] = splitDelegate(type);
  const value = isLambda
    ? `(fun ${parameters.map(() => "_").join(" ") || "()"} -> ${valueOf("result", result, variables)})`
    : valueOf(name || "value", type, variables);
  return passed === "name" ? `${name} = ${value}` : value;
}

function valueOf(wanted: string, type: Type, variables: Variables): string {
  const literal = Object.hasOwn(literals, type.name) ? literals[type.name] : undefined;
  if (literal !== undefined) return literal;
  let name = /^[a-z]\w*$/.test(wanted) ? wanted : "value";
  while (variables.has(name)) name += "'";
  variables.set(name, type);
  return name;
}

function asFunction(variables: Variables, body: string): string {
  const parameters = Array.from(variables, ([name, type]) => `(${name}: ${written(type)})`);
  return parameters.length > 0 ? `fun ${parameters.join(" ")} -> ${body}` : body;
}

/** The diff names type variables by position, as `'#0` and `'@0`, which F# cannot read. */
function written(type: Type): string {
  const legal = (each: Type): Type =>
    isVariable(each) ? named(each.name.replace("'#", "'a").replace(/'[@!]/, "'b")) : each;
  return printType(mapType(type, legal));
}
