import { flatMap, sortBy, uniqueBy } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import type { Checker } from "../checker/internals.js";
import { hasModifier, isPrivate, isTooLargeToCopy, keyOf } from "../checker/property-facts.js";
import { isArrayLike, isObjectLike } from "../checker/type-facts.js";
import ts from "../typescript.cjs";

/** The properties that every case has. Empty if they are too many to repeat. */
export function sharedProperties(checker: Checker, cases: readonly ts.Type[]): ts.Symbol[] {
  if (cases.length < 2 || !cases.every(isObjectLike)) return [];
  // The checker is slow to merge the members of an intersection, and its parts mostly give the answer.
  const ofParts = (each: ts.Type): ts.Symbol[] =>
    each.isIntersection()
      ? flatMap(each.types, (part) => part.getProperties())
      : each.getProperties();
  const isPlain = (each: ts.Type): boolean =>
    !isArrayLike(checker, each) && each.getCallSignatures().length === 0;
  if (fewInAll(cases.map(ofParts)).length === 0 || !cases.every(isPlain)) return [];
  return sortBy(fewInAll(cases.map((each) => each.getProperties())), ({ name }) => name);
}

function fewInAll([first = [], ...others]: ts.Symbol[][]): ts.Symbol[] {
  const names = others.map((all) => new Set(all.map(({ escapedName }) => escapedName)));
  const shared = uniqueBy(first, ({ escapedName }) => escapedName).filter(
    (property) =>
      names.every((all) => all.has(property.escapedName)) &&
      !keyOf(property).symbol &&
      !isPrivate(property) &&
      !isTooLargeToCopy(property) &&
      !hasModifier(property, ts.ModifierFlags.Protected),
  );
  return shared.length <= limits.ofOneKind ? shared : [];
}
