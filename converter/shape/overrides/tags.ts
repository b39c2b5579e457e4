// Fable refuses a tagged union with a payload that lacks the tag, and an override can take it away.
import type { TsDeclaration, TsType } from "../../model/ts-tree.js";
import { isExternal } from "../../model/external-id.js";
import type { Overriding } from "../../model/overrides.js";
import { type FamilyOf, findFamilies } from "./relatives.js";
import { rewriteDeclaration, visitTypes } from "../../model/walk-ts-tree.js";

/** Whether a type's member tells the cases of some union apart. */
export function findTags(
  declarations: TsDeclaration[],
  familyOf: FamilyOf,
): (id: string, name: string) => boolean {
  const tags = new Set<string>();
  visitTypes(declarations, (union) => {
    if (union.kind !== "union" || !union.tag) return;
    for (const { type } of union.tag.cases)
      for (const id of type.kind === "reference" ? familyOf(type.id) : [])
        tags.add(`${id} ${union.tag.property}`);
  });
  return (id, name) => tags.has(`${id} ${name}`);
}

/** Such a union keeps its members, and loses `match`. */
export function dropLostTags(
  declarations: TsDeclaration[],
  overriding: Overriding,
): TsDeclaration[] {
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const familyOf = findFamilies(declarations, overriding);
  const { members, emptied } = overriding.handedOn;
  const changed = new Set(members.map(({ owner, key }) => `${owner} ${key}`));

  function declares(id: string, tag: string): boolean {
    const own = byId.get(id);
    const members = own?.kind === "object" ? own.members : [];
    return members.some((each) => "key" in each && each.key.name === tag && !each.key.renamed);
  }

  function isLost(payload: TsType, tag: string): boolean {
    const family = payload.kind === "reference" ? [...familyOf(payload.id)] : [];
    const itself = family.find((id) => byId.get(id)?.kind !== "alias");
    if (itself === undefined || declares(itself, tag)) return false;
    return (
      isExternal(itself) ||
      family.some(
        (id) => emptied.includes(id) || (changed.has(`${id} ${tag}`) && !declares(id, tag)),
      )
    );
  }

  return declarations.map((declaration) =>
    rewriteDeclaration(declaration, (type) => {
      if (type.kind !== "union" || !type.tag) return type;
      const { property, cases } = type.tag;
      return cases.some((each) => isLost(each.type, property)) ? { ...type, tag: undefined } : type;
    }),
  );
}
