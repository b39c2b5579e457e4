import { emit } from "./emit.js";
import { helper } from "./lowering.js";
import type { FsMember, FsType } from "../model/fs-tree.js";

/** F# applies it by itself to a method's argument, and it compiles to nothing. */
export function conversion(from: FsType, to: FsType): FsMember {
  return helper({
    name: "op_Implicit",
    parameters: [{ name: "value", type: from }],
    result: to,
    attributes: [emit("$0")],
  });
}
