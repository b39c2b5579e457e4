// Which types stand behind a type, whether they are declared here or in another binding.
import { cached } from "../../../common/collections.js";
import type { FsType } from "../../model/fs-tree.js";
import type { TsDeclaration, TsType } from "../../model/ts-tree.js";
import type { Overriding } from "../../model/overrides.js";

/** The ID itself, then those of what it abbreviates, inherits or converts to, nearest first. */
export type FamilyOf = (id: string) => ReadonlySet<string>;

export function findFamilies(declarations: TsDeclaration[], { linked }: Overriding): FamilyOf {
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const parentsOf = (id: string): (TsType | FsType | undefined)[] => {
    const own = byId.get(id);
    if (own?.kind === "object") return [...own.bases, ...own.conformsTo];
    if (own?.kind === "alias") return [own.type];
    const head = linked.get(id);
    return [head?.target, ...(head?.bases ?? [])];
  };
  const families = new Map<string, Set<string>>();
  return (id) =>
    cached(families, id, () => {
      const family = new Set([id]);
      for (const relative of family)
        for (const parent of parentsOf(relative))
          if (parent && "id" in parent) family.add(parent.id);
      return family;
    });
}

/** The ID of the declaration that this one is only a second name for. */
export function synonymTarget(declaration: TsDeclaration | undefined): string | undefined {
  const isSynonym = declaration?.kind === "alias" && declaration.synonym;
  return isSynonym && declaration.type.kind === "reference" ? declaration.type.id : undefined;
}

/** Follows second names to the type that they are for. */
export function originalId(id: string, byId: ReadonlyMap<string, TsDeclaration>): string {
  const target = synonymTarget(byId.get(id));
  return target === undefined ? id : originalId(target, byId);
}
