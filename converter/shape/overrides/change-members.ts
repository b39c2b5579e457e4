// `rename` and `exclude` for members and enum cases. A subtype or a mapped type such as `Partial`
// that repeats the member gets the same change.
//
//   rename: { Options.level: depth }   Options.level, Partial<Options>.level   →   .depth in both
import { groupBy } from "../../../common/collections.js";
import type { MemberChange } from "../../model/overrides.js";
import { pathOf } from "../../model/names/symbol-paths.js";
import type { TsDeclaration, TsEnum, TsMember, TsObject, TsPackage } from "../../model/ts-tree.js";
import { visitTypes } from "../../model/walk-ts-tree.js";
import { declarationKey, type TsCase } from "./find-symbols.js";
import { omit, type OverridePlan, type Overriding } from "./overriding.js";
import { indexSupertypes, type WithSupertypes } from "./supertypes.js";

/** A new name, or none for an exclusion. */
type Change = Pick<MemberChange, "renamed">;

export function changeMembers(
  source: TsPackage,
  { changes: matches }: OverridePlan,
  state: Overriding,
): TsPackage {
  const { declarations } = source;
  const { forDependents, notes } = state;
  const named = new Map<TsMember | TsCase, Change>();
  const changes = [...forDependents.members];
  for (const { members, cases, renamed } of matches) {
    for (const { member } of [...members, ...cases]) named.set(member, { renamed });
    for (const { owner, member } of members) {
      const key = keyOf(member);
      const declaration = isCopy(owner, member) ? undefined : declarationKey(member);
      if (key !== undefined && owner.form !== "statics")
        changes.push({ owner: owner.id, key, declaration, renamed });
    }
  }
  const byKey = groupBy(changes, ({ key }) => key);
  const withSupertypes = indexSupertypes(declarations, state);
  const isTag = findTags(declarations, withSupertypes);
  forDependents.members = changes;

  const inheritedChange = ({ id }: TsObject, key: string): MemberChange | undefined => {
    const candidates = byKey.get(key);
    if (!candidates) return undefined;
    return [...withSupertypes(id)].flatMap((supertype) =>
      candidates.filter(({ owner }) => owner === supertype),
    )[0];
  };

  function changeOf(owner: TsObject, member: TsMember): Change | undefined {
    const key = keyOf(member);
    if (key === undefined || named.has(member)) return named.get(member);
    const original = isCopy(owner, member)
      ? byKey.get(key)?.find(({ declaration }) => declaration === declarationKey(member))
      : undefined;
    if (original) changes.push({ owner: owner.id, key, renamed: original.renamed });
    return inheritedChange(owner, key) ?? original;
  }

  function changeObject(owner: TsObject): TsObject {
    const members = owner.members.flatMap((member): TsMember[] => {
      const change = changeOf(owner, member);
      if (!change) return [member];
      if (change.renamed === undefined || !("key" in member)) {
        if (!member.inherited)
          omit(state, {
            kind: owner.form === "statics" ? "value" : "member",
            source: member.source,
          });
        return [];
      }
      notes?.push({ path: pathOf(member), rule: "renamed" });
      const renamed = { ...member, key: { ...member.key, renamed: change.renamed } };
      // Fable matches a tagged union only if each case has the tag under its own name.
      return isTag(owner.id, member.key.name)
        ? [renamed, { ...member, inherited: true }]
        : [renamed];
    });
    const keys = new Set(members.map(keyOf));
    const ownKeys = new Set(owner.members.map(keyOf));
    const fields = owner.fields?.filter(({ name, type, optional }) => {
      // A factory still has to write a required literal, such as `kind: "circle"`.
      if (type.kind === "literal" && !optional) return true;
      if (ownKeys.has(name)) return keys.has(name);
      const change = inheritedChange(owner, name);
      return !change || change.renamed !== undefined;
    });
    return { ...owner, members, fields };
  }

  function changeEnum(owner: TsEnum): TsEnum {
    const cases = owner.cases.flatMap((each) => {
      const change = named.get(each);
      if (!change) return each;
      if (change.renamed !== undefined) {
        notes?.push({ path: pathOf(each), rule: "renamed" });
        return { ...each, ...change };
      }
      omit(state, { kind: "member", source: each.source });
      return [];
    });
    return { ...owner, cases };
  }

  const changed = declarations.map((each) =>
    each.kind === "object" ? changeObject(each) : each.kind === "enum" ? changeEnum(each) : each,
  );
  return { ...source, declarations: changed };
}

/** A static member and an instance member may have the same name, so their keys differ. */
function keyOf(member: TsMember): string | undefined {
  if (!("key" in member)) return undefined;
  const { name, symbol } = member.key;
  return `${member.access ? "static " : ""}${symbol ? `[${name}]` : name}`;
}

/** Whether the member is written in another type, as those of `type Draft = Partial<Post>` are. */
function isCopy({ id, source }: TsObject, member: TsMember): boolean {
  const isComputedAlias = source.text.startsWith("type ") && !source.text.endsWith("= { … }");
  return !!member.inherited || id.startsWith("computed:") || isComputedAlias;
}

/** Tests whether a type's member is the tag of some union. */
function findTags(
  declarations: TsDeclaration[],
  withSupertypes: WithSupertypes,
): (id: string, name: string) => boolean {
  const tags = new Set<string>();
  visitTypes(declarations, (union) => {
    if (union.kind !== "union" || !union.tag) return;
    for (const { type } of union.tag.cases)
      for (const id of type.kind === "reference" ? withSupertypes(type.id) : [])
        tags.add(`${id} ${union.tag.property}`);
  });
  return (id, name) => tags.has(`${id} ${name}`);
}
