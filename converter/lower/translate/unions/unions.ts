// Translates a union's members, and sorts them by how F# can hold them.
import { uniqueBy } from "../../../../common/collections.js";
import type { FsType } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore } from "../../../model/fs-types.js";
import type { TsLiteral, TsType, TsUnion } from "../../../model/ts-tree.js";
import type { Nullish } from "../../../model/type-info.js";
import { erasedKey, expand, expandsTo, infoOfType, withNestedCases } from "../../type-queries.js";
import { hoistUnion, nameOneOf, type UnionParts } from "./declared-unions.js";
import { inlineUnion } from "./inline-unions.js";
import { primitiveName, primitiveOf } from "./literals.js";
import type { Nullable } from "../nullish.js";
import { sharedSource, type Direction, type Translator } from "../translator.js";
import { translateNullable } from "../types.js";

export function translateUnion(
  translator: Translator,
  union: TsUnion,
  direction: Direction,
): Nullable {
  const parts = unionParts(translator, union, direction);
  const inline = inlineUnion(translator, parts);
  const type = !inline
    ? hoistUnion(translator, union, parts)
    : !union.isParameter && saysTooLittle(translator, inline, parts)
      ? nameOneOf(translator, union, inline)
      : inline;
  return { type, ...parts.nullish };
}

/** `OneOf` shows no shared members, and its casts to a boolean or a promise would mislead. */
function saysTooLittle(translator: Translator, inline: FsType, { shared }: UnionParts): boolean {
  const misleads = (type: FsType): boolean => expandsTo(translator, type, "bool", "JS.Promise");
  return (
    isCore(inline, "OneOf") &&
    (!!sharedSource(translator, shared) || argumentsOf(inline).some(misleads))
  );
}

export function unionParts(
  translator: Translator,
  union: TsUnion,
  direction: Direction,
): UnionParts {
  const nullish: Nullish = {};
  const literals = new Set<TsLiteral>();
  const types: FsType[] = [];
  const add = (member: TsType): void => {
    if (member.kind === "union" && !member.tag) member.members.forEach(add);
    else if (member.kind === "literal") literals.add(member.value);
    else if (member.kind === "keyword" && (member.name === "null" || member.name === "undefined"))
      nullish[member.name] = true;
    else if (member.kind !== "keyword" || member.name !== "never") {
      const { type, ...admitted } = translateNullable(translator, member, direction);
      const isUnit = expandsTo(translator, type, "unit");
      if (admitted.null) nullish.null = true;
      if (admitted.undefined || isUnit) nullish.undefined = true;
      if (!isUnit) types.push(type);
    }
  };
  union.members.forEach(add);
  if (literals.has(true) && literals.has(false) && (literals.size === 2 || types.length > 0))
    types.push(core("bool"));
  const tag = union.tag && {
    property: union.tag.property,
    cases: union.tag.cases.map(({ value, type }) => ({
      value,
      type: translateNullable(translator, type, direction).type,
    })),
  };
  const unique = uniqueBy(types, (type) => erasedKey(translator, type));
  // A result that the checker computes as `"a" | "b" | string` is of most use as `string`.
  const isSubsumed = (value: TsLiteral): boolean =>
    direction === "out" &&
    !!union.isComputed &&
    unique.some((type) => isCore(type, primitiveName(value)));
  const keptTypes = unique.filter((type) => !literalsOf(translator, type)?.every(isSubsumed));
  const keptLiterals = [...literals].filter((value) => !isSubsumed(value));
  return { nullish, tag, shared: union.shared, ...simplify(translator, keptLiterals, keptTypes) };
}

function simplify(
  translator: Translator,
  literals: TsLiteral[],
  types: FsType[],
): Omit<UnionParts, "nullish"> {
  // `string | any` is `any`.
  const anything = types.find((type) => {
    const plain = expand(translator, type);
    return isCore(plain, "obj") && !plain.loss && !type.loss;
  });
  if (anything) return { literals: [], types: [anything], absorbed: [] };
  // With `type Shape = Dot | Line`, `Shape | Dot` is `Shape`.
  const whole =
    literals.length === 0 &&
    types.length > 1 &&
    types.find((type) => holdsAll(translator, type, types));
  if (whole) return { literals, types: [whole], absorbed: [] };
  // With `type Size = "s" | "m"`, `Size | "l"` is `"s" | "m" | "l"`.
  const nested = types.map((type) => literalsOf(translator, type));
  if (nested.every((each) => each !== undefined) && literals.length + types.length !== 1)
    return { literals: [...new Set([...nested.flat(), ...literals])], types: [], absorbed: types };
  if (types.length === 0) return { literals, types, absorbed: [] };
  // `Date | 0` is `Date | number`: beside other types, only a string literal can be a case.
  const widened = literals.filter((value) => typeof value !== "string").map(primitiveOf);
  return {
    literals: literals.filter((value) => typeof value === "string"),
    types: uniqueBy([...types, ...widened], (type) => erasedKey(translator, type)),
    absorbed: [],
  };
}

function holdsAll(translator: Translator, union: FsType, types: FsType[]): boolean {
  if (union.kind !== "named") return false;
  const keys = withNestedCases(translator, [union]).map((each) => erasedKey(translator, each));
  return types.every((each) => keys.includes(erasedKey(translator, each)));
}

/** Undefined unless the type is a union of nothing but literals. */
function literalsOf(translator: Translator, type: FsType): TsLiteral[] | undefined {
  const info = infoOfType(translator, type);
  return info?.cases?.length ? undefined : info?.literals;
}
