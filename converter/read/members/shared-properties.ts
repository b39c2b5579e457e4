import { sortBy } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import type { Checker } from "../checker/internals.js";
import { hasModifier, isPrivate, isTooLargeToCopy, keyOf } from "../checker/property-facts.js";
import { isArrayLike, isObjectLike } from "../checker/type-facts.js";
import ts from "../typescript.cjs";

/** The properties that every case has. Empty if they are too many to repeat. */
export function sharedProperties(checker: Checker, cases: readonly ts.Type[]): ts.Symbol[] {
  const isPlain = (each: ts.Type): boolean =>
    isObjectLike(each) && !isArrayLike(checker, each) && each.getCallSignatures().length === 0;
  if (cases.length < 2 || !cases.every(isPlain)) return [];
  const [first, ...others] = cases.map((each) => each.getProperties());
  const names = others.map((all) => new Set(all.map(({ escapedName }) => escapedName)));
  const shared = (first ?? []).filter(
    (property) =>
      names.every((all) => all.has(property.escapedName)) &&
      !keyOf(property).symbol &&
      !isPrivate(property) &&
      !isTooLargeToCopy(property) &&
      !hasModifier(property, ts.ModifierFlags.Protected),
  );
  return shared.length <= limits.ofOneKind ? sortBy(shared, ({ name }) => name) : [];
}
