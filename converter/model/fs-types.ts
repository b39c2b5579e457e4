// Constructors and walks for F# types.
import { flatMap } from "../../common/collections.js";
import type { LossKind } from "./losses.js";
import type { RuleName } from "./rules.js";
import type { CoreName, FsDeclaration, FsMember, FsParameter, FsType } from "./fs-tree.js";
import type { VirtualMethod } from "./type-info.js";

export function core(name: CoreName, ...args: FsType[]): FsType {
  return { kind: "core", name, args };
}

export function variable(name: string): FsType {
  return { kind: "variable", name };
}

export function selfType({
  id,
  typeParameters,
}: Pick<FsDeclaration, "id" | "typeParameters">): FsType {
  return { kind: "named", id, args: typeParameters.map(variable) };
}

export function isCore(type: FsType | undefined, ...names: CoreName[]): boolean {
  return type?.kind === "core" && names.includes(type.name);
}

export function argumentsOf(type: FsType): FsType[] {
  return type.kind === "variable" ? [] : type.args;
}

export function withLoss(type: FsType, loss: LossKind | undefined): FsType {
  return loss && !type.loss ? { ...type, loss } : type;
}

export function withRule(type: FsType, rule: RuleName): FsType {
  return { ...type, rule };
}

export function delegateOf(parameters: FsType[], result: FsType): FsType {
  return isCore(result, "unit")
    ? core("Action", ...parameters)
    : core("Func", ...parameters, result);
}

export function substitute(
  type: FsType,
  variables: readonly string[],
  args: readonly FsType[],
): FsType {
  if (variables.length === 0) return type;
  if (type.kind === "variable") return args[variables.indexOf(type.name)] ?? type;
  if (type.args.length === 0) return type;
  return { ...type, args: type.args.map((each) => substitute(each, variables, args)) };
}

/** The parameters of a `Func` or an `Action`, and its result. */
export function splitDelegate(type: FsType): [parameters: FsType[], result: FsType] {
  const args = argumentsOf(type);
  const result = isCore(type, "Func") ? args.at(-1) : undefined;
  return result ? [args.slice(0, -1), result] : [args, core("unit")];
}

export function visitType(type: FsType, visit: (type: FsType) => void): void {
  visit(type);
  for (const each of argumentsOf(type)) visitType(each, visit);
}

/** In order of appearance. */
export function variablesOf(types: readonly FsType[]): string[] {
  const names = new Set<string>();
  for (const type of types)
    visitType(type, (each) => each.kind === "variable" && names.add(each.name));
  return [...names];
}

/** `T`, `U` and so on, so that a shared type does not depend on the names at its first mention. */
export function standardVariables(names: readonly string[]): string[] {
  return names.map((_, index) => "TUVWXYZ"[index] ?? `T${index}`);
}

export function typesOfMember(member: FsMember): FsType[] {
  const types = flatMap(member.typeParameters, ({ constraint }) => constraint ?? []);
  for (const { type } of member.parameters) types.push(type);
  types.push(member.result);
  return types;
}

/** The member with each of its types changed. */
export function mapTypes(member: FsMember, change: (type: FsType) => FsType): FsMember {
  return {
    ...member,
    typeParameters: member.typeParameters.map((each) => ({
      ...each,
      constraint: each.constraint && change(each.constraint),
      settlesTo: each.settlesTo && change(each.settlesTo),
    })),
    parameters: member.parameters.map((each) => ({ ...each, type: change(each.type) })),
    result: change(member.result),
  };
}

/** The argument types of the shortest call to a class's first constructor, which subclasses call. */
export function constructionOf({ members }: FsDeclaration): FsType[] {
  const parameters = members.find(({ kind }) => kind === "constructor")?.parameters ?? [];
  return requiredParameters({ parameters }).map(({ type }) => type);
}

export function virtualsOf({ members }: FsDeclaration): VirtualMethod[] {
  return members.filter(({ form }) => form === "virtual").map(virtualOf);
}

export function virtualOf({ name, parameters, result }: FsMember): VirtualMethod {
  return { name, types: [...parameters.map(compiledType), result] };
}

/** The types that it mentions outside its members. */
export function typesOfHeading(declaration: FsDeclaration): FsType[] {
  const { target, equals, yields, promise, bases, baseArguments = [], cases } = declaration;
  return [
    target,
    equals,
    yields,
    promise,
    ...bases,
    ...baseArguments,
    ...cases.map(({ payload }) => payload),
  ].filter((each) => !!each);
}

export function typesOfDeclaration(declaration: FsDeclaration): FsType[] {
  return typesOfHeading(declaration).concat(flatMap(declaration.members, typesOfMember));
}

/** The parameter's type as .NET sees it: `?limit: float` is a `float option`. */
export function compiledType({ type, optional, rest }: FsParameter): FsType {
  return rest ? core("array", type) : optional ? core("option", type) : type;
}

export function requiredParameters({ parameters }: Pick<FsMember, "parameters">): FsParameter[] {
  return parameters.filter(({ optional, rest }) => !optional && !rest);
}

/** The type inside an `option` or `OrNull`, or else the type itself. */
export function presentPart(type: FsType): FsType {
  return (isCore(type, "option", "OrNull") ? argumentsOf(type)[0] : undefined) ?? type;
}
