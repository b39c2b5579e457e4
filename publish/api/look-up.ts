// Member lookup as F# does it: through type abbreviations and base types.
import { hasModifier } from "./listing.js";
import { type Api, type ApiMember, membersOf, typeOf } from "./read-api.js";
import {
  argumentsFor,
  isDelegate,
  isVariable,
  keyOf,
  mapType,
  named,
  substitute,
  type Type,
} from "./type.js";

/** Constructors, factories and conversions are not inherited. */
const notInherited = ["new", "Create", "With", "op_Implicit"];
/** Stops a cycle of abbreviations, which only a damaged listing has. */
const longestChain = 64;

export function isDeclaredAs(api: Api, type: Type, modifier: string): boolean {
  return hasModifier(typeOf(api, type)?.mapping, modifier);
}

/** Replaces abbreviations. With `type Id = string`, `Id option` becomes `string option`. */
export function expand(api: Api, root: Type, depth = 0): Type {
  return mapType(root, (type) => {
    const declared = typeOf(api, type);
    if (declared?.kind !== "abbreviation" || !declared.target || depth > longestChain) return type;
    return substitute(expand(api, declared.target, depth + 1), argumentsFor(type));
  });
}

/** The type, then its bases, nearest first. */
export function typeAndBases(api: Api, type: Type): Type[] {
  const types = new Map([[type.name, type]]);
  for (const each of types.values()) {
    for (const base of basesOf(api, each)) if (!types.has(base.name)) types.set(base.name, base);
  }
  return [...types.values()];
}

function basesOf(api: Api, type: Type): Type[] {
  // `callsOf` stores a type variable's constraint as its argument.
  if (isVariable(type)) return type.args;
  if (isDelegate(type)) return [named("System.Delegate")];
  if (type.name === "ResizeArray" || type.name === "[]")
    return [named("System.Collections.Generic.IList", ...type.args), named("seq", ...type.args)];
  const { bases = [] } = typeOf(api, type) ?? {};
  return bases.map((base) => substitute(expand(api, base), argumentsFor(type)));
}

/** The members of that name on a type, including inherited ones, with abbreviations expanded. */
export function lookUp(api: Api, owner: Type, name: string): ApiMember[] {
  const types = typeAndBases(api, expand(api, owner)).slice(
    0,
    notInherited.includes(name) ? 1 : undefined,
  );
  const found = new Map<string, ApiMember>();
  for (const type of types) {
    const values = argumentsFor(type);
    for (const declared of membersOf(api, type, name)) {
      const member = mapMember(declared, (each) => substitute(expand(api, each), values));
      const [nearest] = found.values();
      const isHidden = nearest && (nearest.kind !== "method" || member.kind !== "method");
      const key = overloadKey(member);
      if (!isHidden && !found.has(key)) found.set(key, member);
    }
  }
  return [...found.values()];
}

export function mapMember(member: ApiMember, change: (type: Type) => Type): ApiMember {
  return {
    ...member,
    typeParameters: member.typeParameters.map(({ variable, constraint }) => ({
      variable,
      constraint: constraint && change(constraint),
    })),
    parameters: member.parameters.map((each) => ({ ...each, type: change(each.type) })),
    result: change(member.result),
  };
}

/** A member hides an inherited one with the same key. */
function overloadKey({ name, isStatic, typeParameters, parameters, result }: ApiMember): string {
  const types = parameters.map(({ type, optional, rest }) => [keyOf(type), optional, rest]);
  return JSON.stringify([
    isStatic,
    typeParameters.length,
    types,
    name === "op_Implicit" && keyOf(result),
  ]);
}

/** Equal for two members that F# code uses in the same way. It ignores their owners and names. */
export function signatureKey(member: ApiMember): string {
  const { kind, typeParameters, parameters, result, settable } = member;
  const constraints = typeParameters.map(({ constraint }) => constraint && keyOf(constraint));
  const names = parameters.map(({ name }) => name);
  return overloadKey(member) + JSON.stringify([kind, constraints, names, keyOf(result), settable]);
}
