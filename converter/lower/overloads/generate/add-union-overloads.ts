// An implicit conversion needs the exact type, so it takes no lambda, subtype or integer literal.
// An overload does.
//
//   load(from: U2<float, string>)   ->   also load(from: float), load(from: string)
import { cached } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsParameter } from "../../../model/fs-tree.js";
import { variablesOf } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { mapMembers } from "../../pass.js";
import { casesOf } from "../../type-queries.js";
import { isCall } from "../overload-sets.js";
import { isArgumentVariable } from "./alternatives.js";
import { chooseAlternatives, combinations } from "./choose-alternatives.js";

/** A type that is large already gets no overloads, or none for its copied members. */
type Size = "normal" | "many copies" | "huge";

export function addUnionOverloads(binding: FsBinding): FsBinding {
  const sizes = new Map<FsDeclaration, Size>();
  return mapMembers(binding, (method, owner) => {
    const { role, variedField } = method;
    if (!isCall(method) || role === "explicit" || role === "keyed" || variedField !== undefined)
      return method;
    const size = cached(sizes, owner, () => sizeOf(owner));
    return withOverloads(binding.types, method, limitFor(method, size));
  });
}

function sizeOf({ kind, from }: FsDeclaration): Size {
  const members = from?.members ?? [];
  const signatures = members.flatMap((member) => ("signatures" in member ? member.signatures : []));
  if (kind !== "statics" && signatures.length > limits.multipliedSignatures) return "huge";
  const copies = members.filter(({ inherited }) => inherited);
  return copies.length > limits.nestedCopies ? "many copies" : "normal";
}

function limitFor(
  { firstField, parameters, signatureCount = 1, from }: FsMember,
  size: Size,
): number {
  if (firstField !== undefined) {
    // Each overload of a named form repeats all of its fields.
    const repeated = (parameters.length - firstField) * signatureCount;
    return repeated * 2 <= limits.repeatedFields
      ? limits.namedOverloads
      : limits.namedOverloads - 1;
  }
  if (size === "huge" || (size === "many copies" && from?.inherited)) return 0;
  return Math.min(limits.unionOverloads, Math.floor(limits.methodOverloads / signatureCount));
}

function withOverloads(types: TypeTable, method: FsMember, limit: number): FsMember[] {
  const { chosen, isComplete, lacksNeeded } = chooseAlternatives(types, method, limit);
  const losses = lacksNeeded ? [...method.losses, "overload-limit" as const] : method.losses;
  if (chosen.size === 0) return [lacksNeeded ? { ...method, losses } : method];
  const markUnions = (parameters: FsParameter[]): FsParameter[] =>
    parameters.map((each, index) => ({
      ...each,
      hasPlainOverloads: chosen.has(index) && !!casesOf(types, each.type),
    }));
  const isNamed = method.role === "named";
  const rules = noting(method, "more-overloads");
  const variants = combinations(method, chosen).map((parameters): FsMember => {
    const added = variablesOf(parameters.map(({ type }) => type)).filter(isArgumentVariable);
    return {
      ...method,
      role: isNamed ? "named" : "variant",
      typeParameters: [...method.typeParameters, ...added.map((name) => ({ name }))],
      parameters: markUnions(parameters),
      losses: [],
      rules,
    };
  });
  // A named form cannot be ranked below its variants, so it goes. The plain call still takes the union.
  if (isNamed && isComplete) return variants;
  return [{ ...method, losses, parameters: markUnions(method.parameters) }, ...variants];
}
