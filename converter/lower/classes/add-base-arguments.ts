// An F# class must call its base's constructor, though Fable never runs that call.
//
//   inherit Shape   ->   inherit Shape(jsNative<string>)
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsType } from "../../model/fs-tree.js";
import { constructionOf, substitute } from "../../model/fs-types.js";
import { declarationsById, mapDeclarations } from "../pass.js";
import { expand } from "../type-queries.js";

export function addBaseArguments(binding: FsBinding): FsBinding {
  const byId = declarationsById(binding);
  const argumentsFor = (type: FsType): FsType[] => {
    const base = expand(binding.types, type);
    if (base.kind !== "named") return [];
    const declaration = byId.get(base.id);
    const { variables, construction = [] } = binding.types.infoOf(base.id);
    const types = declaration ? constructionOf(declaration) : construction;
    return types.map((each) => substitute(each, variables, base.args));
  };
  return mapDeclarations(binding, (owner) =>
    owner.kind === "class" ? { ...owner, baseArguments: owner.bases.flatMap(argumentsFor) } : owner,
  );
}
