// Renames and excludes members, also where a subtype or a mapped type such as `Partial` repeats them.
import { groupBy } from "../../../common/collections.js";
import type { TsDeclaration, TsEnum, TsMember, TsObject } from "../../model/ts-tree.js";
import type { Symbols, TsCase } from "./find-symbols.js";
import type { MemberChange, Overriding } from "../../model/overrides.js";
import { findFamilies } from "./relatives.js";
import { findTags } from "./tags.js";

/** What an override names, with its new name unless it is excluded. */
export interface Request extends Symbols {
  /** As the manifest has it. */
  text: string;
  renamed?: string;
}

type Fate = Pick<MemberChange, "renamed">;

export function changeMembers(
  declarations: TsDeclaration[],
  requests: Request[],
  overriding: Overriding,
): TsDeclaration[] {
  const { handedOn, omissions } = overriding;
  const named = new Map<TsMember | TsCase, Fate>();
  const changes = [...handedOn.members];
  for (const { members, cases, renamed } of requests) {
    for (const { member } of [...members, ...cases]) named.set(member, { renamed });
    for (const { owner, member } of members) {
      const key = keyOf(member);
      const declaration = isCopy(owner, member) ? undefined : declarationOf(member);
      if (key !== undefined && owner.form !== "statics")
        changes.push({ owner: owner.id, key, declaration, renamed });
    }
  }
  const byKey = groupBy(changes, ({ key }) => key);
  const familyOf = findFamilies(declarations, overriding);
  const isTag = findTags(declarations, familyOf);
  handedOn.members = changes;

  const inheritedChange = ({ id }: TsObject, key: string): MemberChange | undefined => {
    const candidates = byKey.get(key);
    if (!candidates) return undefined;
    return [...familyOf(id)].flatMap((relative) =>
      candidates.filter(({ owner }) => owner === relative),
    )[0];
  };

  function fateOf(owner: TsObject, member: TsMember): Fate | undefined {
    const key = keyOf(member);
    if (key === undefined || named.has(member)) return named.get(member);
    const original = isCopy(owner, member)
      ? byKey.get(key)?.find(({ declaration }) => declaration === declarationOf(member))
      : undefined;
    if (original) changes.push({ owner: owner.id, key, renamed: original.renamed });
    return inheritedChange(owner, key) ?? original;
  }

  function changeObject(owner: TsObject): TsObject {
    const members = owner.members.flatMap((member): TsMember[] => {
      const fate = fateOf(owner, member);
      if (!fate) return [member];
      if (fate.renamed === undefined || !("key" in member)) {
        if (!member.inherited)
          omissions.push({
            kind: owner.form === "statics" ? "value" : "member",
            source: member.source,
          });
        return [];
      }
      const renamed = { ...member, key: { ...member.key, renamed: fate.renamed } };
      // Fable matches a tagged union only if each payload has the tag under its own name.
      return isTag(owner.id, member.key.name)
        ? [renamed, { ...member, inherited: true }]
        : [renamed];
    });
    const keys = new Set(members.map(keyOf));
    const ownKeys = new Set(owner.members.map(keyOf));
    const fields = owner.fields?.filter(({ name, type, optional }) => {
      // Without its constants, a factory would build another type.
      if (type.kind === "literal" && !optional) return true;
      if (ownKeys.has(name)) return keys.has(name);
      const change = inheritedChange(owner, name);
      return !change || change.renamed !== undefined;
    });
    return { ...owner, members, fields };
  }

  function changeEnum(owner: TsEnum): TsEnum {
    const cases = owner.cases.flatMap((each) => {
      const fate = named.get(each);
      if (!fate || fate.renamed !== undefined) return { ...each, ...fate };
      omissions.push({ kind: "member", source: each.source });
      return [];
    });
    return { ...owner, cases };
  }

  return declarations.map((each) =>
    each.kind === "object" ? changeObject(each) : each.kind === "enum" ? changeEnum(each) : each,
  );
}

/** A static member is another member than the instance's of its name. */
function keyOf(member: TsMember): string | undefined {
  if (!("key" in member)) return undefined;
  const { name, symbol } = member.key;
  return `${member.access ? "static " : ""}${symbol ? `[${name}]` : name}`;
}

function declarationOf({ source: { origin, text } }: TsMember): string {
  return `${origin.file}:${origin.line} ${text}`;
}

/** A computed type, or an alias of anything but a literal, declares no members of its own. */
function isCopy({ id, source }: TsObject, member: TsMember): boolean {
  const isComputedAlias = source.text.startsWith("type ") && !source.text.endsWith("= { … }");
  return !!member.inherited || id.startsWith("computed:") || isComputedAlias;
}
