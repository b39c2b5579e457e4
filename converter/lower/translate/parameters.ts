// The parameters of a method, and an object's fields as named arguments.
import { cached } from "../../../common/collections.js";
import type { FsParameter, FsType } from "../../model/fs-tree.js";
import { core } from "../../model/fs-types.js";
import type { TsField, TsParameter, TsType } from "../../model/ts-tree.js";
import { isArgumentName, isPatternName, parameterName } from "../names/member-names.js";
import { admitsNull, expand, expandsTo } from "../type-queries.js";
import { addNullish } from "./nullish.js";
import type { Translator } from "./translator.js";
import { translateNullable, translateType } from "./types.js";

/** Comes first in a member whose key is a symbol of the package. */
export const symbolParameter: FsParameter = { name: "symbol", type: core("Symbol") };

export function translateParameters(
  translator: Translator,
  parameters: TsParameter[],
  takesSymbol: boolean,
): FsParameter[] {
  const leading = takesSymbol ? [symbolParameter] : [];
  const taken = new Set(leading.map(({ name }) => name));
  const translated = parameters.map(({ name, type, optional, rest }) => ({
    name: parameterName(name, taken),
    type: (optional ? translateOptional : translateRequired)(translator, asParameter(type)),
    optional,
    rest,
    documentedAs: name,
  }));
  return [...leading, ...translated];
}

/** Nobody reads a parameter, so its union needs no type of its own to show its members. */
function asParameter(type: TsType): TsType {
  return type.kind === "union" ? { ...type, isParameter: true } : type;
}

/** `name: string | null | undefined` is `name: string`, so that a plain value needs no `Some`. */
function translateRequired(translator: Translator, type: TsType): FsType {
  const nullable = translateNullable(translator, type, "in");
  const plain = expand(translator, nullable.type);
  const hasNull =
    plain.kind === "named" ? translator.infoOf(plain.id).admitsNull : admitsNull(translator, plain);
  return nullable.null && hasNull ? nullable.type : addNullish(translator, nullable, "in");
}

/** `limit?: number | undefined` is `?limit: float`: leaving the argument out sends `undefined`. */
export function translateOptional(translator: Translator, type: TsType): FsType {
  const nullable = translateNullable(translator, type, "in");
  return expandsTo(translator, nullable.type, "float", "bool")
    ? addNullish(translator, { ...nullable, undefined: false }, "in")
    : nullable.type;
}

/** Required ones come first. A field whose key F# cannot write has no argument. */
export function translateFields(translator: Translator, fields: readonly TsField[]): FsParameter[] {
  const parameters = fields
    .filter(({ name }) => isArgumentName(name))
    .map(({ name, type, ...field }) => {
      // F# would take a required parameter `Error` for a pattern, but not `?Error`.
      const optional =
        field.optional ||
        isPatternName(name) ||
        !!translateNullable(translator, type, "in").undefined;
      const translated = optional
        ? cached(translator.optionalFields, type, () => translateOptional(translator, type))
        : translateType(translator, type, "in");
      return { name, optional, type: translated, isBorrowed: field.isBorrowed };
    })
    .filter(({ type }) => !expandsTo(translator, type, "unit"));
  return [
    ...parameters.filter(({ optional }) => !optional),
    ...parameters.filter(({ optional }) => optional),
  ];
}
