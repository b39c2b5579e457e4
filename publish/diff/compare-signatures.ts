// How the old and new signature of a type or member differ, without expanding abbreviations.
import type { Parameter } from "../api/parse-signature.js";
import { type ApiMember, type ApiType, isMember, isType } from "../api/read-api.js";
import { keyOf, type Type } from "../api/type.js";

export interface Differences {
  /** Each position that both have: the result, a parameter, a base or an abbreviation's target. */
  positions: [before: Type, after: Type][];
  added: Parameter[];
  removed: Parameter[];
  renamed: Parameter[];
  retyped: Parameter[];
  /** Includes new parameters that are required. */
  nowRequired: Parameter[];
  nowOptional: Parameter[];
}

export function compareSignatures(
  before: ApiType | ApiMember,
  after: ApiType | ApiMember,
): Differences {
  const none = {
    added: [],
    removed: [],
    renamed: [],
    retyped: [],
    nowRequired: [],
    nowOptional: [],
  };
  if (isType(before) && isType(after)) {
    const partsOf = ({ target, bases, self }: ApiType, other: ApiType): Type[] =>
      target || other.target ? [target ?? self] : bases.length === other.bases.length ? bases : [];
    return { ...none, positions: zip(partsOf(before, after), partsOf(after, before)) };
  }
  if (!isMember(before) || !isMember(after)) return { ...none, positions: [] };

  const pairs = pairParameters(before, after);
  const kept = new Set(pairs.flat());
  const added = after.parameters.filter((each) => !kept.has(each));
  const where = (differ: (old: Parameter, now: Parameter) => boolean): Parameter[] =>
    pairs.filter(([old, now]) => differ(old, now)).map(([, now]) => now);
  const isRequired = ({ optional, rest }: Parameter): boolean => !optional && !rest;
  return {
    positions: [
      ...pairs.map(([old, now]): [Type, Type] => [old.type, now.type]),
      [before.result, after.result],
    ],
    added,
    removed: before.parameters.filter((each) => !kept.has(each)),
    renamed: where((old, now) => old.name !== now.name),
    retyped: where((old, now) => keyOf(old.type) !== keyOf(now.type) || old.rest !== now.rest),
    nowRequired: [
      ...added.filter(isRequired),
      ...where((old, now) => old.optional && isRequired(now)),
    ],
    nowOptional: where((old, now) => !old.optional && now.optional),
  };
}

/**
 * Pairs parameters by name, and else by position. The fields of a `ParamObject` pair only by name.
 */
function pairParameters(before: ApiMember, after: ApiMember): [Parameter, Parameter][] {
  const oldNames = new Set(before.parameters.map(({ name }) => name));
  const byName = new Map(after.parameters.map((each) => [each.name, each]));
  return before.parameters.flatMap((old, index): [Parameter, Parameter][] => {
    const inPlace = index < (before.firstField ?? Infinity) ? after.parameters[index] : undefined;
    const isNew = inPlace && (old.name === "" || !oldNames.has(inPlace.name));
    const now =
      (old.name === "" ? undefined : byName.get(old.name)) ?? (isNew ? inPlace : undefined);
    return now ? [[old, now]] : [];
  });
}

/** The innermost types that differ: for `string[]` → `obj[]`, the pair `string` and `obj`. */
export function replacedTypes({ positions }: Differences): [before: Type, after: Type][] {
  const within = ([before, after]: [Type, Type]): [Type, Type][] =>
    before.name === after.name && before.args.length === after.args.length
      ? zip(before.args, after.args).flatMap(within)
      : [[before, after]];
  return positions.flatMap(within);
}

export function zip<L, R>(left: L[], right: R[]): [L, R][] {
  return left.slice(0, right.length).map((item, index) => [item, right[index] as R]);
}
