// A union parameter gives up a member that another overload takes, where the two would tie. That is
// a type parameter, which may equal any other member, or `string` if the method cannot be ranked.
//
//   add(item: OneOf<'T, Node>), add(item: 'T)   ->   add(item: Node), add(item: 'T)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsParameter, FsType, MemberRole } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore } from "../../../model/fs-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import { erasedKey } from "../../type-queries.js";
import { mapOverloadSets } from "../overload-sets.js";

export function narrowUnions(binding: FsBinding): FsBinding {
  const { types } = binding;
  return mapOverloadSets(binding, (overloads) => {
    if (!overloads.some(canNarrow)) return overloads;
    const roles = new Map(overloads.map((each) => [keysOf(types, each).join(";"), each.role]));
    return overloads.map((method) => (canNarrow(method) ? narrow(types, method, roles) : method));
  });
}

function canNarrow({ role, parameters }: FsMember): boolean {
  return role !== "named" && parameters.some(({ type }) => isCore(type, "OneOf"));
}

function keysOf(types: TypeTable, { parameters }: FsMember): string[] {
  return parameters.map(({ type }) => erasedKey(types, type));
}

/** `roles` has the role of each overload, by the types of its parameters. */
function narrow(types: TypeTable, method: FsMember, roles: Map<string, MemberRole>): FsMember {
  const keys = keysOf(types, method);
  const cannotBeRanked = method.typeParameters.length > 0 && !!method.parameters.at(-1)?.rest;
  const parameters = method.parameters.map((parameter, index): FsParameter => {
    const { type } = parameter;
    if (!isCore(type, "OneOf")) return parameter;
    const ties = (member: FsType): boolean => {
      const role = roles.get(keys.with(index, erasedKey(types, member)).join(";"));
      if (member.kind === "variable") return role !== undefined;
      return cannotBeRanked && role === "declared" && isCore(member, "string");
    };
    const kept = argumentsOf(type).filter((member) => !ties(member));
    const [first] = kept;
    if (!first || kept.length === argumentsOf(type).length) return parameter;
    return { ...parameter, type: kept.length > 1 ? { ...type, ...core("OneOf", ...kept) } : first };
  });
  return { ...method, parameters };
}
