// Follows a type to its supertypes and through its aliases, in this binding and in the linked ones.
import { cached } from "../../../common/collections.js";
import type { FsType } from "../../model/fs-tree.js";
import type { TsDeclaration, TsType } from "../../model/ts-tree.js";
import type { Overriding } from "./overriding.js";

/** The ID itself, then those of what it abbreviates, inherits or converts to, nearest first. */
export type WithSupertypes = (id: string) => ReadonlySet<string>;

export function indexSupertypes(
  declarations: TsDeclaration[],
  { linked }: Overriding,
): WithSupertypes {
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const parentsOf = (id: string): (TsType | FsType | undefined)[] => {
    const own = byId.get(id);
    if (own?.kind === "object") return [...own.bases, ...own.conformsTo];
    if (own?.kind === "alias") return [own.type];
    const other = linked.get(id);
    return [other?.target, ...(other?.bases ?? [])];
  };
  const known = new Map<string, Set<string>>();
  return (id) =>
    cached(known, id, () => {
      const found = new Set([id]);
      for (const each of found)
        for (const parent of parentsOf(each)) if (parent && "id" in parent) found.add(parent.id);
      return found;
    });
}

/** The ID of the declaration that a synonym stands for. */
export function synonymTarget(declaration: TsDeclaration | undefined): string | undefined {
  const isSynonym = declaration?.kind === "alias" && declaration.synonym;
  return isSynonym && declaration.type.kind === "reference" ? declaration.type.id : undefined;
}

/** Follows synonyms to the type that they stand for. */
export function originalId(id: string, byId: ReadonlyMap<string, TsDeclaration>): string {
  const target = synonymTarget(byId.get(id));
  return target === undefined ? id : originalId(target, byId);
}
