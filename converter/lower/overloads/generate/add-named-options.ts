// An options object can also be given as named arguments.
//
//   retry(task, options: RetryOptions)   ->   also retry(task, ?attempts, ?delay)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsParameter } from "../../../model/fs-tree.js";
import { requiredParameters, selfType } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { freeName } from "../../names/member-names.js";
import { declarationsById } from "../../pass.js";
import { erasedKey, selfAndAncestors } from "../../type-queries.js";
import { mapOverloadSets } from "../overload-sets.js";
import { declaredAmong, optionFields, type Scope } from "./option-fields.js";

/** A method whose parameter at `index` could give way to these fields. */
interface Candidate {
  method: FsMember;
  index: number;
  fields: FsParameter[];
}

export function addNamedOptions(binding: FsBinding): FsBinding {
  const scope = { types: binding.types, declarations: declarationsById(binding) };
  return mapOverloadSets(binding, (overloads, owner) => {
    const candidates = overloads.flatMap((method) => candidatesOf(scope, method));
    const replacements = new Map<FsMember, FsMember[]>();
    const named = withoutAmbiguous(scope.types, candidates).flatMap((candidate) => {
      // F# silently reads `Timer(delay = 1)` as `Timer()` followed by setting `delay`, if it can.
      const shorter = overloads.filter(
        (each) => requiredParameters(each).length <= candidate.index,
      );
      if (shorter.length > 0 && couldSetProperty(scope, owner, candidate)) {
        const [only, ...others] = shorter;
        const replacement = only && others.length === 0 && withoutShortCall(only, candidate);
        if (!replacement) return [];
        replacements.set(only, replacement);
      }
      return namedOverload(candidate);
    });
    return [...overloads.flatMap((each) => replacements.get(each) ?? each), ...named];
  });
}

function candidatesOf(scope: Scope, method: FsMember): Candidate[] {
  const { parameters } = method;
  if (method.role !== "declared" || parameters.at(-1)?.rest) return [];
  const lastRequired = parameters.findLastIndex(({ optional }) => !optional);
  return parameters
    .flatMap((parameter, index) => {
      const fields = index >= lastRequired ? optionFields(scope, parameter) : [];
      return fields.length > 0 ? [{ method, index, fields }] : [];
    })
    .slice(0, limits.optionObjects);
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
        return order < otherOrder && hasRequiredOf(one, other) && hasRequiredOf(other, one)
          ? other
          : [];
      // Fields can be given by position, so `f({ name, size })` would take the calls of `f(name, { size })`.
      return other.method.source?.doc?.deprecated === undefined ? one : other;
    }),
  );
  return candidates.filter((each) => !dropped.includes(each));
}

/** Whether the method's result has a settable property with the name of a field. */
function couldSetProperty(
  scope: Scope,
  owner: FsDeclaration,
  { method, fields }: Candidate,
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
 * What is left of `shorter` once its call without options goes to the named form, which passes `{}`:
 * `Timer(?options)` is `Timer(options)`, and `Timer()` is gone. Undefined if that would lose a call.
 */
function withoutShortCall(
  shorter: FsMember,
  { method, index, fields }: Candidate,
): FsMember[] | undefined {
  const isSameCall =
    (shorter === method || shorter.parameters.length === index) &&
    requiredParameters(shorter).length === index;
  if (!isSameCall || fields.some(({ optional }) => !optional) || method.from?.inherited)
    return undefined;
  if (shorter !== method) return [];
  const parameters = method.parameters.map((each, at) =>
    at <= index ? { ...each, optional: false } : each,
  );
  return [{ ...method, parameters }];
}

function namedOverload({ method, index, fields }: Candidate): FsMember {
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
    losses: [],
    rules: noting(method, "named-options"),
  };
}
