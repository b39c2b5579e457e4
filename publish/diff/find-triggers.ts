// Many mappings change only because another did: the members of a removed type, the signatures that
// mention a renamed type, the factories that take a new field. A report lists them under that other
// change, their trigger.

import { hasModifier } from "../api/listing.js";
import { mapMember, signatureKey } from "../api/look-up.js";
import { isMember, isType } from "../api/read-api.js";
import { declarationKey, keyOf, partsOf, type Type } from "../api/type.js";
import type { Changed, Trigger } from "./changed.js";
import { type Comparison, nameOf } from "./classify.js";
import { compareSignatures, replacedTypes } from "./compare-signatures.js";
import { fieldTriggers } from "./field-triggers.js";
import { breaksCode, effects, type Rule, rules } from "./rules.js";

const addsOrRemoves: Rule[] = [
  "added",
  "removed",
  "unbound",
  "bound",
  "absorbed",
  "internal-changed",
  "passed-extended",
  "type-function-changed",
];

export function findTriggers(
  changes: Changed[],
  comparison: Comparison,
): (change: Changed) => Trigger[] {
  const { old, rename } = comparison;
  const typesAt = (side: "before" | "after"): Map<string, Changed> =>
    new Map(
      changes.flatMap((change) => {
        const item = change[side]?.item;
        return isType(item) ? [[declarationKey(item.self), change] as const] : [];
      }),
    );
  const [oldTypes, newTypes] = [typesAt("before"), typesAt("after")];
  const fieldTriggersOf = fieldTriggers(changes, comparison);

  /** The change to a member's type that explains it: `Box.size` is removed because `Box` is. */
  function owningType({ before, after, rule }: Changed): Changed | undefined {
    const member = [before?.item, after?.item].find(isMember);
    if (!member) return undefined;
    if (isMember(before?.item) && isMember(after?.item)) {
      const hasMoved =
        rule === "same-meaning" && keyOf(before.item.owner) !== keyOf(after.item.owner);
      const type = oldTypes.get(declarationKey(member.owner));
      return hasMoved || (rule === "redeclared" && type?.rule === rule) ? type : undefined;
    }
    const type = (before?.item ? oldTypes : newTypes).get(declarationKey(member.owner));
    const isReplaced = type?.rule === "retyped" || type?.rule === "redeclared";
    return type && addsOrRemoves.includes(rule) && (addsOrRemoves.includes(type.rule) || isReplaced)
      ? type
      : undefined;
  }

  /** The first changed type that `roots` mention, directly or through an abbreviation. */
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

  /** The change to a type in a signature: `open(box: Box)` → `open(box: Crate)` after a rename. */
  function mentionedType(change: Changed): Changed | undefined {
    const [before, after] = [change.before?.item, change.after?.item];
    if (!before || !after || !breaksCode(change.rule)) return undefined;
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
    const source =
      changedAmong(renamed, ["renamed", "type-parameters"]) ??
      changedAmong(
        differences.positions.map(([was]) => was),
        ["retyped", "renamed", "passed-extended"],
      );
    return source === change ? undefined : source;
  }

  /** A signature reads otherwise because a type in it does, such as the union that it spells out. */
  function respelledType(change: Changed): Changed | undefined {
    const { before, after, rule } = change;
    if (rule !== "same-meaning" || !before?.item || !after?.item) return undefined;
    const { positions } = compareSignatures(before.item, after.item);
    const source = changedAmong(
      positions.map(([was]) => was),
      ["same-meaning", "extended"],
    );
    const isInside = source?.before?.mapping.path.startsWith(`${before.mapping.path}.`);
    const isSameText = before.mapping.typescript === after.mapping.typescript;
    return source !== change && (isInside === true || isSameText) ? source : undefined;
  }

  const users = { before: inputUsers(changes, "before"), after: inputUsers(changes, "after") };
  /** No caller names an input type, so one comes and goes with the first signature that takes it. */
  function userOfInput(change: Changed): Changed | undefined {
    const side = change.before ? "before" : "after";
    const item = change[side]?.item;
    const isInput = isType(item) && hasModifier(item.mapping, "derived");
    const isAlone = !change.before || !change.after;
    return isInput && isAlone ? users[side].get(declarationKey(item.self)) : undefined;
  }

  return (change) => {
    const source =
      owningType(change) ?? userOfInput(change) ?? mentionedType(change) ?? respelledType(change);
    const triggers = source ? [{ source }] : fieldTriggersOf(change);
    // A change is never listed under a less severe one, where a reader would miss it.
    const isCovered = triggers.some(
      (each) => severityRank(each.rule ?? each.source.rule) <= severityRank(change.rule),
    );
    // Only code that uses an internal declaration can tell that what repeats it has changed.
    const isInternal = triggers.every(({ source }) => source.rule === "internal-changed");
    return isCovered || isInternal ? triggers : [];
  };
}

/** By a type's key, the first changed method that has a parameter of it. */
function inputUsers(changes: Changed[], side: "before" | "after"): Map<string, Changed> {
  return new Map(
    changes.toReversed().flatMap((change) => {
      const item = change[side]?.item;
      const types = isMember(item) ? item.parameters.flatMap(({ type }) => partsOf(type)) : [];
      return types.map((type) => [declarationKey(type), change] as const);
    }),
  );
}

const severityRank = (rule: Rule): number => effects.indexOf(rules[rule].effect);
