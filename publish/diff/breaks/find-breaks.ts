import { hasModifier, type ListedMapping } from "../../api/listing.js";
import {
  expand,
  isDeclaredAs,
  typeAndBases,
  lookUp,
  mapMember,
  signatureKey,
} from "../../api/look-up.js";
import { type Api, type ApiMember, type ApiType, memberKey, typeOf } from "../../api/read-api.js";
import { declarationKey, keyOf, type Type } from "../../api/type.js";
import type { BreakingRule } from "../rules.js";
import { type Break, checkMember } from "./check-member.js";
import { distinctFields } from "./distinct-fields.js";
import { type BrokenImplementation, requiredMembers } from "./implementations.js";
import { isInputType, withOldInputTypes } from "./input-types.js";
import { isWidened } from "./wider-unions.js";

/**
 * The break for each mapping of `old` whose callers break, and for each new mapping of
 * `next` that breaks callers, such as a union case or an overload that makes a call ambiguous.
 */
export function findBreaks(
  old: Api,
  next: Api,
  implementations: BrokenImplementation[],
): Map<ListedMapping, Break> {
  const breaks = new Map<ListedMapping, Break>();
  const note = ({ mapping }: ApiType | ApiMember, found: Break | undefined): void => {
    if (found) breaks.set(mapping, found);
  };
  const resolving = withOldInputTypes(old, next);
  const isLostInput = (type: Type): boolean =>
    isInputType(old, type) && !next.types.has(declarationKey(type));
  for (const type of old.types.values()) {
    if (isLostInput(type.self)) continue;
    const rule = checkType(old, next, type);
    note(type, rule && { rule });
    const isAbstract = isDeclaredAs(next, expand(next, type.self), "abstract");
    if (isAbstract && !hasModifier(type.mapping, "abstract"))
      for (const constructor of old.members.get(memberKey(type.self, "new")) ?? [])
        note(constructor, { rule: "redeclared" });
  }

  for (const own of old.members.values()) {
    const [{ owner, name }] = own;
    if (isLostInput(owner)) continue;
    for (const [member, found] of checkOverloads(old, resolving, owner, name)) {
      // An inherited overload is checked on its own type. Here it only matters if an overload that
      // this type declares makes its calls ambiguous.
      const isInherited = !own.some(({ mapping }) => mapping === member.mapping);
      note(
        isInherited ? own[0] : member,
        isInherited && found?.rule !== "ambiguous-call" ? undefined : found,
      );
    }
  }

  for (const [key, [added]] of next.members) {
    const previous = old.types.get(declarationKey(added.owner));
    if (old.members.has(key) || !previous || previous.kind === "abbreviation") continue;
    note(
      added,
      checkOverloads(old, resolving, added.owner, added.name).find(([, found]) => found)?.[1],
    );
  }
  for (const added of addedCases(old, next)) note(added, { rule: "case-added" });
  for (const added of implementations.flatMap((each) => requiredMembers(old, each)))
    note(added, { rule: "required-field" });
  return breaks;
}

/**
 * What an old type means in the new API, where `type Box = Crate` may have replaced `class Box`.
 */
function inNewApi(old: Api, next: Api, type: Type): Type {
  return expand(next, expand(old, type));
}

function checkOverloads(
  old: Api,
  next: Api,
  owner: Type,
  name: string,
): [ApiMember, Break | undefined][] {
  // An inherited member's types are in terms of the subtype, so that is what an example has to name.
  const before = lookUp(old, owner, name).map((each) =>
    mapMember({ ...each, owner }, (type) => expand(next, type)),
  );
  const after = lookUp(next, owner, name);
  const keys = (members: ApiMember[]): string => members.map(signatureKey).sort().join();
  if (keys(before) === keys(after)) return [];
  // An example names the owner, and no caller names an input type or one that only holds extensions.
  const isUnnamed = typeOf(old, owner)?.kind === "extension" || isInputType(old, owner);
  const fieldsOf = distinctFields(next, [...before, ...after]);
  return before.map((member) => {
    const found = checkMember(member, { apis: [old, next], before, after, fieldsOf });
    return [member, found && isUnnamed ? { rule: found.rule } : found];
  });
}

function checkType(old: Api, next: Api, type: ApiType): BreakingRule | undefined {
  if (!next.types.has(declarationKey(type.self))) return "removed";
  const now = expand(next, type.self);
  const was = inNewApi(old, next, type.self);
  const isPassed = hasModifier(type.mapping, "passed") && isDeclaredAs(next, type.self, "passed");
  if (isPassed && isWidened([old, next], was, now)) return "passed-extended";
  if (keyOf(was) !== keyOf(now)) return "retyped";
  if (type.kind === "abbreviation") return undefined;

  const successor = typeOf(next, now);
  if (!successor) return "retyped";
  const gains = (modifier: string): boolean =>
    hasModifier(successor.mapping, modifier) && !hasModifier(type.mapping, modifier);
  const keepsKind =
    successor.kind === type.kind || (type.kind === "interface" && successor.kind === "class");
  if (!keepsKind || gains("not-null") || (type.kind === "class" && gains("abstract")))
    return "redeclared";
  if (
    type.target &&
    successor.target &&
    keyOf(inNewApi(old, next, type.target)) !== keyOf(expand(next, successor.target))
  )
    return "retyped";
  const supertypes = new Set(typeAndBases(next, now).map(keyOf));
  return type.bases.every((base) => supertypes.has(keyOf(inNewApi(old, next, base))))
    ? undefined
    : "base-removed";
}

/** The new cases of old unions and enums, also of one that is now an abbreviation of another. */
function addedCases(old: Api, next: Api): ApiMember[] {
  const oldNames = new Map(
    [...old.types.values()]
      .filter(({ kind }) => kind === "union" || kind === "enum")
      .map(({ self }) => [declarationKey(expand(next, self)), self]),
  );
  const numbers = new Set(
    [...old.members.values()].flatMap(([{ owner, value }]) =>
      value === undefined ? [] : memberKey(owner, value),
    ),
  );
  return [...next.members.values()].flatMap(([member]) => {
    const owner = member.kind === "case" ? oldNames.get(declarationKey(member.owner)) : undefined;
    if (!owner || old.members.has(memberKey(owner, member.name))) return [];
    // Another name for a number that the enum already has leaves a `match` complete.
    return numbers.has(memberKey(owner, member.value ?? "")) ? [] : member;
  });
}
