// Makes a type's overloads ones that F# accepts and that a call can choose between.
import { groupBy } from "../../common/collections.js";
import { erasedKey, expand } from "./heads.js";
import type { Lowering } from "./lowering.js";
import type { FsMember, FsParameter, FsType } from "../model/fs-tree.js";
import {
  core,
  isCore,
  requiredParameters,
  substitute,
  variable,
  variablesOf,
} from "../model/fs-types.js";

/** The type that .NET sees. */
export function compiledType({ type, optional, rest }: FsParameter): FsType {
  return rest ? core("array", type) : optional ? core("option", type) : type;
}

/** A method's own type parameters go by the order in which its parameters mention them. */
function keysOf(lowering: Lowering, member: FsMember, types: FsType[]): string[] {
  const own = member.typeParameters.map(({ name }) => name);
  const mentioned = own.length > 0 ? variablesOf(types).filter((name) => own.includes(name)) : [];
  const positional = mentioned.map((_, index) => variable(`#${index}`));
  return types.map((type) => erasedKey(lowering, substitute(type, mentioned, positional)));
}

export function signatureKey(lowering: Lowering, member: FsMember): string {
  const types = [
    ...member.parameters.map(compiledType),
    ...(member.name === "op_Implicit" ? [member.result] : []),
  ];
  const arity = member.role === "explicit" ? `<${member.typeParameters.length}>` : "";
  return `${member.name}${arity}(${keysOf(lowering, member, types).join(";")})`;
}

const precedence: Record<FsMember["role"], number> = {
  declared: 0,
  helper: 0,
  keyed: 1,
  explicit: 1,
  variant: 2,
  named: 3,
};

/** To F#, one argument of type `unit` is no argument. */
function withoutTrailingUnits(lowering: Lowering, method: FsMember): FsMember {
  const length =
    method.parameters.findLastIndex(({ type }) => !isCore(expand(lowering, type), "unit")) + 1;
  return length < method.parameters.length
    ? { ...method, parameters: method.parameters.slice(0, length) }
    : method;
}

function byPrecedence(left: FsMember, right: FsMember): number {
  return precedence[left.role] - precedence[right.role];
}

/** Of overloads that are equal after erasure, the first declared stays, as TypeScript would choose. */
function dropDuplicates(lowering: Lowering, overloads: FsMember[]): FsMember[] {
  const members = overloads.map((each) => withoutTrailingUnits(lowering, each));
  const survivors = new Map<FsMember, FsMember>();
  const resultKey = (member: FsMember): string | undefined =>
    keysOf(lowering, member, [...member.parameters.map(compiledType), member.result]).at(-1);
  for (const group of groupBy(members, (member) => signatureKey(lowering, member)).values()) {
    const [kept, ...dropped] = group.sort(byPrecedence);
    const declared = dropped.filter(({ role }) => role === "declared");
    for (const { from } of declared) if (from) lowering.covered.add(from);
    const isCollapsed = declared.some((member) => resultKey(member) !== resultKey(kept));
    survivors.set(
      kept,
      isCollapsed ? { ...kept, losses: [...kept.losses, "overload-collapsed"] } : kept,
    );
  }
  const unique = members.flatMap((member) => survivors.get(member) ?? []);
  // An explicit form differs from the plain one only by its type parameters, so no third may have some.
  const generic = new Set(
    unique
      .filter((each) => each.role !== "explicit" && each.typeParameters.length > 0)
      .map((each) => signatureKey(lowering, each)),
  );
  return unique.filter(
    (each) =>
      each.role !== "explicit" ||
      !generic.has(signatureKey(lowering, { ...each, role: "declared" })),
  );
}

/** The passes in order. Each may leave work for the ones before it. */
export function settleOverloads(lowering: Lowering, overloads: FsMember[]): FsMember[] {
  let members = dropDuplicates(lowering, overloads);
  for (
    let before: FsMember[] = [];
    members.length !== before.length || members.some((each, index) => each !== before[index]);
  ) {
    before = members;
    members = dropDuplicates(lowering, partFullCalls(lowering, members));
  }
  return dropDuplicates(lowering, addShortestCalls(lowering, members));
}

/** `f(a, b)` and `f(a, ?b)` make `f(a, b)` ambiguous, so the later one gives up that call. */
function partFullCalls(lowering: Lowering, members: FsMember[]): FsMember[] {
  const fixed = members.filter(
    ({ role, parameters }) => role !== "explicit" && !parameters.at(-1)?.rest,
  );
  const fullCall = (method: FsMember): string =>
    `${method.name}(${keysOf(
      lowering,
      method,
      method.parameters.map(({ type }) => type),
    ).join(";")})`;
  const yielding = new Set(
    [...groupBy(fixed, fullCall).values()].flatMap((rivals) => rivals.sort(byPrecedence).slice(1)),
  );
  return members.flatMap((method) => {
    if (!yielding.has(method)) return [method];
    const isShortened = method.parameters.at(-1)?.optional && method.role !== "named";
    return isShortened ? [{ ...method, parameters: method.parameters.slice(0, -1) }] : [];
  });
}

/**
 * `f(path, ?encoding)` and `f(path, ?limit)` make `f(path)` ambiguous, so it gets an overload of
 * its own, typed as the first of them.
 */
function addShortestCalls(lowering: Lowering, members: FsMember[]): FsMember[] {
  const additions = new Map<FsMember, FsMember[]>();
  const callable = members.filter(
    ({ kind, role }) =>
      (kind === "method" || kind === "constructor") && role !== "helper" && role !== "explicit",
  );
  for (const overloads of groupBy(callable, ({ name }) => name).values()) {
    if (overloads.length < 2) continue;
    const calls = overloads.flatMap((method) => callsOf(lowering, method));
    for (const rivals of groupBy(calls, ({ key }) => key).values()) {
      // A variant of a later signature must not take a call that TypeScript gives to an earlier one.
      const isServed = rivals.some(
        ({ method, isExact }, index) =>
          isExact &&
          (index === 0 ||
            method.role !== "variant" ||
            method.parameters.some(({ optional }) => optional)),
      );
      if (rivals.length < 2 || isServed) continue;
      const { method, length } = rivals.find((each) => each.method.role !== "named") ?? rivals[0];
      if (method.role === "named") continue;
      const parameters = method.parameters
        .slice(0, length)
        .map((each) => ({ ...each, optional: false }));
      const shortest: FsMember = {
        ...method,
        form: method.form === "virtual" ? "concrete" : method.form,
        role: "variant",
        parameters,
        losses: [],
      };
      additions.set(method, [...(additions.get(method) ?? []), withoutIdleVariables(shortest)]);
    }
  }
  const startsWithOptions = members.some(({ attributes }) =>
    attributes.some((each) => each.name === "ParamObject" && each.from === 0),
  );
  return members.flatMap((member) => {
    const added = additions.get(member) ?? [];
    // The first constructor is the one for subclasses, and most of them pass no options.
    const isPrimary =
      member.kind === "constructor" && added[0]?.parameters.length === 0 && startsWithOptions;
    return isPrimary ? [...added, member] : [member, ...added];
  });
}

function withoutIdleVariables(method: FsMember): FsMember {
  const used = variablesOf([...method.parameters.map(({ type }) => type), method.result]);
  return {
    ...method,
    typeParameters: method.typeParameters.filter(({ name }) => used.includes(name)),
  };
}

/** Each number of positional arguments with which the method can be called. */
function callsOf(
  lowering: Lowering,
  method: FsMember,
): { method: FsMember; length: number; key: string; isExact: boolean }[] {
  const { parameters } = method;
  const fixed = parameters.filter(({ rest }) => !rest);
  const keys = keysOf(
    lowering,
    method,
    fixed.map(({ type }) => type),
  );
  const required = requiredParameters(method).length;
  return Array.from({ length: fixed.length - required + 1 }, (_, extra) => {
    const length = required + extra;
    return {
      method,
      length,
      key: keys.slice(0, length).join(";"),
      isExact: length === parameters.length,
    };
  });
}
