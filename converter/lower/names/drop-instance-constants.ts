// F# cannot have a static and an instance property of one name. Of a constant, callers name the static.
//
//   readonly OPEN: 1, static readonly OPEN: 1   ->   static member OPEN
import type { FsBinding } from "../../model/fs-binding.js";
import type { TsMember } from "../../model/ts-tree.js";
import { mapDeclarations } from "../pass.js";

export function dropInstanceConstants(binding: FsBinding): FsBinding {
  return mapDeclarations(binding, (owner) => {
    const constants = owner.members.map(({ from }) => from).filter(isConstant);
    const statics = new Set(constants.filter(({ access }) => access).map(({ key }) => key.name));
    const covered = constants.filter(({ access, key }) => !access && statics.has(key.name));
    if (covered.length === 0) return owner;
    const members = owner.members.filter(({ from }) => !covered.some((each) => each === from));
    return { ...owner, members, covered: [...owner.covered, ...covered] };
  });
}

function isConstant(member: TsMember | undefined): member is TsMember & { kind: "property" } {
  return member?.kind === "property" && member.type.kind === "literal";
}
