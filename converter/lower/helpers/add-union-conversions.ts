// A member of a union can be passed where the union is wanted.
//
//   type Shape = Circle | Square   ->   op_Implicit: Circle -> Shape, op_Implicit: Square -> Shape
import { uniqueBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import { selfType } from "../../model/fs-types.js";
import { addHelpers } from "../pass.js";
import { erasedKey, withNestedCases } from "../type-queries.js";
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
