// TypeScript lets a caller use a member of a union if all its cases have it.
//
//   { ok: true; value: T } | { ok: false; value?: never }   →   ok: boolean, value?: T
import { limits } from "../../model/limits.js";
import type { TsMember } from "../../model/ts-tree.js";
import { declarationOf, keyOf } from "../checker/property-facts.js";
import { nullishFlags, unionMembers } from "../checker/type-facts.js";
import { typeText } from "../notes.js";
import type { Scope } from "../reader.js";
import { readType } from "../types/read-type.js";
import type ts from "../typescript.cjs";
import { enterMember, readMember } from "./read-member.js";
import { sharedProperties } from "./shared-properties.js";

export function readSharedMembers(outer: Scope, union: ts.Type): TsMember[] {
  const { checker } = outer.reader;
  const cases = unionMembers(union).filter(({ flags }) => !(flags & nullishFlags));
  return sharedProperties(checker, cases).flatMap((first): TsMember | [] => {
    const all = cases.flatMap((each) => each.getProperty(first.name) ?? []);
    const types = all.map((each) => checker.getTypeOfSymbol(each));
    const isOne = new Set(all.map(declarationOf)).size === 1;
    if (isOne && new Set(types).size === 1) {
      const member = { ...readMember(outer, first, keyOf(first)), inherited: true };
      return member.kind === "property" ? { ...member, readonly: true } : member;
    }
    const type = checker.getUnionType(types.map((each) => checker.getBaseTypeOfLiteralType(each)));
    const present = unionMembers(type).filter(({ flags }) => !(flags & nullishFlags));
    const isCallable = present.some((each) => each.getCallSignatures().length > 0);
    if (isCallable || present.length > limits.boundCases) return [];
    const [scope, { origin }] = enterMember(outer, first.name, undefined);
    return {
      kind: "property",
      key: keyOf(first),
      type: readType(scope, type),
      optional: false,
      readonly: true,
      inherited: true,
      source: { origin, text: `${first.name}: ${typeText(scope, type)}` },
    };
  });
}
