// Fable refuses a tagged union if a case lacks the tag, and an override can take a tag away. Such a
// union keeps its members, but F# can no longer `match` on it.
//
//   opaque: [Circle]   Circle | Square, tagged by `kind`   →   Circle | Square, with no tag
import { isExternal } from "../../model/names/external-id.js";
import type { TsPackage, TsType } from "../../model/ts-tree.js";
import { rewriteDeclaration } from "../../model/walk-ts-tree.js";
import type { OverridePlan, Overriding } from "./overriding.js";
import { indexSupertypes } from "./supertypes.js";

export function dropLostTags(source: TsPackage, _plan: OverridePlan, state: Overriding): TsPackage {
  const { declarations } = source;
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const withSupertypes = indexSupertypes(declarations, state);
  const { members, emptied } = state.forDependents;
  const changed = new Set(members.map(({ owner, key }) => `${owner} ${key}`));

  function declares(id: string, tag: string): boolean {
    const own = byId.get(id);
    const members = own?.kind === "object" ? own.members : [];
    return members.some((each) => "key" in each && each.key.name === tag && !each.key.renamed);
  }

  function isLost(caseType: TsType, tag: string): boolean {
    const supertypes = caseType.kind === "reference" ? [...withSupertypes(caseType.id)] : [];
    const itself = supertypes.find((id) => byId.get(id)?.kind !== "alias");
    if (itself === undefined || declares(itself, tag)) return false;
    return (
      isExternal(itself) ||
      supertypes.some(
        (id) => emptied.includes(id) || (changed.has(`${id} ${tag}`) && !declares(id, tag)),
      )
    );
  }

  const checked = declarations.map((declaration) =>
    rewriteDeclaration(declaration, (type) => {
      if (type.kind !== "union" || !type.tag) return type;
      const { property, cases } = type.tag;
      return cases.some((each) => isLost(each.type, property)) ? { ...type, tag: undefined } : type;
    }),
  );
  return { ...source, declarations: checked };
}
