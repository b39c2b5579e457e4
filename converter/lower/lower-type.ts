import { limits } from "../model/limits.js";
import type { TsBuiltin, TsKeyword, TsLiteral, TsSignature, TsType } from "../model/ts-tree.js";
import { admitsNull, asArrayInput, expand, headOf } from "./heads.js";
import type { Nullish } from "../model/link-table.js";
import { lowerUnion } from "./lower-union.js";
import type { Direction, Lowering } from "./lowering.js";
import type { CoreName, FsType } from "../model/fs-tree.js";
import { argumentsOf, core, delegateOf, isCore, substitute, withLoss } from "../model/fs-types.js";

/** A type apart from its `null` and `undefined`, whose form depends on where it stands. */
export interface Nullable extends Nullish {
  type: FsType;
}

const keywords: Record<TsKeyword, FsType> = {
  any: core("obj"),
  string: core("string"),
  number: core("float"),
  boolean: core("bool"),
  bigint: core("bigint"),
  symbol: core("Symbol"),
  undefined: core("unit"),
  never: core("unit"),
  null: { ...core("obj"), loss: "only-null" },
};

const renamedBuiltins: Partial<Record<TsBuiltin, CoreName>> = {
  Date: "DateTime",
  RegExp: "Regex",
  Error: "exn",
  Function: "Delegate",
  Constructor: "Constructor",
  Iterable: "seq",
  JsxElement: "JSX.Element",
};

export function lowerType(lowering: Lowering, type: TsType, direction: Direction): FsType {
  return settle(lowering, lowerNullable(lowering, type, direction), direction);
}

/** `None` is `undefined`, so where JavaScript wants `null` the type must admit `null` itself. */
export function settle(lowering: Lowering, nullable: Nullable, direction: Direction): FsType {
  const { type } = nullable;
  if ((!nullable.null && !nullable.undefined) || isCore(expand(lowering, type), "obj", "unit"))
    return type;
  if (direction === "out" || nullable.undefined) return core("option", type);
  if (admitsNull(lowering, type)) return type;
  return isCore(type, "U")
    ? withLoss(core("OneOf", ...argumentsOf(type)), type.loss)
    : core("OrNull", type);
}

/** The type of a required argument. Where `null` will do, a plain value needs no `Some`. */
export function lowerArgument(lowering: Lowering, type: TsType): FsType {
  const nullable = lowerNullable(lowering, type, "in");
  const plain = expand(lowering, nullable.type);
  const hasNull =
    plain.kind === "named" ? headOf(lowering, plain.id).admitsNull : admitsNull(lowering, plain);
  const isPlain = nullable.null && hasNull;
  return isPlain ? nullable.type : settle(lowering, nullable, "in");
}

/** The type of an optional argument: leaving it out is its `undefined`. */
export function lowerOptional(lowering: Lowering, type: TsType): FsType {
  const nullable = lowerNullable(lowering, type, "in");
  const isPrimitive = isCore(expand(lowering, nullable.type), "float", "bool");
  return isPrimitive ? settle(lowering, { ...nullable, undefined: false }, "in") : nullable.type;
}

export function lowerNullable(lowering: Lowering, type: TsType, direction: Direction): Nullable {
  const nullable =
    type.kind === "union"
      ? lowerUnion(lowering, type, direction)
      : type.kind === "reference"
        ? lowerReference(lowering, type.id, type.args)
        : { type: lowerPlain(lowering, type, direction) };
  const isInput = direction === "in" && type.kind === "reference";
  const lowered = (isInput ? asArrayInput(lowering, nullable.type) : undefined) ?? nullable.type;
  return { ...nullable, type: withLoss(lowered, type.loss) };
}

export function lowerBase(lowering: Lowering, base: TsType): FsType {
  if (
    base.kind !== "reference" ||
    lowering.recursive.has(base.id) ||
    !headOf(lowering, base.id).isElement
  )
    return lowerNullable(lowering, base, "out").type;
  const args = base.args.map((each) => lowerType(lowering, each, "out"));
  return { kind: "named", id: base.id, args };
}

export function primitiveName(value: TsLiteral): CoreName {
  return typeof value === "string" ? "string" : typeof value === "number" ? "float" : "bool";
}

export function primitiveOf(value: TsLiteral): FsType {
  return { ...core(primitiveName(value)), loss: "literal-widened" };
}

function lowerPlain(
  lowering: Lowering,
  type: Exclude<TsType, { kind: "union" | "reference" }>,
  direction: Direction,
): FsType {
  const lower = (each: TsType): FsType => lowerType(lowering, each, direction);
  switch (type.kind) {
    case "keyword":
      return keywords[type.name];
    case "literal":
      return primitiveOf(type.value);
    case "parameter":
      return { kind: "variable", name: type.name };
    case "builtin":
      return core(
        renamedBuiltins[type.name] ?? (`JS.${type.name}` as CoreName),
        ...type.args.map(lower),
      );
    case "array":
      return core("ResizeArray", lower(type.element));
    case "tuple":
      return core("tuple", ...type.elements.map(lower));
    case "dictionary":
      return core("Dict", lower(type.value));
    case "function":
      return lowerFunction(lowering, type.signature);
  }
}

function lowerReference(lowering: Lowering, id: string, tsArgs: TsType[]): Nullable {
  const all = tsArgs.map((each) => lowerType(lowering, each, "out"));
  if (lowering.recursive.has(id))
    return { type: { kind: "named", id, args: all }, ...writtenNullish(lowering, id) };
  const { keptArguments, nullish, target, variables, isStandIn, isElement } = headOf(lowering, id);
  if (isElement) return { type: { ...core("JSX.Element"), loss: "jsx-element" } };
  const args = keptArguments ? all.filter((_, index) => keptArguments.includes(index)) : all;
  // The alias itself is an option, which is not right in every position.
  if (nullish && target) return { type: substitute(target, variables, args), ...nullish };
  if (target && isRedundantDefaults(lowering, id)) return { type: target };
  return {
    type: withLoss({ kind: "named", id, args }, isStandIn ? "stand-in" : undefined),
    ...nullish,
  };
}

/** An abbreviation that lost all its type parameters is already the bare name. */
export function isRedundantDefaults(lowering: Lowering, id: string): boolean {
  const source = lowering.sources.get(id);
  const generic =
    source?.kind === "alias" ? lowering.sources.get(source.name.sameAs ?? "") : undefined;
  return (
    generic?.kind === "alias" &&
    !lowering.recursive.has(generic.id) &&
    headOf(lowering, generic.id).variables.length === 0
  );
}

/** Read off the syntax, because the alias may be in the middle of being lowered. */
export function writtenNullish(lowering: Lowering, id: string): Nullish | undefined {
  const source = lowering.sources.get(id);
  const members =
    source?.kind === "alias" && source.type.kind === "union" ? source.type.members : [];
  const has = (name: string): boolean =>
    members.some((each) => each.kind === "keyword" && each.name === name);
  return has("null") || has("undefined")
    ? { null: has("null"), undefined: has("undefined") }
    : undefined;
}

/** Always a delegate: an F# function stays curried inside a union or as a result. */
export function lowerFunction(lowering: Lowering, signature: TsSignature): FsType {
  const result = lowerType(lowering, signature.result, "in");
  const rest = signature.parameters.find((each) => each.rest);
  const fixed = signature.parameters.filter((each) => !each.rest);
  // A delegate with `ParamArray` receives only the first argument.
  if (rest && fixed.length === 0)
    return core("Variadic", lowerType(lowering, rest.type, "out"), result);
  const parameters = fixed.slice(0, limits.delegateParameters).map(({ type, optional }) => {
    const nullable = lowerNullable(lowering, type, "out");
    return settle(lowering, optional ? { ...nullable, undefined: true } : nullable, "out");
  });
  const isNarrowed = parameters.length < signature.parameters.length;
  while (isCore(parameters.at(-1), "unit")) parameters.pop();
  const delegate = {
    ...delegateOf(parameters, result),
    ...(signature.hasReceiver && { hasReceiver: true }),
  };
  return withLoss(delegate, isNarrowed ? "callback-narrowed" : undefined);
}
