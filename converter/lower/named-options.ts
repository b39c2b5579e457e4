// `retry(options: RetryOptions)` can also be called as `retry(attempts = 3)`.
import { limits } from "../limits.js";
import type { TsObject } from "../read/tree.js";
import { fieldParameters, hasArgument, isTag, lambdaOverloads } from "./factories.js";
import { casesOf, expand, familyOf } from "./heads.js";
import type { Lowering } from "./lowering.js";
import { freeName } from "./member-names.js";
import type { FsMember, FsParameter, FsType } from "./tree.js";
import { argumentsOf, isCore, substitute } from "./types.js";
import { unionOverloads } from "./union-overloads.js";

/** The method as it must then be, and its overloads with named options. `result` is what a call gives. */
export function withNamedOptions(
  lowering: Lowering,
  method: FsMember,
  result: FsType,
  siblings: FsMember[],
): [FsMember, FsMember[]] {
  const last = method.parameters.at(-1);
  const named =
    last && !last.rest && method.role === "declared" && !method.from?.inherited
      ? optionsOf(lowering, last.type)
      : [];
  if (named.length === 0) return [method, []];
  const leading = method.parameters.slice(0, -1).map((each, _, all) => {
    const taken = new Set(
      [...named, ...all.filter((other) => other !== each)].map(({ name }) => name),
    );
    return { ...each, optional: false, name: freeName(each.name, taken) };
  });
  const attributes = [{ name: "ParamObject", from: leading.length } as const, ...method.attributes];
  const overload: FsMember = {
    ...method,
    role: "named",
    attributes,
    parameters: [...leading, ...named],
    losses: [],
  };
  const limit = Math.min(3, Math.floor(limits.repeatedFields / named.length / siblings.length));
  const overloads = [
    ...unionOverloads(lowering, overload, limit, leading.length),
    ...lambdaOverloads(lowering, overload, leading.length),
  ];

  // F# reads `Timer(delay = 1)` as `Timer()` followed by setting `delay`, if it can, and silently.
  const hasShorterCall = siblings.some(
    ({ parameters }) =>
      parameters.filter((each) => !each.optional && !each.rest).length <= leading.length,
  );
  const settable = hasShorterCall ? settableNames(lowering, result) : [];
  if (!named.some(({ name }) => settable.includes(name))) return [method, overloads];
  // A constructor can leave its shorter call to the named form, which passes `{}`.
  const constructs = method.from?.kind === "constructor" || method.from?.kind === "construct";
  if (
    !constructs ||
    siblings.length > 1 ||
    method.parameters.filter((each) => each.optional).length > 1 ||
    named.some((each) => !each.optional)
  )
    return [method, []];
  return [
    { ...method, parameters: method.parameters.map((each) => ({ ...each, optional: false })) },
    overloads,
  ];
}

function objectsAmong(lowering: Lowering, types: FsType[]): { source: TsObject; args: FsType[] }[] {
  return types.flatMap((type) => {
    const plain = expand(lowering, type);
    const source = plain.kind === "named" ? lowering.sources.get(plain.id) : undefined;
    return source?.kind === "object" ? [{ source, args: argumentsOf(plain) }] : [];
  });
}

function optionsOf(lowering: Lowering, type: FsType): FsParameter[] {
  const plain = expand(lowering, type);
  const [inner = plain] = isCore(plain, "option", "OrNull") ? argumentsOf(plain) : [];
  const [options, ...others] = objectsAmong(lowering, casesOf(lowering, inner) ?? [inner]).filter(
    ({ source }) => source.fields,
  );
  const fields = (others.length === 0 ? options?.source.fields : undefined) ?? [];
  const isOptions =
    fields.some(({ optional }) => optional) &&
    fields.every((field) => field.optional || (!isTag(field) && hasArgument(field)));
  if (!options || !isOptions || fields.length > limits.repeatedFields) return [];
  return fieldParameters(lowering, fields).map((each) => ({
    ...each,
    type: substitute(each.type, options.source.typeParameters, options.args),
  }));
}

function settableNames(lowering: Lowering, type: FsType): string[] {
  const members = objectsAmong(lowering, familyOf(lowering, type)).flatMap(
    ({ source }) => source.members,
  );
  return members.flatMap((member) =>
    member.kind === "property" && !member.readonly && !member.access
      ? [member.key.renamed ?? member.key.name]
      : [],
  );
}
