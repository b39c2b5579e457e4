import type { FsDeclaration, QualifiedName } from "./fs-tree.js";
import type { LinkedType } from "./link-table.js";
import type { TypeTable } from "./type-info.js";

/** The root of the F# tree: what each pass of lowering takes and gives. */
export interface FsBinding {
  declarations: FsDeclaration[];
  types: TypeTable;
  /** The types of other bindings, by ID. */
  linked: ReadonlyMap<string, LinkedType>;
  /** By the ID of each declaration. Empty until the pass `nameTypes`. */
  names: ReadonlyMap<string, QualifiedName>;
  /** The overrides that a pass could not apply. */
  problems: string[];
}
