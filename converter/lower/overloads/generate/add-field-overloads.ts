// F# converts no lambda, array literal or subclass to a union. So where named arguments are an
// object's fields, each such type gets an overload in which that field has it and is required.
//
//   Create(?name, ?filter: U2<Func<string, bool>, string>)   ->   also Create(filter: Func<string, bool>, ?name)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsParameter, FsType } from "../../../model/fs-tree.js";
import { argumentsOf, isCore } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { isPatternName } from "../../names/member-names.js";
import { mapMembers } from "../../pass.js";
import { casesOf, expand, expandsTo, isInHierarchy } from "../../type-queries.js";
import { withFallbackTypeParameter } from "../lower-rank.js";
import { plainArraysOf } from "./alternatives.js";

export function addFieldOverloads(binding: FsBinding): FsBinding {
  const { types } = binding;
  return mapMembers(binding, (method) => {
    const { firstField, parameters } = method;
    if (firstField === undefined) return method;
    const leading = parameters.slice(0, firstField);
    const fields = parameters.slice(firstField);
    const vary = (pick: (types: TypeTable, type: FsType) => FsType[]): FsParameter[] =>
      fields.flatMap(({ name, type }) =>
        isPatternName(name) ? [] : pick(types, type).map((each) => ({ name, type: each })),
      );
    // The class itself converts to the union, so its overload ties with the method unless that ranks lower.
    const canRankLower = method.kind === "method" && method.typeParameters.length === 0;
    const classes = canRankLower ? vary(classesIn) : [];
    const most = Math.floor(limits.variedFields / Math.max(1, fields.length));
    const varied = [...vary(lambdaIn), ...vary(arrayIn), ...classes].slice(0, most);
    const overloads = varied.map((field): FsMember => ({
      ...method,
      parameters: [...leading, field, ...fields.filter(({ name }) => name !== field.name)],
      variedField: field.name,
      rules: noting(method, "more-overloads", field.name),
    }));
    const ties = varied.some((field) => classes.includes(field));
    return [ties ? withFallbackTypeParameter(method) : method, ...overloads];
  });
}

function lambdaIn(types: TypeTable, type: FsType): FsType[] {
  const cases = casesOf(types, type) ?? [];
  return cases.filter((each) => expandsTo(types, each, "Func", "Action")).slice(0, 1);
}

function arrayIn(types: TypeTable, type: FsType): FsType[] {
  const cases = casesOf(types, type);
  const plain = (cases ?? [type]).map((each) => expand(types, each));
  const [element] = plain.filter((each) => isCore(each, "ResizeArray")).flatMap(argumentsOf);
  // Where no union is involved, `ResizeArray [ … ]` is easy enough to write.
  if (!element || !(cases ?? casesOf(types, element))) return [];
  return plainArraysOf(types, element).slice(-1);
}

/** Only those that are likely to have subclasses. */
function classesIn(types: TypeTable, type: FsType): FsType[] {
  return (casesOf(types, type) ?? []).filter((each) => isInHierarchy(types, each));
}
