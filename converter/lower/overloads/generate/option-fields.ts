// Tells which parameters are options objects, and gives their fields as named arguments.
import { groupBy } from "../../../../common/collections.js";
import type { FsDeclaration, FsParameter, FsType } from "../../../model/fs-tree.js";
import { argumentsOf, presentPart, substitute } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import type { TsField } from "../../../model/ts-tree.js";
import { isTag } from "../../../model/ts-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import { isArgumentName } from "../../names/member-names.js";
import { casesOf, erasedKey, expand } from "../../type-queries.js";

/** The types of a binding, with the declarations of those that are its own. */
export interface Scope {
  types: TypeTable;
  declarations: ReadonlyMap<string, FsDeclaration>;
}

const optionsName = /^(opts?|config|params|props|settings|init)$|options$/i;

/** Leaves out the types that the binding does not declare. */
export function declaredAmong(
  { types, declarations }: Scope,
  list: FsType[],
): { declaration: FsDeclaration; args: FsType[] }[] {
  return list.flatMap((type) => {
    const plain = expand(types, type);
    const declaration = plain.kind === "named" ? declarations.get(plain.id) : undefined;
    return declaration ? [{ declaration, args: argumentsOf(plain) }] : [];
  });
}

/** Empty unless the parameter is an options object, or a union of some that agree on their fields. */
export function optionFields(scope: Scope, parameter: FsParameter): FsParameter[] {
  const { types } = scope;
  const type = presentPart(expand(types, parameter.type));
  const hasOptionsName = optionsName.test(parameter.name);
  const objects = declaredAmong(scope, casesOf(types, type) ?? [type]).filter(
    ({ declaration: { from } }) => from?.fields && areOptions(from.fields, hasOptionsName),
  );
  if (objects.length > 1 && !hasOptionsName) return [];
  const fields = objects.flatMap(({ declaration: { fields = [], typeParameters }, args }) =>
    fields.map((field) => ({ ...field, type: substitute(field.type, typeParameters, args) })),
  );
  const groups = [...groupBy(fields, ({ name }) => name).values()];
  const agree = groups.every(
    (group) => new Set(group.map((field) => erasedKey(types, field.type))).size === 1,
  );
  if (!agree || groups.length > limits.repeatedFields) return [];
  const merged = groups.map((group) => ({
    ...group[0],
    optional: group.length < objects.length || group.some(({ optional }) => optional),
  }));
  return merged.sort((left, right) => Number(left.optional) - Number(right.optional));
}

/** Named arguments must be able to give every field that is required. */
function areOptions(fields: TsField[], hasOptionsName: boolean): boolean {
  return (
    (hasOptionsName || fields.some(({ optional }) => optional)) &&
    fields.length <= limits.repeatedFields &&
    fields.every((field) => field.optional || (isArgumentName(field.name) && !isTag(field)))
  );
}
