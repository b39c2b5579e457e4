// In JavaScript a class is a value too, and in F# it is only a type.
//
//   register(Plugin)   ->   register (Plugin.Constructor)
import type { FsBinding } from "../../model/fs-binding.js";
import { core, selfType } from "../../model/fs-types.js";
import { importing } from "../interop/javascript.js";
import { makeMember } from "../nodes.js";
import { addHelpers } from "../pass.js";

export function addConstructorValues(binding: FsBinding): FsBinding {
  return addHelpers(binding, (owner) => {
    const access = owner.from?.access;
    if (owner.kind !== "class" || !access) return [];
    return [
      makeMember({
        kind: "property",
        name: "Constructor",
        result: core("Constructor", selfType(owner)),
        attributes: importing(access),
        rules: [{ rule: "constructor-value" }],
      }),
    ];
  });
}
