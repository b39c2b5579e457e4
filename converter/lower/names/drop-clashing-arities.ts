// F# refuses `Pair.Create(…)` and `Pair(…)` if two generic types have that name and no plain type
// does. Those calls matter more than the shorter `Pair<'A>`, unless callers only receive the type.
//
//   class Pair<A, B = string>   ->   Pair<'A, 'B>, and no Pair<'A>
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration } from "../../model/fs-tree.js";
import { aritySuffix, defaultsSuffix } from "../../model/ts-tree.js";
import { declarationsById } from "../pass.js";

export function dropClashingArities(binding: FsBinding): FsBinding {
  const byId = declarationsById(binding);
  function clashes({ id, typeParameters }: FsDeclaration): boolean {
    const [genericId = "", arity] = id.split(aritySuffix);
    const generic = byId.get(genericId);
    if (arity === undefined) return false;
    // An abbreviation drops the type parameters that it does not use, so two may end up with as many.
    const isOwnArity = typeParameters.length === Number(arity);
    if (!generic?.exported || !isOwnArity || generic.typeParameters.length <= typeParameters.length)
      return true;
    return !byId.has(genericId + defaultsSuffix) && isUsedByName(generic);
  }
  return { ...binding, declarations: binding.declarations.filter((each) => !clashes(each)) };
}

function isUsedByName({ kind, fields, oneWay, members }: FsDeclaration): boolean {
  if (kind !== "interface") return true;
  return fields
    ? oneWay !== "received"
    : members.some(({ form, name }) => form === "static" && name !== "op_Implicit");
}
