// Which parameters are option objects, and the named arguments that they come to.
import { groupBy } from "../../common/collections.js";
import { limits } from "../model/limits.js";
import type { TsField, TsObject } from "../model/ts-tree.js";
import { fieldParameters, hasArgument, isTag } from "./factories.js";
import { casesOf, erasedKey, expand } from "./heads.js";
import type { Lowering } from "./lowering.js";
import type { FsParameter, FsType } from "../model/fs-tree.js";
import { argumentsOf, presentPart, substitute } from "../model/fs-types.js";

const optionsName = /^(opts?|config|params|props|settings|init)$|options$/i;

export function objectsAmong(
  lowering: Lowering,
  types: FsType[],
): { source: TsObject; args: FsType[] }[] {
  return types.flatMap((type) => {
    const plain = expand(lowering, type);
    const source = plain.kind === "named" ? lowering.sources.get(plain.id) : undefined;
    return source?.kind === "object" ? [{ source, args: argumentsOf(plain) }] : [];
  });
}

/** Empty unless the parameter is an option object, or a union of some that agree on their fields. */
export function optionsOf(lowering: Lowering, parameter: FsParameter): FsParameter[] {
  const plain = expand(lowering, parameter.type);
  const inner = presentPart(plain);
  const isNamedSo = optionsName.test(parameter.name);
  const objects = objectsAmong(lowering, casesOf(lowering, inner) ?? [inner]).filter(
    ({ source: { fields } }) => fields && areOptions(fields, isNamedSo),
  );
  if (objects.length > 1 && !isNamedSo) return [];
  const all = objects.flatMap(({ source, args }) =>
    fieldParameters(lowering, source.fields ?? []).map((each) => ({
      ...each,
      type: substitute(each.type, source.typeParameters, args),
    })),
  );
  const groups = [...groupBy(all, ({ name }) => name).values()];
  const agree = groups.every(
    (group) => new Set(group.map(({ type }) => erasedKey(lowering, type))).size === 1,
  );
  if (!agree || groups.length > limits.repeatedFields) return [];
  const merged = groups.map((group) => ({
    ...group[0],
    optional: group.length < objects.length || group.some(({ optional }) => optional),
  }));
  return merged.sort((left, right) => Number(left.optional) - Number(right.optional));
}

function areOptions(fields: TsField[], isNamedSo: boolean): boolean {
  return (
    (isNamedSo || fields.some(({ optional }) => optional)) &&
    fields.length <= limits.repeatedFields &&
    fields.every((field) => field.optional || (!isTag(field) && hasArgument(field)))
  );
}
