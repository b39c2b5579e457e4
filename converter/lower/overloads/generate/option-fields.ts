// Tells which parameters are options objects, and gives their fields as named arguments.
import { groupBy } from "../../../../common/collections.js";
import type { FsDeclaration, FsParameter, FsType } from "../../../model/fs-tree.js";
import { argumentsOf, core, presentPart, substitute } from "../../../model/fs-types.js";
import type { TsField, TsLiteral } from "../../../model/ts-tree.js";
import { isTag } from "../../../model/ts-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import { isArgumentName, isPatternName } from "../../names/member-names.js";
import { primitiveName } from "../../translate/unions/literals.js";
import { casesOf, erasedKey, expand } from "../../type-queries.js";

/** The types of a binding, with the declarations of those that are its own. */
export interface Scope {
  types: TypeTable;
  declarations: ReadonlyMap<string, FsDeclaration>;
}

/** A named argument. `literal` is the one value that TypeScript allows it, as in `detailed: true`. */
export type Option = FsParameter & { literal?: TsLiteral };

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

/**
 * The fields of each options object that the parameter takes. An object with a required literal, such
 * as `kind: "circle"`, counts only `withLiterals`.
 */
export function optionObjects(
  scope: Scope,
  parameter: FsParameter,
  withLiterals: boolean,
): Option[][] {
  const { types } = scope;
  const type = presentPart(expand(types, parameter.type));
  const hasOptionsName = optionsName.test(parameter.name);
  const objects = declaredAmong(scope, casesOf(types, type) ?? [type]).filter(
    ({ declaration: { from } }) =>
      from?.fields && areOptions(from.fields, hasOptionsName, withLiterals),
  );
  // Without such a name, objects with different fields are different things, as a tree's nodes are.
  const shapes = objects.map(({ declaration: { fields = [] } }) =>
    fields
      .map(({ name }) => name)
      .sort()
      .join(),
  );
  if (new Set(shapes).size > 1 && !hasOptionsName) return [];
  return objects.map(({ declaration: { fields = [], typeParameters, from }, args }) => {
    const literals = new Map(
      from?.fields?.flatMap(({ name, type }) =>
        type.kind === "literal" ? [[name, type.value]] : [],
      ),
    );
    const tags = (from?.fields ?? [])
      .filter(isTag)
      .map(({ name, type }): FsParameter => ({ name, type: core(primitiveName(type.value)) }));
    return [...tags, ...fields].map((field) => ({
      ...field,
      type: substitute(field.type, typeParameters, args),
      literal: literals.get(field.name),
    }));
  });
}

/** One list for a union of options objects. Empty unless they agree on the types of their fields. */
export function mergeOptions(types: TypeTable, objects: Option[][]): Option[] {
  const groups = [...groupBy(objects.flat(), ({ name }) => name).values()];
  const agree = groups.every(
    (group) => new Set(group.map((field) => erasedKey(types, field.type))).size === 1,
  );
  if (!agree) return [];
  const merged = groups.map(([first, ...others]) => ({
    ...first,
    optional:
      others.length + 1 < objects.length || [first, ...others].some(({ optional }) => optional),
    literal: others.every(({ literal }) => literal === first.literal) ? first.literal : undefined,
  }));
  return merged.sort((left, right) => Number(left.optional) - Number(right.optional));
}

/** Named arguments must be able to give every field that is required. */
function areOptions(fields: TsField[], hasOptionsName: boolean, withLiterals: boolean): boolean {
  return (
    (hasOptionsName || fields.some(({ optional }) => optional)) &&
    fields.every(
      (field) =>
        field.optional ||
        (isArgumentName(field.name) &&
          (!isTag(field) || (withLiterals && !isPatternName(field.name)))),
    )
  );
}
