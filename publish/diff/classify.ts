// Chooses the rule for one pair of mappings. `rules.ts` has an example of each.
import { hasModifier, type ListedMapping } from "../api/listing.js";

import { isDeclaredAs, expand, mapMember, signatureKey } from "../api/look-up.js";
import {
  type Api,
  type ApiMember,
  type ApiType,
  declarationOf,
  isDeclaredByName,
  isMember,
  isType,
  memberKey,
  typeOf,
} from "../api/read-api.js";

import { keyOf, type Type } from "../api/type.js";
import type { Break } from "./breaks/check-member.js";
import type { Way, Ways } from "./breaks/dependents-ways.js";
import { unusedTypeFunctions } from "./breaks/type-functions.js";
import { membersOfUnion } from "./breaks/wider-unions.js";
import { compareSignatures } from "./compare-signatures.js";
import type { Pair } from "./pair-mappings.js";
import { type BreakingRule, type Rule, rules } from "./rules.js";

export interface Comparison {
  old: Api;
  next: Api;
  breaks: Map<ListedMapping, Break>;
  rename: (type: Type) => Type;
  ofDependents: Ways;
}

type Item = ApiType | ApiMember;

/** Undefined when nothing happened to it. */
export function classify(pair: Pair, comparison: Comparison): Rule | undefined {
  const rule = plainRule(pair, comparison);
  const isBreaking = rule !== undefined && rules[rule].effect === "breaking";
  const excused = isBreaking ? (unusualRule(pair, rule, comparison) ?? rule) : rule;
  const item = pair.before?.item ?? pair.after?.item;
  const way = excused && deniedWays[excused];
  if (!item || !way || !comparison.ofDependents[way].has(declarationOf(item).name)) return excused;
  // A member's own union that grew is no change to the type that has the member.
  return isBreaking ? rule : isType(item) ? "retyped" : excused;
}

/** The rules that hold only while a type does not go this way. */
export const deniedWays: Partial<Record<Rule, Way>> = {
  "received-extended": "passed",
  "passed-extended": "received",
};

export function breakOf({ before, after }: Pair, { breaks }: Comparison): Break | undefined {
  return (before && breaks.get(before.mapping)) ?? (after && breaks.get(after.mapping));
}

/** The rule for a break that only unusual code would meet, if it is one. */
function unusualRule(
  { before, after }: Pair,
  rule: Rule,
  comparison: Comparison,
): Rule | undefined {
  const { old, next } = comparison;
  const ownerHas = (api: Api, item: Item | undefined, modifier: string): boolean =>
    isMember(item) && isDeclaredAs(api, item.owner, modifier);
  if (hasModifier(before?.mapping, "internal") || ownerHas(old, before?.item, "internal"))
    return "internal-changed";
  const item = after?.item ?? before?.item;
  if (rule === "case-added" && ownerHas(next, item, "passed")) return "passed-extended";
  if (before?.item && isInGrownUnion(before.item, comparison)) return "passed-extended";
  if (item && isInUnusedTypeFunction(item, old, next)) return "type-function-changed";
  const isFactory = isMember(item) && item.name === "Create" && item.mapping.typescript === "";
  return isFactory && ownerHas(next, item, "received") ? "received-extended" : undefined;
}

/**
 * A union that callers only pass, whose name Bindery made, and which takes all that it took. They give
 * a member and never write that name, unless they need it for a case such as a literal.
 */
function isInGrownUnion(item: Item, { old, next, rename }: Comparison): boolean {
  const type = typeOf(old, declarationOf(item));
  if (!type || !hasModifier(type.mapping, "passed") || isDeclaredByName(type)) return false;
  const isCase = isMember(item) && item.isStatic && item.name !== "op_Implicit";
  const members = membersOfUnion(old, type.self);
  if (isCase || members.length === 0) return false;
  const now = (each: Type): Type => expand(next, rename(each));
  // If it is gone, the signatures that had it show whether its members still fit.
  if (!typeOf(next, rename(type.self))) return true;
  const kept = new Set(membersOfUnion(next, now(type.self)).map(keyOf));
  return members.every((each) => kept.has(keyOf(now(each))));
}

/** If the package no longer exports it, that breaks TypeScript callers too, and has no excuse. */
function isInUnusedTypeFunction(item: Item, old: Api, next: Api): boolean {
  const { name } = declarationOf(item);
  return [old, next].every((api) => unusedTypeFunctions(api).has(name));
}

function plainRule(pair: Pair, comparison: Comparison): Rule | undefined {
  const { old } = comparison;
  const [before, after] = [pair.before?.item, pair.after?.item];
  const broken = breakOf(pair, comparison)?.rule;
  if (before && after)
    return broken ? explainBreak(before, after, broken) : compare(before, after, comparison);
  if (before && pair.after) return "unbound";
  if (before) return !broken ? "absorbed" : rules[broken].effect === "unusual" ? broken : "removed";
  if (after) {
    const isOverload = isMember(after) && old.members.has(memberKey(after.owner, after.name));
    return broken ?? (pair.before ? "bound" : isOverload ? "overload-added" : "added");
  }
  if (!pair.before) return "not-bound";
  return pair.before.mapping.typescript === pair.after?.mapping.typescript
    ? undefined
    : "same-meaning";
}

export function nameOf(item: Item): string {
  return isType(item) ? item.self.name : `${item.owner.name}.${item.name}`;
}

/**
 * `findBreaks` only knows that old calls fail. Comparing the signatures gives a more exact rule:
 * `f(a)` → `f(a, b)` is found as `retyped`, and reported as `required-parameter`.
 */
function explainBreak(before: Item, after: Item, found: BreakingRule): BreakingRule {
  if (nameOf(before) !== nameOf(after) && found === "removed") return "renamed";
  if (found === "removed")
    return isType(before) || before.name !== "op_Implicit" ? "type-parameters" : "retyped";
  if (found !== "retyped" || !isMember(after) || after.kind !== "method") return found;
  const { nowRequired, removed, renamed, retyped, positions } = compareSignatures(before, after);
  const [required] = nowRequired;
  if (required) {
    const isField = after.parameters.indexOf(required) >= (after.firstField ?? Infinity);
    return isField ? "required-field" : "required-parameter";
  }
  if (removed.length > 0) return "parameter-removed";
  const keepsTypes =
    retyped.length === 0 && positions.every(([old, now]) => keyOf(old) === keyOf(now));
  if (!keepsTypes || !isMember(before)) return "retyped";
  if (renamed.some(({ optional }) => optional)) return "optional-renamed";
  const order = ({ parameters }: ApiMember): string[] => parameters.map(({ name }) => name);
  const isMoved = order(before).some(
    (name, index) => index < (before.firstField ?? Infinity) && name !== order(after)[index],
  );
  return isMoved ? "parameters-reordered" : "retyped";
}

/** The rule for a pair that breaks no caller. */
function compare(before: Item, after: Item, { old, next }: Comparison): Rule | undefined {
  const [was, is] = [before.mapping, after.mapping];
  if (hasModifier(is, "former") && !hasModifier(was, "former")) return "name-kept";
  if (
    importOf(before) !== importOf(after) &&
    isType(before) === isType(after) &&
    !isAbbreviation(before) &&
    !isAbbreviation(after)
  )
    return "import-changed";
  const oldMeaning = meaningOf(before, (type) => expand(next, expand(old, type)));
  if (oldMeaning !== meaningOf(after, (type) => expand(next, type))) return "extended";
  if (emittedBy(before) !== emittedBy(after)) return "call-changed";
  if (hasModifier(is, "deprecated") && !hasModifier(was, "deprecated")) return "deprecated";
  // A derived overload repeats the TypeScript of a declared member, which reports the change
  // itself.
  if (hasModifier(is, "derived") && was.fsharp === is.fsharp) return undefined;
  const written = ({ path, typescript, fsharp, losses }: ListedMapping): string =>
    JSON.stringify([path, typescript, fsharp, [...losses].sort()]);
  if (written(was) !== written(is)) return "same-meaning";
  return was.doc === is.doc ? undefined : "reworded";
}

const isAbbreviation = (item: Item): boolean => isType(item) && item.kind === "abbreviation";

function meaningOf(item: Item, normalize: (type: Type) => Type): string {
  if (isMember(item)) return signatureKey(mapMember(item, normalize));
  const limits = ["abstract", "not-null"].map((modifier) => hasModifier(item.mapping, modifier));
  return JSON.stringify([
    item.kind,
    limits,
    item.bases.map((base) => keyOf(normalize(base))).sort(),
  ]);
}

/** The attribute that says where the JavaScript comes from, such as `Import("a", "b")`, or "". */
export function importOf({ attributes }: Item): string {
  const found = attributes.find(({ name }) => name === "Import" || name === "Global");
  return found ? `${found.name}(${found.args.join(", ")})` : "";
}

/** Differs when the same F# call compiles to other JavaScript. */
function emittedBy(item: Item): string {
  return JSON.stringify([item.attributes, isMember(item) ? item.value : undefined]);
}
