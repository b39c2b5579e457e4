// A member of a union can be passed where the union is wanted.
//
//   type Shape = Circle | Square   ->   op_Implicit: Circle -> Shape, op_Implicit: Square -> Shape
import { uniqueBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsType } from "../../model/fs-tree.js";
import { selfType } from "../../model/fs-types.js";
import { limits } from "../../model/limits.js";
import type { TypeTable } from "../../model/type-info.js";
import { addHelpers } from "../pass.js";
import { casesOf, erasedKey, isRecursive } from "../type-queries.js";
import { conversion } from "./conversion.js";

export function addUnionConversions(binding: FsBinding): FsBinding {
  const { types } = binding;
  return addHelpers(binding, (union) => {
    if (!union.subtypes) return [];
    const self = selfType(union);
    const all = [...union.subtypes, ...withNestedCases(types, types.infoOf(union.id).cases ?? [])];
    const [, ...others] = uniqueBy([self, ...all], (type) => erasedKey(types, type));
    return others.map((type) => conversion(type, self));
  });
}

/** F# applies one conversion at most, so the members of a member each need their own. */
function withNestedCases(types: TypeTable, cases: FsType[]): FsType[] {
  const found = [...cases];
  for (const type of found) {
    if (found.length < limits.nestedConversions && !isRecursive(types, type))
      found.push(...(casesOf(types, type) ?? []));
  }
  return found;
}
