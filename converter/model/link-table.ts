// What one binding tells its dependents about its types. `links.json` is a link table as JSON.
import type { QualifiedName } from "./fs-tree.js";
import type { OverridesForDependents } from "./overrides.js";
import type { TypeInfo } from "./type-info.js";

export interface LinkTable {
  binding: string;
  /** By the ID of each declaration. */
  types: Record<string, TypeInfo & QualifiedName>;
  /** The paths by which other packages' overrides name each type. */
  paths?: Record<string, string[]>;
  handedOn?: OverridesForDependents;
}

/** A type of another binding. */
export type LinkedType = TypeInfo & QualifiedName & { binding: string };

/** Where two bindings embed the same type, the first has it. */
export function joinLinks(links: readonly LinkTable[]): Map<string, LinkedType> {
  const linked = new Map<string, LinkedType>();
  for (const { binding, types } of links) {
    for (const [id, info] of Object.entries(types))
      if (!linked.has(id)) linked.set(id, { ...info, binding });
  }
  return linked;
}
