// Many mappings change only because another did: the members of a removed type, the signatures that
// mention a renamed one, the factories that take a new field. A report tells those with their cause.

import { mapMember, signatureKey } from "./api/look-up.js";
import { isMember, isType } from "./api/read-api.js";
import { declarationKey, keyOf, partsOf, type Type } from "./api/type.js";
import { type Comparison, nameOf } from "./classify.js";
import { compareSignatures, replacedTypes } from "./compare-signatures.js";
import { followFields } from "./follow-fields.js";
import type { Pair } from "./pair-mappings.js";
import { effects, type Rule, rules } from "./rules.js";

export interface Changed extends Pair {
  rule: Rule;
}

export interface Following {
  leader: Changed;
  /** What the follower makes of the leader's change: a new field breaks a factory that requires it. */
  rule?: Rule;
}

const wholesale: Rule[] = ["added", "removed", "unbound", "bound", "absorbed"];

export function findLeaders(
  changes: Changed[],
  comparison: Comparison,
): (change: Changed) => Following[] {
  const { old, rename } = comparison;
  const typesAt = (side: "before" | "after"): Map<string, Changed> =>
    new Map(
      changes.flatMap((change) => {
        const item = change[side]?.item;
        return isType(item) ? [[declarationKey(item.self), change] as const] : [];
      }),
    );
  const [oldTypes, newTypes] = [typesAt("before"), typesAt("after")];
  const fieldsBehind = followFields(changes, comparison);

  function owningType({ before, after, rule }: Changed): Changed | undefined {
    const member = [before?.item, after?.item].find(isMember);
    if (!member) return undefined;
    if (isMember(before?.item) && isMember(after?.item)) {
      const hasMoved = rule === "same-meaning" && before.item.owner.name !== after.item.owner.name;
      const type = oldTypes.get(declarationKey(member.owner));
      return hasMoved || (rule === "redeclared" && type?.rule === rule) ? type : undefined;
    }
    const type = (before?.item ? oldTypes : newTypes).get(declarationKey(member.owner));
    const isReplaced = type?.rule === "retyped" || type?.rule === "redeclared";
    return type && wholesale.includes(rule) && (wholesale.includes(type.rule) || isReplaced)
      ? type
      : undefined;
  }

  /** The changed type among these, or behind an abbreviation among them. */
  function changedAmong(roots: Type[], wanted: Rule[]): Changed | undefined {
    const keys = new Set(roots.flatMap(partsOf).map(declarationKey));
    for (const key of keys) {
      const change = oldTypes.get(key);
      if (change && wanted.includes(change.rule)) return change;
      const { kind, target } = old.types.get(key) ?? {};
      if (kind === "abbreviation" && target)
        for (const part of partsOf(target)) keys.add(declarationKey(part));
    }
    return undefined;
  }

  function mentionedType(change: Changed): Changed | undefined {
    const [before, after] = [change.before?.item, change.after?.item];
    if (!before || !after || rules[change.rule].effect !== "breaking") return undefined;
    const differences = compareSignatures(before, after);
    const isSame =
      isMember(before) && isMember(after)
        ? before.name === after.name &&
          signatureKey(mapMember(before, rename)) === signatureKey(after)
        : nameOf(before) === nameOf(after) &&
          differences.positions.every(([was, is]) => keyOf(rename(was)) === keyOf(is));
    if (!isSame) return undefined;
    const renamed = [
      ...(isMember(before) ? [before.owner] : []),
      ...replacedTypes(differences).map(([was]) => was),
    ];
    const leader =
      changedAmong(renamed, ["renamed", "type-parameters"]) ??
      changedAmong(
        differences.positions.map(([was]) => was),
        ["retyped", "renamed"],
      );
    return leader === change ? undefined : leader;
  }

  return (change) => {
    const leader = owningType(change) ?? mentionedType(change);
    const followings = leader ? [{ leader }] : fieldsBehind(change);
    // Nothing may hide behind a milder change.
    const isCovered = followings.some(
      (each) => gravity(each.rule ?? each.leader.rule) <= gravity(change.rule),
    );
    return isCovered ? followings : [];
  };
}

const gravity = (rule: Rule): number => effects.indexOf(rules[rule].effect);
