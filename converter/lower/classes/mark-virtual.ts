// A subclass that is written in F# can override a method only if it is abstract with a default.
//
//   member _.render() : string   ->   abstract render: unit -> string
//                                     default _.render() = jsNative
import { cached } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsMember } from "../../model/fs-tree.js";
import { substitute, virtualOf, virtualsOf } from "../../model/fs-types.js";
import { noting } from "../../model/rules.js";
import type { TypeTable, VirtualMethod } from "../../model/type-info.js";
import { declarationsById, mapDeclarations } from "../pass.js";
import { erasedKey, selfAndAncestors } from "../type-queries.js";

export function markVirtual(binding: FsBinding): FsBinding {
  const { types } = binding;
  const byId = declarationsById(binding);
  const marked = new Map<FsDeclaration, FsDeclaration>();
  // What a class inherits depends on how its bases were marked, so those come first.
  const mark = (owner: FsDeclaration): FsDeclaration =>
    owner.kind === "class"
      ? cached(marked, owner, () => markClass(types, owner, inheritedBy(owner)))
      : owner;
  const inheritedBy = ({ bases }: FsDeclaration): VirtualMethod[] =>
    bases
      .flatMap((base) => selfAndAncestors(types, base))
      .flatMap((base) => {
        if (base.kind !== "named") return [];
        const declaration = byId.get(base.id);
        const { variables, virtuals = [] } = types.infoOf(base.id);
        return (declaration ? virtualsOf(mark(declaration)) : virtuals).map((method) => ({
          name: method.name,
          types: method.types.map((type) => substitute(type, variables, base.args)),
        }));
      });
  return mapDeclarations(binding, mark);
}

function markClass(
  types: TypeTable,
  owner: FsDeclaration,
  inherited: VirtualMethod[],
): FsDeclaration {
  const keyOf = (method: VirtualMethod): string =>
    method.types.map((type) => erasedKey(types, type)).join();
  const covered = [...owner.covered];
  const members = owner.members.flatMap((member): FsMember | [] => {
    const { from, form, typeParameters } = member;
    if (from?.kind !== "method" || form !== "concrete" || typeParameters.length > 0) return member;
    const namesakes = inherited.filter(({ name }) => name === member.name);
    if (namesakes.length === 0) {
      const isVirtual = owner.from?.overridable && takesEveryCall(member);
      return isVirtual ? { ...member, form: "virtual", rules: noting(member, "virtual") } : member;
    }
    // F# refuses a method that hides a virtual one, and the base's makes the same call.
    if (!namesakes.map(keyOf).includes(keyOf(virtualOf(member)))) return member;
    covered.push(from);
    return [];
  });
  return { ...owner, members, covered };
}

/** All overloads are one function in JavaScript, and an override replaces that function. */
function takesEveryCall({ from, role, name, parameters }: FsMember): boolean {
  if (from?.kind !== "method" || role !== "declared" || from.signatures.length !== 1) return false;
  const declared = from.signatures[0]?.parameters ?? [];
  const requiresMore =
    !parameters.at(-1)?.rest &&
    parameters.some(({ optional }, index) => !optional && declared[index]?.optional);
  return !requiresMore && name === from.key.name && !from.key.symbol;
}
