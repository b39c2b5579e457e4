import type { TsMember, TsParameter, TsSignature } from "../model/ts-tree.js";
import { spell } from "./case-names.js";
import { emit, isJsName, jsLiteral, jsMember, type Target, targetOf } from "./emit.js";
import { expand } from "./heads.js";
import { formIn, type Host } from "./lower-property.js";
import { lowerArgument, lowerOptional, lowerType } from "./lower-type.js";
import type { Lowering } from "./lowering.js";
import { parameterName } from "./member-names.js";
import type { FsAttribute, FsMember, FsParameter } from "../model/fs-tree.js";
import { core, isCore } from "../model/fs-types.js";

type Callable = TsMember & { kind: "method" | "call" | "construct" | "constructor" };

/** One F# method for each signature. `on("close", …)` among overloads becomes `on_close(…)`. */
export function lowerMethod(
  lowering: Lowering,
  host: Host,
  name: string,
  member: Callable,
  signatures: TsSignature[],
): FsMember[] {
  const isConstructor = member.kind === "constructor";
  const target = targetOf(member.kind === "method" ? member.key : undefined, member.access);
  const isOverloaded =
    signatures.length > 1 ||
    signatures[0]?.variant === "keyed" ||
    (member.kind === "method" && member.overrides);
  const literalsOf = (signature: TsSignature): (string | undefined)[] =>
    signature.parameters.map((each) =>
      isConstructor || !isOverloaded ? undefined : fixedText(each),
    );
  // One overload may be deprecated and the next not.
  const sharedDoc = member.source.doc && { ...member.source.doc, deprecated: undefined };
  const suffixes = new Map<string, string>();
  const suffixOf = (literal: string): string => {
    const plain = literal.match(/[\p{L}\p{Nd}]+/gu)?.join("_") ?? spell(literal);
    if (!suffixes.has(plain)) suffixes.set(plain, literal);
    return suffixes.get(plain) === literal ? plain : spell(literal);
  };
  signatures
    .flatMap(literalsOf)
    .filter((each) => each !== undefined)
    .sort()
    .forEach(suffixOf);

  return signatures.flatMap((signature) => {
    const literals = literalsOf(signature);
    const passed = signature.parameters.filter((_, index) => literals[index] === undefined);
    const parameters = lowerParameters(lowering, passed, target.takesSymbol);
    const method: FsMember = {
      kind: isConstructor ? "constructor" : "method",
      name: [name, ...literals.filter((each) => each !== undefined).map(suffixOf)].join("_"),
      form: formIn(host, member),
      attributes: isConstructor
        ? []
        : callAttributes(lowering, host, name, member, target, literals, parameters),
      typeParameters: signature.typeParameters.map((each) => ({
        name: each.name,
        constraint: each.constraint && lowerType(lowering, each.constraint, "out"),
      })),
      parameters,
      result: isConstructor ? core("unit") : lowerType(lowering, signature.result, "out"),
      role: roleOf(signature),
      from: member,
      repeatsDoc:
        signature !== signatures[0] &&
        (!signature.source?.doc || signature.source.doc === member.source.doc),
      source: signature.source
        ? { ...signature.source, doc: signature.source.doc ?? sharedDoc }
        : member.source,
      losses: [...signature.losses, ...(member.access?.missing ? ["missing-export" as const] : [])],
    };
    return splitOptionalBeforeRest(withUsableConstraints(lowering, method));
  });
}

function roleOf({ variant }: TsSignature): FsMember["role"] {
  if (variant === "keyed" || variant === "explicit") return variant;
  return variant ? "variant" : "declared";
}

function fixedText({ type, optional, rest }: TsParameter): string | undefined {
  return type.kind === "literal" && typeof type.value === "string" && !optional && !rest
    ? type.value
    : undefined;
}

function lowerParameters(
  lowering: Lowering,
  parameters: TsParameter[],
  takesSymbol: boolean,
): FsParameter[] {
  const taken = new Set(takesSymbol ? ["symbol"] : []);
  const lowered = parameters.map(({ name, type, optional, rest }) => ({
    name: parameterName(name, taken),
    type: optional ? lowerOptional(lowering, type) : lowerArgument(lowering, type),
    optional,
    rest,
    documentedAs: name,
  }));
  return takesSymbol ? [{ name: "symbol", type: core("Symbol") }, ...lowered] : lowered;
}

function callAttributes(
  lowering: Lowering,
  host: Host,
  name: string,
  member: Callable,
  target: Target,
  literals: (string | undefined)[],
  parameters: FsParameter[],
): FsAttribute[] {
  const root = target.root ? [target.root] : [];
  const fixed = literals.slice(0, literals.findLastIndex((each) => each !== undefined) + 1);
  if (fixed.length === 0 && member.kind === "construct" && target.expression === "$0")
    return [...root, { name: "EmitConstructor" }];
  if (
    fixed.length === 0 &&
    member.kind !== "construct" &&
    member.access &&
    target.expression === "$0"
  )
    return root;
  if (fixed.length === 0 && member.kind === "method" && !member.access && !member.key.symbol) {
    // Without a template, Fable wraps a `null` given for an optional `obj` or generic argument.
    const wrapsNull = parameters.some(
      ({ type, optional }) =>
        optional && (type.kind === "variable" || isCore(expand(lowering, type), "obj")),
    );
    if (host !== "extension" && !wrapsNull && target.expression === `$0${jsMember(name)}`)
      return [];
    if (isJsName(member.key.name)) return [{ name: "EmitMethod", text: member.key.name }];
  }
  let next = target.takesSymbol ? 2 : 1;
  const args = fixed.map((literal) => (literal === undefined ? `$${next++}` : jsLiteral(literal)));
  if (next <= parameters.length) args.push(`$${next}...`);
  const callee = member.kind === "construct" ? `new (${target.expression})` : target.expression;
  return [...root, emit(`${callee}(${args.join(", ")})`)];
}

/** F# takes a constraint only on a class or interface that has subtypes. */
function withUsableConstraints(lowering: Lowering, method: FsMember): FsMember {
  const typeParameters = method.typeParameters.map(({ name, constraint }) => {
    const plain = constraint && expand(lowering, constraint);
    const source =
      plain?.kind === "named"
        ? (lowering.linked.get(plain.id) ?? lowering.heads.get(plain.id))
        : undefined;
    return source?.kind === "class" || source?.kind === "interface"
      ? { name, constraint }
      : { name };
  });
  return { ...method, typeParameters };
}

/** F# wants optional arguments last, so `f(a?, ...rest)` is `f(?a)` and `f(a, rest)`. */
function splitOptionalBeforeRest(method: FsMember): FsMember[] {
  const { parameters } = method;
  if (!parameters.at(-1)?.rest || !parameters.some((each) => each.optional)) return [method];
  return [
    { ...method, parameters: parameters.map((each) => ({ ...each, optional: false })) },
    {
      ...method,
      role: method.role === "declared" ? "variant" : method.role,
      parameters: parameters.slice(0, -1),
    },
  ];
}
