// An implicit conversion needs the exact type, so it takes no lambda, subtype or integer literal.
// An overload does.
//
//   load(from: U2<float, string>)   ->   also load(from: float), load(from: string)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsParameter, FsType } from "../../../model/fs-tree.js";
import { variablesOf } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { borrowedCount } from "../../field-limits.js";
import { mapMembers } from "../../pass.js";
import { casesOf, expandsTo, infoOfType } from "../../type-queries.js";
import { isCall, isCrowded } from "../overload-sets.js";
import { isArgumentVariable } from "./alternatives.js";
import { chooseAlternatives, combinations } from "./choose-alternatives.js";
import { withoutCases } from "./without-cases.js";

export function addUnionOverloads(binding: FsBinding): FsBinding {
  return mapMembers(binding, (method, owner) => {
    const { role } = method;
    if (!isCall(method) || role === "explicit" || role === "keyed") return method;
    return withOverloads(binding.types, method, limitFor(method, owner));
  });
}

function limitFor(method: FsMember, owner: FsDeclaration): number {
  const { firstField, parameters } = method;
  if (firstField !== undefined) {
    // Each overload of a named form repeats all of its fields.
    return borrowedCount(parameters) * 2 <= limits.repeatedFields
      ? limits.namedOverloads
      : limits.namedOverloads - 1;
  }
  return isCrowded(owner, method) ? 0 : limits.unionOverloads;
}

function withOverloads(types: TypeTable, method: FsMember, limit: number): FsMember[] {
  const { chosen, isComplete, lacksNeeded } = chooseAlternatives(types, method, limit);
  const losses = lacksNeeded ? [...method.losses, "overload-limit" as const] : method.losses;
  if (chosen.size === 0) return [lacksNeeded ? { ...method, losses } : method];
  const isNamed = method.role === "named";
  const takesMembers = (type: FsType): boolean =>
    !!casesOf(types, type) ||
    !!infoOfType(types, type)?.otherValues ||
    (isNamed && expandsTo(types, type, "OrNull"));
  const markUnions = (parameters: FsParameter[]): FsParameter[] =>
    parameters.map((each, index) => ({
      ...each,
      hasPlainOverloads: chosen.has(index) && takesMembers(each.type),
    }));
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
  // A named form cannot be ranked below its variants, so it keeps only the members that they lack.
  // The plain call still takes the union.
  if (isNamed && isComplete) return variants;
  const parameters = markUnions(method.parameters);
  if (!isNamed) return [{ ...method, losses, parameters }, ...variants];
  return [{ ...method, parameters: withoutChosen(types, parameters, chosen) }, ...variants];
}

function withoutChosen(
  types: TypeTable,
  parameters: FsParameter[],
  chosen: Map<number, FsType[]>,
): FsParameter[] {
  const [only, ...others] = chosen;
  return parameters.map((parameter, index) => {
    const taken = only?.[0] === index && others.length === 0 ? only[1] : [];
    const type = withoutCases(types, parameter.type, taken);
    return type ? { ...parameter, type, hasPlainOverloads: false } : parameter;
  });
}
