// Two helpers, or two forms of a component, can come out with one signature. The first stays.
//
//   class Crate implements Box<any>, Box<unknown>   ->   one op_Implicit: Crate -> Box<obj>
import { cached } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember } from "../../../model/fs-tree.js";
import { mapDeclarations } from "../../pass.js";
import { signatureKey } from "../signature-key.js";

export function dropEqualHelpers(binding: FsBinding): FsBinding {
  return mapDeclarations(binding, (owner) => {
    const seen = new Map<FsMember["from"], Set<string>>();
    const members = owner.members.filter((member) => {
      if (member.role !== "helper" && member.js?.kind !== "element") return true;
      const keys = cached(seen, member.from, () => new Set<string>());
      return keys.size < keys.add(signatureKey(binding.types, member)).size;
    });
    return { ...owner, members };
  });
}
