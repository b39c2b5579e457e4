// One use of a member as F#, for a report to show what stops compiling.
//
//   fun (box: Box) (options: Options) -> box.open("text", options = options)
import { cached, uniqueBy } from "../../../common/collections.js";
import { isDeclaredAs } from "../../api/look-up.js";
import { type Api, type ApiMember, typeOf } from "../../api/read-api.js";
import {
  isOwn,
  isVariable,
  mapType,
  named,
  partsOf,
  printType,
  type Type,
} from "../../api/type.js";
import type { Argument, Call } from "./calls.js";
import { splitDelegate } from "./fit.js";

const literals: Partial<Record<string, string>> = {
  string: '"text"',
  float: "1.0",
  int: "1",
  bool: "true",
  unit: "()",
};

/** A longer use explains nothing, and a report would cut it. */
const longest = 400;

/** What a use needs, which is collected while it is written. */
interface Needs {
  /** Its variables, by name. */
  values: Map<string, Type>;
  /** The types that it names besides theirs. */
  types: Type[];
}

/** `showsResult` is for a call that still resolves, but gives another type. */
export function printCall(
  old: Api,
  member: ApiMember,
  call: Call,
  showsResult = false,
): string | undefined {
  if (!isWrittenByName(old, member)) return undefined;
  const needs: Needs = { values: new Map(), types: [] };
  const given = call.typeArguments?.map((each) => naming(each, needs));
  const callee = member.name === "new" ? naming(member.owner, needs) : access(member, needs);
  const args = call.args.map((each) => printArgument(each, needs));
  const text = `${callee}${given ? `<${given.join(", ")}>` : ""}(${args.join(", ")})`;
  return asFunction(old, needs, showsResult ? `(${text}: ${naming(call.result, needs)})` : text);
}

/** Undefined for a conversion, an indexer or a case with a payload, which are not written by name. */
export function printAccess(
  old: Api,
  member: ApiMember,
  how: "read" | "typed" | "set",
): string | undefined {
  const { kind, parameters, result, owner } = member;
  if (parameters.length > 0 || (kind === "case" && result.name !== "unit")) return undefined;
  if (!isWrittenByName(old, member)) return undefined;
  const needs: Needs = { values: new Map(), types: [] };
  const text = access(member, needs);
  if (how === "set") return asFunction(old, needs, `${text} <- ${valueOf("value", result, needs)}`);
  const type = kind === "case" ? owner : result;
  return asFunction(old, needs, how === "read" ? text : `(${text}: ${naming(type, needs)})`);
}

/** Only a subclass calls an abstract class's constructor. And `z.OK` means a type, if module `z` has one. */
function isWrittenByName(old: Api, { owner, name, isStatic }: ApiMember): boolean {
  if (name === "new") return !isDeclaredAs(old, owner, "abstract");
  const path = `${owner.name}.${name}`;
  return !isStatic || !cached(typeNames, old, () => namesOfTypes(old)).has(path);
}

const typeNames = new WeakMap<Api, Set<string>>();

function namesOfTypes({ types }: Api): Set<string> {
  return new Set(Array.from(types.values(), ({ self }) => self.name));
}

function access({ isStatic, owner, name }: ApiMember, needs: Needs): string {
  if (!isStatic) return `${valueOf("x", owner, needs)}.${name}`;
  // A type that only holds values, such as `Exports`, is not among the API's types.
  return `${owner.args.length > 0 ? naming(owner, needs) : written(owner)}.${name}`;
}

function printArgument({ name, type, passed, isLambda }: Argument, needs: Needs): string {
  if (passed === "forwarded") return `?${name} = ${valueOf(name, named("option", type), needs)}`;
  const [parameters, result] = splitDelegate(type);
  const value = isLambda
    ? `(fun ${parameters.map(() => "_").join(" ") || "()"} -> ${valueOf("result", result, needs)})`
    : valueOf(name, type, needs);
  return passed === "name" ? `${name} = ${value}` : value;
}

function valueOf(wanted: string, type: Type, { values }: Needs): string {
  const literal = Object.hasOwn(literals, type.name) ? literals[type.name] : undefined;
  if (literal !== undefined) return literal;
  const stem = /^[a-z]\w*$/.test(wanted) ? wanted : "value";
  let name = stem;
  for (let count = 2; values.has(name); count++) name = `${stem}${count}`;
  values.set(name, type);
  return name;
}

function naming(type: Type, needs: Needs): string {
  needs.types.push(type);
  return written(type);
}

/**
 * Undefined if it names a type that only the new version has. In a lambda F# would infer the type
 * variables, and so might find a way to compile it, so a generic use declares them.
 */
function asFunction(old: Api, { values, types }: Needs, body: string): string | undefined {
  const parts = [...values.values(), ...types].flatMap(partsOf);
  if (parts.some((each) => isOwn(each) && !typeOf(old, each))) return undefined;
  const parameters = Array.from(values, ([name, type]) => `(${name}: ${written(type)})`).join(" ");
  const variables = uniqueBy(parts.filter(isVariable), ({ name }) => name);
  const constraints = variables.flatMap((each) => [
    ...each.args.map((constraint) => `${written(each)} :> ${written(constraint)}`),
    ...(each.only ? [`${written(each)}: ${each.only}`] : []),
  ]);
  const when = constraints.length > 0 ? ` when ${constraints.join(" and ")}` : "";
  const names = variables.map(written);
  const start =
    variables.length > 0
      ? `let call<${names.join(", ")}${when}> ${parameters || "()"} = `
      : parameters && `fun ${parameters} -> `;
  const isClear = new Set(names).size === names.length && start.length + body.length <= longest;
  return isClear ? start + body : undefined;
}

/** A caller's type variable holds its constraint as an argument. */
function written(type: Type): string {
  return printType(mapType(type, (each) => (isVariable(each) ? { ...each, args: [] } : each)));
}
