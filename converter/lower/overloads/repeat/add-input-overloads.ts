// The overloads for a method's unions multiply, so it may lack some. It is then repeated at the lowest
// rank with input types, which need no multiplying.
//
//   put(key: U2<Buffer, string>, time: U2<float, string>)
//   ->   also put<'Fallback>(key: U2<Buffer, string>, time: NumberOrStringInput)
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsParameter } from "../../../model/fs-tree.js";
import { argumentsOf, isCore, requiredParameters, variablesOf } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { membersOf } from "../../helpers/containers.js";
import { withInputTypes } from "../../helpers/input-types.js";
import type { PassOptions } from "../../pass.js";
import { casesOf, expand, expandsTo } from "../../type-queries.js";
import { lambdaIn } from "../generate/add-field-overloads.js";
import { withFallbackParameter, withFallbackTypeParameter } from "../lower-rank.js";
import { isInferred, mapOverloadSets } from "../overload-sets.js";
import { parametersKey } from "../signature-key.js";

export function addInputOverloads(binding: FsBinding, options: PassOptions): FsBinding {
  return withInputTypes(binding, options, (asInput, types) =>
    mapOverloadSets(binding, (overloads) => {
      if (overloads.some(({ role }) => role === "explicit")) return overloads;
      const added = overloads
        .filter((method) => lacksOverloads(types, method))
        .flatMap((method) => withoutInferred(types, method) ?? [])
        .flatMap((method) => {
          // F# infers no type argument through a conversion.
          const inputs = method.parameters.map((each) =>
            mentionsOwn(method, each) ? each : asInput(each),
          );
          return withLambdas(types, method, inputs).flatMap((list) => rankedForms(method, list));
        });
      if (added.length === 0) return overloads;
      const keys = new Set(overloads.map((method) => parametersKey(types, method)));
      const isNew = (method: FsMember): boolean =>
        keys.size < keys.add(parametersKey(types, method)).size;
      return [...overloads, ...added.filter(isNew)];
    }),
  );
}

function lacksOverloads(types: TypeTable, method: FsMember): boolean {
  const { role, losses, parameters, hasNamesakeSetter, isRepeat } = method;
  if ((role !== "declared" && role !== "keyed") || hasNamesakeSetter || isRepeat) return false;
  return (
    (role === "keyed" && parameters.some((each) => hasUnconvertedCase(types, each))) ||
    losses.includes("overload-limit") ||
    parameters.some((each) => takesArrayOfObjects(types, each))
  );
}

/**
 * A second overload would keep F# from inferring some arguments, such as those of a lambda. So unless
 * the method has variants already, the repeat ends before those. Undefined if it cannot.
 */
function withoutInferred(types: TypeTable, method: FsMember): FsMember | undefined {
  const { kind, parameters, typeParameters } = method;
  const index = parameters.findIndex(
    ({ type }) => expandsTo(types, type, "Func", "Action") || isInferred(types, type),
  );
  if (index < 0 || parameters.some(({ hasPlainOverloads }) => hasPlainOverloads)) return method;
  // One that ranks by a `ParamArray` would still be tried for the longer calls.
  const canEnd = parameters[index]?.optional && kind === "method" && typeParameters.length === 0;
  return canEnd ? { ...method, parameters: parameters.slice(0, index) } : undefined;
}

function mentionsOwn({ typeParameters }: FsMember, { type }: FsParameter): boolean {
  return variablesOf([type]).some((name) => typeParameters.some((each) => each.name === name));
}

/** A form for a key has no other overloads, and neither `1` nor a lambda converts to a union. */
function hasUnconvertedCase(types: TypeTable, { type }: FsParameter): boolean {
  const cases = casesOf(types, type) ?? [];
  return cases.some((each) => isCore(each, "float") || expandsTo(types, each, "Func", "Action"));
}

/** An array of a union has overloads for `string[]`, but none for an array of each object type in it. */
function takesArrayOfObjects(types: TypeTable, { type }: FsParameter): boolean {
  return membersOf(types, type)
    .map((each) => expand(types, each))
    .flatMap((each) => (isCore(each, "ResizeArray") ? argumentsOf(each) : []))
    .flatMap((element) => casesOf(types, element) ?? [])
    .some((each) => each.kind === "named");
}

/** No conversion takes a lambda, so each union with a function is given both ways. */
function withLambdas(types: TypeTable, method: FsMember, inputs: FsParameter[]): FsParameter[][] {
  const lists = method.parameters.reduce<FsParameter[][]>(
    (earlier, parameter, index) => {
      const hasRoom = !parameter.rest && earlier.length * 2 <= limits.unionOverloads;
      const lambdas = hasRoom ? lambdaIn(types, parameter) : [];
      const forms = [
        inputs[index] ?? parameter,
        ...lambdas.map((type) => ({ ...parameter, type })),
      ];
      return forms.flatMap((form) => earlier.map((list) => [...list, form]));
    },
    [[]],
  );
  // A call that leaves a lambda out goes to the form without it.
  return lists.map((list) => {
    const last = list.findLastIndex(
      ({ type }, index) => type !== inputs[index]?.type && expandsTo(types, type, "Func", "Action"),
    );
    return list.map((each, index) => (index <= last ? { ...each, optional: false } : each));
  });
}

function rankedForms(method: FsMember, parameters: FsParameter[]): FsMember[] {
  const firstChanged = parameters.findIndex(
    ({ type }, index) => type !== method.parameters[index]?.type,
  );
  if (firstChanged < 0) return [];
  const form: FsMember = {
    ...method,
    role: "variant",
    isRepeat: true,
    parameters,
    losses: [],
    rules: noting(method, "input-type"),
  };
  if (method.kind === "method" && method.typeParameters.length === 0)
    return [withFallbackTypeParameter(form)];
  // Optional arguments cannot come before a `ParamArray`, so each length has a form.
  const shortest = Math.max(requiredParameters(form).length, firstChanged + 1);
  return parameters.slice(shortest - 1).flatMap((_, extra) => {
    const given = parameters.slice(0, shortest + extra);
    const required = given.map((each) => ({ ...each, optional: false }));
    return withFallbackParameter({ ...form, parameters: required }) ?? [];
  });
}
