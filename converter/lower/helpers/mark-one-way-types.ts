// Callers never build a type that they only receive, so editors should not offer its factories. They
// stay callable, for tests that fake such a value.
//
//   start(): Timer   ->   [<EditorBrowsable(Never)>] Timer.Create
import { groupBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsType } from "../../model/fs-tree.js";
import { argumentsOf, isCore, splitDelegate } from "../../model/fs-types.js";
import { declarationsById, mapMembers } from "../pass.js";
import { expand } from "../type-queries.js";

export function hideUnusedFactories(binding: FsBinding): FsBinding {
  const { given, received } = findUses(binding);
  return mapMembers(binding, (member, { id }) => {
    const isFactory = member.role === "helper" && member.firstField !== undefined;
    if (!isFactory || given.has(id) || !received.has(id)) return member;
    return { ...member, attributes: [...member.attributes, { name: "EditorBrowsable" }] };
  });
}

/** The IDs of the types whose values callers give, and of those whose values they receive. */
function findUses(binding: FsBinding): { given: Set<string>; received: Set<string> } {
  const [given, received] = [new Set<string>(), new Set<string>()];
  const byId = declarationsById(binding);
  const subtypes = groupBy(
    binding.declarations.flatMap(({ id, bases, supertypes = [] }) =>
      [...bases, ...supertypes].map((base) => ({ id, base: expand(binding.types, base) })),
    ),
    ({ base }) => (base.kind === "named" ? base.id : ""),
  );

  function use(type: FsType, isGiven: boolean): void {
    if (isCore(type, "Func", "Action")) {
      const [parameters, result] = splitDelegate(type);
      for (const each of parameters) use(each, !isGiven);
      use(result, isGiven);
      return;
    }
    for (const each of argumentsOf(type)) use(each, isGiven);
    if (type.kind === "named") reach(type.id, isGiven);
  }

  function reach(id: string, isGiven: boolean): void {
    const seen = isGiven ? given : received;
    const declaration = byId.get(id);
    if (!declaration || seen.size === seen.add(id).size) return;
    pending.push([declaration, isGiven]);
  }

  const pending: [FsDeclaration, boolean][] = [];
  for (const owner of binding.declarations) {
    for (const { from, parameters, result, settable, form, firstField } of owner.members) {
      if (!from) continue;
      for (const { type } of parameters.slice(0, firstField)) use(type, true);
      if (form === "static" || owner.kind === "class") use(result, false);
      if (settable && owner.kind !== "interface") use(result, true);
    }
  }
  for (const [declaration, isGiven] of pending) {
    const { id, target, bases, members } = declaration;
    const results = members.flatMap(({ from, result }) => (from ? result : []));
    const { cases = [] } = binding.types.infoOf(id);
    for (const type of [...(target ? [target] : []), ...bases, ...cases, ...results])
      use(type, isGiven);
    if (isGiven) for (const each of subtypes.get(id) ?? []) reach(each.id, true);
  }
  return { given, received };
}
