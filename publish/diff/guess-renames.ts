// Typings do not record renames, so they are guessed. A guess words the report, and chooses the type that
// a former name abbreviates. Old calls are resolved against that type, so a wrong one shows as a break.
import { distance } from "fastest-levenshtein";
import { groupBy } from "../../common/collections.js";
import { hasModifier } from "../api/listing.js";
import { type Api, type ApiMember, type ApiType, isType } from "../api/read-api.js";
import { declarationKey, isOwn } from "../api/type.js";
import { compareSignatures, replacedTypes } from "./compare-signatures.js";

type Item = ApiType | ApiMember;

/** The share of all their members that two types must have in common. */
const leastSimilarity = 0.6;

/**
 * For each removed type, the added type that shares most of its members, unless there is a tie:
 * `Box { x, y }` → `Crate { x, y }`.
 */
export function findSuccessors(
  [removed, old]: [ApiType[], Api],
  [added, next]: [ApiType[], Api],
): Map<ApiType, ApiType> {
  const [before, after] = [memberNames(old), memberNames(next)];
  const typesByMember = groupBy(
    added.flatMap((type) => after(type).map((name) => ({ name, type }))),
    ({ name }) => name,
  );
  const guesses = removed.flatMap((type) => {
    const names = before(type);
    const shared = new Map<ApiType, number>();
    for (const { type: other } of names.flatMap((name) => typesByMember.get(name) ?? []))
      shared.set(other, (shared.get(other) ?? 0) + 1);
    const [best, second] = Array.from(shared, ([successor, count]) => ({
      type,
      successor,
      score: count < 2 ? 0 : count / (names.length + after(successor).length - count),
    })).sort((a, b) => b.score - a.score);
    return best && best.score >= leastSimilarity && best.score !== second?.score ? best : [];
  });
  // If two types have the same successor, the more similar one is inserted last and wins.
  const bySuccessor = new Map(
    guesses.sort((a, b) => a.score - b.score).map(({ type, successor }) => [successor, type]),
  );
  return new Map(Array.from(bySuccessor, ([successor, type]) => [type, successor]));
}

/**
 * For an old type, the `declarationKey` of the one that most of these signatures have in its place:
 * `open(box: Box)` → `open(box: Crate)`.
 */
export function findReplacements(
  pairs: (readonly [Item, Item])[],
): (type: ApiType) => string | undefined {
  const replacements = pairs.flatMap(([was, is]) => [
    ...(isType(was) && isType(is) ? [[was.self, is.self] as const] : []),
    ...replacedTypes(compareSignatures(was, is)),
  ]);
  const byOld = groupBy(
    replacements.filter(([was, is]) => isOwn(is) && was.name !== is.name),
    ([was]) => declarationKey(was),
  );
  return ({ self }) => {
    const votes = groupBy(byOld.get(declarationKey(self)) ?? [], ([, is]) => declarationKey(is));
    return [...votes].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
  };
}

/** Whether an old type and a new one have a member in common, or one of them has none. */
export function shareMembers(old: Api, next: Api): (before: ApiType, after: ApiType) => boolean {
  const [namesBefore, namesAfter] = [memberNames(old), memberNames(next)];
  return (before, after) => {
    const [had, has] = [namesBefore(before), namesAfter(after)];
    return had.length === 0 || has.length === 0 || had.some((name) => has.includes(name));
  };
}

function memberNames({ members }: Api): (type: ApiType) => string[] {
  const declared = Array.from(members.values(), ([first]) => first).filter(
    ({ mapping }) => !hasModifier(mapping, "derived"),
  );
  const byOwner = groupBy(declared, ({ owner }) => declarationKey(owner));
  const names = new Map(Array.from(byOwner, ([key, own]) => [key, own.map(({ name }) => name)]));
  return ({ self }) => names.get(declarationKey(self)) ?? [];
}

/**
 * For a removed and an added member with the same signature. Simple signatures match by chance, so
 * it also takes the same documentation, several parameters, or a similar name: `parse` →
 * `parseText`.
 */
export function isLikelyRenamed(before: ApiMember, after: ApiMember): boolean {
  const [old, now] = [before.name.toLowerCase(), after.name.toLowerCase()];
  return (
    (before.mapping.doc !== undefined && before.mapping.doc === after.mapping.doc) ||
    before.parameters.length > 1 ||
    (Math.min(old.length, now.length) > 2 && (old.includes(now) || now.includes(old))) ||
    distance(old, now) <= old.length / 3
  );
}
