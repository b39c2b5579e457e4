// F# finds static members through bases too, and prefers the overload with fewer arguments. So
// `Dog.Create(name = "Rex")` would call `Animal.Create`. The support type `OwnFactories` prevents it.
//
//   inherit Animal   ->   inherit Animal, inherit OwnFactories<Dog>
import type { FsBinding } from "../../model/fs-binding.js";
import { core, selfType } from "../../model/fs-types.js";
import { mapDeclarations } from "../pass.js";

export function hideInheritedFactories(binding: FsBinding): FsBinding {
  return mapDeclarations(binding, (owner) => {
    const { kind, bases, members } = owner;
    const isNeeded =
      kind !== "class" &&
      bases.some((base) => base.kind === "named") &&
      members.some(({ name, form }) => name === "Create" && form === "static");
    return isNeeded
      ? { ...owner, bases: [...bases, core("OwnFactories", selfType(owner))] }
      : owner;
  });
}
