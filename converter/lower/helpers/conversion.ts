import type { FsMember, FsType } from "../../model/fs-tree.js";
import { emit } from "../interop/javascript.js";
import { makeMember } from "../nodes.js";

/** An `op_Implicit`. F# applies it to a method's argument by itself, and most compile to nothing. */
export function conversion(from: FsType, to: FsType, template = "$0"): FsMember {
  return makeMember({
    name: "op_Implicit",
    parameters: [{ name: "value", type: from }],
    result: to,
    attributes: [emit(template)],
    rules: [{ rule: "conversion" }],
  });
}
