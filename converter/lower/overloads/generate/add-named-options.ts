// An options object can also be given as named arguments.
//
//   retry(task, options: RetryOptions)   ->   also retry(task, ?attempts, ?delay)
import { groupBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsParameter, FsType } from "../../../model/fs-tree.js";
import {
  requiredParameters,
  selfType,
  splitDelegate,
  variablesOf,
} from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { mayRepeat } from "../../field-limits.js";
import { membersOf } from "../../helpers/containers.js";
import { freeName } from "../../names/member-names.js";
import { declarationsById } from "../../pass.js";
import {
  casesOf,
  erasedKey,
  expand,
  expandsTo,
  genericKey,
  selfAndAncestors,
} from "../../type-queries.js";
import { mapOverloadSets } from "../overload-sets.js";
import { typeKeys } from "../signature-key.js";
import {
  declaredAmong,
  mergeOptions,
  optionObjects,
  type Option,
  type Scope,
} from "./option-fields.js";
import { coversResult, selectByOptions, type Candidate } from "./select-by-options.js";
import { splitLeadingUnions } from "./split-leading-unions.js";

export function addNamedOptions(binding: FsBinding): FsBinding {
  const { types } = binding;
  const scope = { types, declarations: declarationsById(binding) };
  return mapOverloadSets(binding, (overloads, owner) => {
    const declared = overloads.filter(({ role }) => role === "declared");
    const hasChoice = declared.some((one) =>
      declared.some((other) => !coversResult(types, { method: one }, { method: other })),
    );
    const all = overloads.flatMap((method) => candidatesOf(scope, owner, method, hasChoice));
    const byLeading = groupBy(splitLeadingUnions(types, all), ({ method, index }) =>
      typeKeys(types, method, typesOf(method.parameters.slice(0, index))).join(),
    );
    const selected = [...byLeading.values()].flatMap((each) => selectByOptions(types, each));
    const candidates = withoutAmbiguous(
      types,
      selected.filter((each) => each.fields.length > 0 && !hidesLambda(types, each, declared)),
    );
    const plain = candidates.reduce(
      (methods, candidate) =>
        methods.flatMap((method) => withoutSetterCall(scope, owner, method, candidate)),
      overloads,
    );
    const forms = candidates.flatMap((candidate) =>
      takesShortCall(scope, owner, overloads, candidate)
        ? withOneFieldRequired(candidate)
        : candidate,
    );
    const named = forms.map((each) => ({
      ...namedOverload(each, hasChoice),
      isLeftToBase:
        !!each.method.from?.inherited && !couldSetProperty(scope, owner, each.method, each.fields),
    }));
    return [...plain, ...named];
  });
}

function typesOf(parameters: FsParameter[]): FsType[] {
  return parameters.map(({ type }) => type);
}

function candidatesOf(
  scope: Scope,
  owner: FsDeclaration,
  method: FsMember,
  hasChoice: boolean,
): Candidate[] {
  const { parameters, role, isPartial } = method;
  if ((role !== "declared" && !isPartial) || parameters.at(-1)?.rest) return [];
  const lastRequired = parameters.findLastIndex(({ optional }) => !optional);
  return parameters.flatMap((parameter, index) => {
    const all = index >= lastRequired ? optionObjects(scope, parameter, hasChoice) : [];
    // However long the list is, it is the only way to keep a field from becoming a setter.
    const fits = (fields: Option[]): boolean =>
      mayRepeat(fields) ||
      (parameter.optional === true && couldSetProperty(scope, owner, method, fields));
    const formOf = (objects: Option[][]): Candidate => {
      const fields = mergeOptions(scope.types, objects);
      return { method, index, fields, objects, refused: [] };
    };
    const merged = formOf(all.filter(fits));
    // Objects that disagree on a field's type have a form each.
    const forms =
      merged.fields.length > 0 ? [merged] : merged.objects.map((each) => formOf([each]));
    return forms.filter(({ fields }) => fields.length > 0 && fits(fields));
  });
}

/**
 * A field can be given by position, so `get(path, { handler })` would overlap `get(path, handler)`. If
 * both are generic, F# then infers no types for the lambda's arguments.
 */
function hidesLambda(
  types: TypeTable,
  { method, index, fields }: Candidate,
  declared: FsMember[],
): boolean {
  const isLambda = (parameter: FsParameter | undefined): boolean =>
    !!parameter && !parameter.optional && expandsTo(types, parameter.type, "Func", "Action");
  const [first] = fields;
  const mentioned =
    first && isLambda(first) ? variablesOf(splitDelegate(expand(types, first.type))[0]) : [];
  return (
    method.typeParameters.some(({ name }) => mentioned.includes(name)) &&
    declared.some(
      ({ parameters }) => parameters.length === index + 1 && isLambda(parameters[index]),
    )
  );
}

/** Of two candidates that one call would fit, only one stays. */
function withoutAmbiguous(types: TypeTable, candidates: Candidate[]): Candidate[] {
  const leadingTypes = ({ method, index, fields }: Candidate, count: number): string =>
    [...method.parameters.slice(0, index), ...fields]
      .slice(0, count)
      .map(({ type }) => erasedKey(types, type))
      .join();
  const has = ({ fields }: Candidate, { name }: FsParameter): boolean =>
    fields.some((each) => each.name === name);
  const hasRequiredOf = (one: Candidate, other: Candidate): boolean =>
    other.fields.every((field) => field.optional === true || has(one, field));
  const dropped = candidates.flatMap((one, order) =>
    candidates.flatMap((other, otherOrder) => {
      const overlaps =
        leadingTypes(one, other.index) === leadingTypes(other, other.index) &&
        other.fields.some((field) => has(one, field));
      if (!overlaps || one.index > other.index) return [];
      // TypeScript would take the first.
      if (one.index === other.index)
        return order < otherOrder &&
          hasRequiredOf(one, other) &&
          hasRequiredOf(other, one) &&
          !differInType(types, one, other)
          ? other
          : [];
      // Fields can be given by position, so `f({ name, size })` would take the calls of `f(name, { size })`.
      return other.method.source?.doc?.deprecated === undefined ? one : other;
    }),
  );
  return candidates.filter((each) => !dropped.includes(each));
}

/** Whether a field that one of them requires has a type that the other's cannot have. */
function differInType(types: TypeTable, one: Candidate, other: Candidate): boolean {
  const isPlain = (type: FsType): boolean =>
    !casesOf(types, type)?.length && type.kind !== "variable" && !expandsTo(types, type, "obj");
  return one.fields.some((field) =>
    other.fields.some(
      ({ name, type, optional }) =>
        name === field.name &&
        !(optional && field.optional) &&
        isPlain(type) &&
        isPlain(field.type) &&
        genericKey(types, type) !== genericKey(types, field.type),
    ),
  );
}

/** Whether the method's result has a settable property with the name of a field. */
function couldSetProperty(
  scope: Scope,
  owner: FsDeclaration,
  method: FsMember,
  fields: Option[],
): boolean {
  const result = method.kind === "constructor" ? selfType(owner) : method.result;
  const settable = declaredAmong(scope, selfAndAncestors(scope.types, result))
    .flatMap(({ declaration }) => declaration.from?.members ?? [])
    .flatMap((member) =>
      member.kind === "property" && !member.readonly && !member.access
        ? (member.key.renamed ?? member.key.name)
        : [],
    );
  return fields.some(({ name }) => settable.includes(name));
}

/**
 * F# silently reads `Timer(delay = 1)` as `Timer()` followed by setting `delay`, if it can. So a method
 * gives up that short call to the named form, which passes `{}`, or else has it at a lower rank.
 */
function withoutSetterCall(
  scope: Scope,
  owner: FsDeclaration,
  method: FsMember,
  candidate: Candidate,
): FsMember[] {
  const { types } = scope;
  const { index, fields } = candidate;
  const { parameters } = method;
  const leading = typesOf(candidate.method.parameters.slice(0, index));
  const takesCall =
    requiredParameters(method).length <= index &&
    index <= parameters.length &&
    !parameters.at(-1)?.rest &&
    leading.every((type, at) => mayOverlap(types, type, parameters[at]?.type ?? type));
  if (!takesCall || !couldSetProperty(scope, owner, method, fields)) return [method];

  const upTo = (count: number): FsParameter[] =>
    parameters.map((each, at) => (at < count ? { ...each, optional: false } : each));
  const keyOf = (each: FsMember): string =>
    typeKeys(types, each, [...typesOf(each.parameters.slice(0, index)), each.result]).join();
  const isTakenOver =
    fields.every(({ optional }) => optional) && keyOf(method) === keyOf(candidate.method);
  const forms = [
    ...(index < parameters.length ? [{ ...method, parameters: upTo(index + 1) }] : []),
    ...(isTakenOver
      ? []
      : [{ ...method, parameters: upTo(index).slice(0, index), hasNamesakeSetter: true }]),
    ...(requiredParameters(method).length < index
      ? [{ ...method, parameters: parameters.slice(0, index - 1) }]
      : []),
  ];
  return forms.map((form, at) =>
    at > 0 && form.role === "declared" ? { ...form, role: "variant", losses: [] } : form,
  );
}

/** Whether a call without fields would go to the named form, though it means an overload with another result. */
function takesShortCall(
  scope: Scope,
  owner: FsDeclaration,
  overloads: FsMember[],
  candidate: Candidate,
): boolean {
  const resultOf = (method: FsMember): string =>
    typeKeys(scope.types, method, [method.result]).join();
  const result = resultOf(candidate.method);
  return (
    candidate.fields.every(({ optional }) => optional) &&
    overloads
      .filter((each) => each.kind === "method" && resultOf(each) !== result)
      .flatMap((method) => withoutSetterCall(scope, owner, method, candidate))
      .some(({ hasNamesakeSetter }) => hasNamesakeSetter)
  );
}

/** `(?a, ?b)` becomes `(a, ?b)` and `(b)`, so each call with a field fits exactly one. */
function withOneFieldRequired(candidate: Candidate): Candidate[] {
  return candidate.fields.map((field, at) => ({
    ...candidate,
    fields: [{ ...field, optional: false }, ...candidate.fields.slice(at + 1)],
    splitFrom: candidate.fields,
  }));
}

/** False only if no value has both types. */
function mayOverlap(types: TypeTable, left: FsType, right: FsType): boolean {
  const keysOf = (type: FsType): string[] =>
    membersOf(types, type).map((each) =>
      each.kind === "variable" ? "obj" : genericKey(types, each),
    );
  const [lefts, rights] = [keysOf(left), keysOf(right)];
  return [...lefts, ...rights].includes("obj") || lefts.some((key) => rights.includes(key));
}

function namedOverload(
  { method, index, fields, refused, splitFrom }: Candidate,
  hasChoice: boolean,
): FsMember {
  const wanted = fields.flatMap(({ name, literal }) =>
    hasChoice && literal !== undefined ? { field: name, value: literal, isWanted: true } : [],
  );
  const selectors = [...wanted, ...refused];
  const js =
    method.js?.kind === "call" && selectors.length > 0
      ? { ...method.js, lastArgument: { kind: "options", selectors } as const }
      : method.js;
  const leading = method.parameters.slice(0, index).map((parameter, _, all) => {
    const others = [...fields, ...all.filter((other) => other !== parameter)];
    const name = freeName(parameter.name, new Set(others.map((each) => each.name)));
    return { ...parameter, optional: false, name };
  });
  return {
    ...method,
    role: "named",
    parameters: [...leading, ...fields],
    firstField: index,
    splitFrom,
    js,
    losses: [],
    rules: noting(method, js === method.js ? "named-options" : "selecting-option"),
  };
}
