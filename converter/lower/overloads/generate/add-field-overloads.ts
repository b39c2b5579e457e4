// F# converts no lambda to a union, nor a subclass that the binding does not know. So where named arguments are an
// object's fields, each such type gets an overload in which that field has it and is required.
//
//   Create(?name, ?filter: U2<Func<string, bool>, string>)   ->   also Create(filter: Func<string, bool>, ?name)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsParameter, FsType } from "../../../model/fs-tree.js";
import { argumentsOf, core, isCore, variablesOf } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { withinRoom } from "../../field-limits.js";
import { isPatternName } from "../../names/member-names.js";
import { fieldsToVary, isCopy, isLaterPart } from "../../nodes.js";
import { mapMembers } from "../../pass.js";
import { casesOf, erasedKey, expand, expandsTo, isInHierarchy } from "../../type-queries.js";
import { distinctLists } from "../distinct-lists.js";
import { withFallbackTypeParameter } from "../lower-rank.js";
import { plainArraysOf } from "./alternatives.js";

export function addFieldOverloads(binding: FsBinding): FsBinding {
  const { types } = binding;
  return mapMembers(binding, (method) => {
    const { firstField, parameters } = method;
    // `With` gets none, since they would double the overloads of every factory.
    if (firstField === undefined || isCopy(method)) return method;
    const leading = parameters.slice(0, firstField);
    const fields = fieldsToVary(method);
    const vary = (pick: (types: TypeTable, field: FsParameter) => FsType[]): FsParameter[] =>
      fields.flatMap((field) =>
        isPatternName(field.name)
          ? []
          : pick(types, field).map((type) => ({
              name: field.name,
              type,
              isBorrowed: field.isBorrowed,
            })),
      );
    // The class itself converts to the union, so its overload ties with the method unless that ranks lower.
    const canRankLower = method.kind === "method" && method.typeParameters.length === 0;
    const classes = canRankLower ? vary(classesIn) : [];
    const lambdas = vary(lambdaIn);
    const takesAllLambdas = canRankLower && classes.length === 0;
    const room = takesAllLambdas ? limits.variedFields : limits.unrankedFields;
    const varied = withinRoom([...lambdas, ...vary(arrayIn), ...classes], fields, room);
    const makeDistinct = distinctLists(types, parameters);
    const overloads = (isLaterPart(method) ? [] : varied).map((field): FsMember => {
      const place = fields.findIndex(({ name }) => name === field.name);
      const all = classes.includes(field) ? withoutEarlierTwins(types, fields, place) : fields;
      const list = makeDistinct([field, ...all.toSpliced(place, 1)], place + 1);
      return {
        ...method,
        parameters: [...leading, ...list],
        variedField: field.name,
        splitFrom: undefined,
        rules: noting(method, "more-overloads", field.name),
      };
    });
    const ties = varied.some((field) => classes.includes(field));
    const plain = { ...method, lacksLambdas: takesAllLambdas && lambdas.length > 1 };
    return [ties ? withFallbackTypeParameter(plain) : plain, ...overloads];
  });
}

/**
 * A call that gives a class for two fields of one type would fit the overloads of both. So the later
 * one's overload refuses the earlier field.
 */
function withoutEarlierTwins(
  types: TypeTable,
  fields: FsParameter[],
  place: number,
): FsParameter[] {
  const keyOf = (field?: FsParameter): string | undefined => field && erasedKey(types, field.type);
  const key = keyOf(fields[place]);
  return fields.map((each, at) =>
    at < place && each.optional && keyOf(each) === key
      ? { name: each.name, type: core("Never"), optional: true }
      : each,
  );
}

export function lambdaIn(types: TypeTable, { type, declaredType = type }: FsParameter): FsType[] {
  const cases = casesOf(types, declaredType) ?? [];
  return cases.filter((each) => expandsTo(types, each, "Func", "Action")).slice(0, 1);
}

/** An input type converts from any array but one whose type arguments are still to be inferred. */
function arrayIn(types: TypeTable, { type, declaredType }: FsParameter): FsType[] {
  const cases = casesOf(types, declaredType ?? type);
  const plain = (cases ?? [declaredType ?? type]).map((each) => expand(types, each));
  const [element] = plain.filter((each) => isCore(each, "ResizeArray")).flatMap(argumentsOf);
  if (!element || !(cases ?? casesOf(types, element))) return [];
  const arrays = plainArraysOf(types, element).slice(-1);
  return declaredType && variablesOf(arrays).length === 0 ? [] : arrays;
}

/** Only those that are likely to have subclasses. */
function classesIn(types: TypeTable, { type, declaredType = type }: FsParameter): FsType[] {
  return (casesOf(types, declaredType) ?? []).filter((each) => isInHierarchy(types, each));
}
