// Marks the types that callers only receive, and those that they only pass. Nobody builds the first
// kind or matches on the second, which editors and the verdict of an update both make use of.
//
//   start(mode: Mode): Timer   ->   Mode is passed, Timer is received
import { groupBy } from "../../../common/collections.js";
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsType } from "../../model/fs-tree.js";
import { argumentsOf, isCore, splitDelegate } from "../../model/fs-types.js";
import { declarationsById, mapDeclarations } from "../pass.js";
import { expand } from "../type-queries.js";

export function markOneWayTypes(binding: FsBinding): FsBinding {
  const { given, received } = findUses(binding);
  return mapDeclarations(binding, (declaration) => {
    const isGiven = given.has(declaration.id);
    if (isGiven === received.has(declaration.id)) return declaration;
    return { ...declaration, oneWay: isGiven ? "passed" : "received" };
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
    const { id, target, equals, bases, members } = declaration;
    const declared = members.filter(({ from }) => from);
    // Callers who pass an instance of a class have not written what its methods give.
    const isBuiltIn = ({ kind }: FsMember): boolean =>
      isGiven && declaration.kind === "class" && kind === "method";
    const results = declared.filter((each) => !isBuiltIn(each)).map(({ result }) => result);
    const { cases = [] } = binding.types.infoOf(id);
    for (const type of [target, equals, ...bases, ...cases, ...results])
      if (type) use(type, isGiven);
    if (!isGiven) continue;
    for (const each of subtypes.get(id) ?? []) reach(each.id, true);
    // Callers who pass an interface may have implemented it, and so receive its methods' arguments.
    if (declaration.kind === "interface")
      for (const { type } of declared.flatMap(({ parameters }) => parameters)) use(type, false);
  }
  return { given, received };
}
