// Keys that are equal for two methods when .NET sees one signature.
import type { FsMember, FsType } from "../../model/fs-tree.js";
import { compiledType, substitute, variable, variablesOf } from "../../model/fs-types.js";
import type { TypeTable } from "../../model/type-info.js";
import { erasedKey } from "../type-queries.js";

/** Only a conversion can be overloaded by its result, and only an explicit form or a repeat by its type parameters. */
export function signatureKey(types: TypeTable, method: FsMember): string {
  const arity =
    method.role === "explicit" || method.isRepeat ? `<${method.typeParameters.length}>` : "";
  return parametersKey(types, method) + arity;
}

/** The same without the number of type parameters. */
export function parametersKey(types: TypeTable, method: FsMember): string {
  const compiled = method.parameters.map(compiledType);
  if (method.name === "op_Implicit") compiled.push(method.result);
  return `${method.name}(${typeKeys(types, method, compiled).join(";")})`;
}

/** The method's type parameters are numbered as they appear, so `f<'T>('T)` equals `f<'U>('U)`. */
export function typeKeys(types: TypeTable, method: FsMember, list: FsType[]): string[] {
  const own = method.typeParameters.map(({ name }) => name);
  const mentioned = own.length > 0 ? variablesOf(list).filter((name) => own.includes(name)) : [];
  const numbered = mentioned.map((_, index) => variable(`#${index}`));
  return list.map((type) => erasedKey(types, substitute(type, mentioned, numbered)));
}
