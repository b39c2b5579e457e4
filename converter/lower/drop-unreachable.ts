// Keeps only the types that the exports reach. Of a dependency that has no binding of its own, this
// leaves the part that the package uses.
import type { FsBinding } from "../model/fs-binding.js";
import type { FsDeclaration, FsType } from "../model/fs-tree.js";
import { typesOfDeclaration, visitType } from "../model/fs-types.js";
import { declarationsById } from "./pass.js";

export function dropUnreachable(binding: FsBinding): FsBinding {
  const byId = declarationsById(binding);
  const reached = new Set(binding.declarations.filter((each) => each.exported).map(({ id }) => id));
  const reach = (type: FsType): unknown => type.kind === "named" && reached.add(type.id);
  const declarations: FsDeclaration[] = [];
  for (const id of reached) {
    const declaration = byId.get(id);
    if (!declaration) continue;
    if (!declaration.isRedundant) declarations.push(declaration);
    // A dependent's overloads may name any member of a union.
    const { cases = [] } = binding.types.infoOf(id);
    for (const type of [...typesOfDeclaration(declaration), ...cases]) visitType(type, reach);
  }
  return { ...binding, declarations };
}
