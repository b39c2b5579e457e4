import { sortBy, uniqueBy } from "../../common/collections.js";
import { hoistedName } from "../model/hoisted-name.js";
import type { TsLiteral, TsPosition, TsType, TsUnion } from "../model/ts-tree.js";
import { digest, fitName } from "../model/words.js";
import { caseNameOfType } from "./case-names.js";
import { casesOf, erasedKey, expand, headOf, runtimeTest } from "./heads.js";
import type { Nullish } from "../model/link-table.js";
import { lowerNullable, type Nullable, primitiveName, primitiveOf } from "./lower-type.js";
import type { Direction, Lowering } from "./lowering.js";
import { declareUnion } from "./nominal-union.js";
import type { FsType } from "../model/fs-tree.js";
import { core, isCore, variable, variablesOf } from "../model/fs-types.js";

/** A union's members, sorted by how F# can hold them. */
export interface UnionParts {
  nullish: Nullish;
  literals: TsLiteral[];
  types: FsType[];
  /** Literal unions whose literals were taken over, and which convert to this one. */
  absorbed: FsType[];
  tag?: { property: string; cases: { value: TsLiteral; type: FsType }[] };
}

const widestErasedUnion = 9;

export function lowerUnion(lowering: Lowering, union: TsUnion, direction: Direction): Nullable {
  const parts = partsOf(lowering, union, direction);
  return {
    type: structuralUnion(lowering, parts) ?? hoistUnion(lowering, union, parts),
    ...parts.nullish,
  };
}

export function partsOf(lowering: Lowering, union: TsUnion, direction: Direction): UnionParts {
  const nullish: Nullish = {};
  const literals = new Set<TsLiteral>();
  const types: FsType[] = [];
  const add = (member: TsType): void => {
    if (member.kind === "union" && !member.tag) member.members.forEach(add);
    else if (member.kind === "literal") literals.add(member.value);
    else if (member.kind === "keyword" && (member.name === "null" || member.name === "undefined"))
      nullish[member.name] = true;
    else if (member.kind !== "keyword" || member.name !== "never") {
      const { type, ...admitted } = lowerNullable(lowering, member, direction);
      if (admitted.null) nullish.null = true;
      if (admitted.undefined || isCore(expand(lowering, type), "unit")) nullish.undefined = true;
      if (!isCore(expand(lowering, type), "unit")) types.push(type);
    }
  };
  union.members.forEach(add);
  if (literals.has(true) && literals.has(false) && (literals.size === 2 || types.length > 0)) {
    types.push(core("bool"));
  }
  const tag = union.tag && {
    property: union.tag.property,
    cases: union.tag.cases.map(({ value, type }) => ({
      value,
      type: lowerNullable(lowering, type, direction).type,
    })),
  };
  const unique = uniqueBy(types, (type) => erasedKey(lowering, type));
  // What the checker computes for a result is wanted as the primitive, not as a list of examples.
  const isPrimitive = (value: TsLiteral): boolean =>
    direction === "out" &&
    !!union.isComputed &&
    unique.some((type) => isCore(type, primitiveName(value)));
  const kept = unique.filter((type) => !onlyLiterals(lowering, type)?.every(isPrimitive));
  const named = [...literals].filter((value) => !isPrimitive(value));
  return { nullish, tag, ...balance(lowering, named, kept) };
}

function balance(
  lowering: Lowering,
  literals: TsLiteral[],
  types: FsType[],
): Omit<UnionParts, "nullish"> {
  const anything = types.find(
    (type) => isCore(expand(lowering, type), "obj") && !expand(lowering, type).loss && !type.loss,
  );
  if (anything) return { literals: [], types: [anything], absorbed: [] };
  const nested = types.map((type) => onlyLiterals(lowering, type));
  if (nested.every((each) => each !== undefined) && literals.length + types.length !== 1) {
    const all = [...new Set([...nested.flat(), ...literals])];
    return { literals: all, types: [], absorbed: types };
  }
  if (types.length === 0) return { literals, types, absorbed: [] };
  // Beside other types, only a string literal can be a case of its own.
  const widened = literals.filter((value) => typeof value !== "string").map(primitiveOf);
  const all = uniqueBy([...types, ...widened], (type) => erasedKey(lowering, type));
  return {
    literals: literals.filter((value) => typeof value === "string"),
    types: all,
    absorbed: [],
  };
}

function onlyLiterals(lowering: Lowering, type: FsType): TsLiteral[] | undefined {
  const plain = expand(lowering, type);
  if (plain.kind !== "named" || lowering.recursive.has(plain.id)) return undefined;
  const { literals, cases } = headOf(lowering, plain.id);
  return cases?.length ? undefined : literals;
}

/** The union as a type that needs no declaration, if there is one. */
export function structuralUnion(
  lowering: Lowering,
  { literals, types, tag, nullish }: UnionParts,
): FsType | undefined {
  const [literal] = literals;
  const [first] = types;
  if (literal !== undefined)
    return literals.length + types.length === 1 ? primitiveOf(literal) : undefined;
  if (!first) return nullish.null ? { ...core("obj"), loss: "only-null" } : core("unit");
  if (types.length === 1) return first;
  if (tag) return undefined;
  // Flat, so that a plain value reaches the union in one implicit conversion.
  const flat = uniqueBy(
    types.flatMap((type) => plainCases(lowering, type)),
    (type) => erasedKey(lowering, type),
  );
  const hasPrimitive = flat.some((type) => isCore(type, "string", "float", "bool"));
  const cases = flat.length <= widestErasedUnion || hasPrimitive ? flat : types;
  if (cases.length > widestErasedUnion) return undefined;
  // Sorted, so that `string | number` and `number | string` are one type.
  const sorted = sortBy(
    cases,
    (type) =>
      `${caseNameOfType(lowering, type)} ${erasedKey(lowering, type).replace(/@\d[^/]*/g, "")}`,
  );
  return sorted.length === 1
    ? sorted[0]
    : core(isMatchable(lowering, sorted) ? "U" : "OneOf", ...sorted);
}

function plainCases(lowering: Lowering, type: FsType): FsType[] {
  const plain = expand(lowering, type);
  const isWhole =
    plain.kind === "named" &&
    (lowering.recursive.has(plain.id) || headOf(lowering, plain.id).literals?.length);
  return (
    (isWhole
      ? undefined
      : casesOf(lowering, type)?.flatMap((each) => plainCases(lowering, each))) ?? [type]
  );
}

/** Fable matches an erased union by testing types, and takes a wrong case if a test is no good. */
export function isMatchable(lowering: Lowering, types: FsType[]): boolean {
  const tests = new Set(types.map((type) => runtimeTest(lowering, type)));
  return !tests.has(undefined) && tests.size === types.length;
}

function hoistUnion(lowering: Lowering, union: TsUnion, parts: UnionParts): FsType {
  const literals = parts.literals.map((value) => JSON.stringify(value));
  const content = digest(
    [...literals, ...parts.types.map((type) => erasedKey(lowering, type))].sort().join(),
  );
  const typeNames = parts.types.map((type) => caseNameOfType(lowering, type));
  // A computed union of types turns up in many places, so it goes by its members and is shared.
  const site =
    union.isComputed && literals.length === 0
      ? sharedSite(union.position, typeNames)
      : union.position;
  const id = `${site.owner}/${site.words.slice(1).join(".")}|${content}`;
  const typeParameters = variablesOf([
    ...parts.types,
    ...(parts.tag?.cases.map(({ type }) => type) ?? []),
  ]);
  if (!lowering.heads.has(id) && !lowering.linked.has(id)) {
    const wantedName = hoistedName(site, [...parts.literals.map(String), ...typeNames]);
    const source = { origin: site.origin, text: [...literals, ...typeNames].join(" | ") };
    declareUnion(lowering, { id, wantedName, typeParameters, source, exported: false }, parts);
  }
  return { kind: "named", id, args: headOf(lowering, id).variables.map(variable) };
}

function sharedSite({ origin }: TsPosition, typeNames: string[]): TsPosition {
  const name = fitName("", [...new Set(typeNames)].sort(), "Or");
  const words = [name.includes("Or") ? name : `${name}Union`];
  return {
    owner: "union",
    module: [],
    words,
    qualifiers: [],
    origin: { ...origin, path: words.join() },
  };
}
