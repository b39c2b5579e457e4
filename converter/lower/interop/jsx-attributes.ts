// Fable writes the names of props, and constant strings, into JSX without escaping them.
import type { FsParameter, FsType } from "../../model/fs-tree.js";
import { argumentsOf, isCore } from "../../model/fs-types.js";
import type { TypeTable } from "../../model/type-info.js";
import { expand } from "../type-queries.js";

const attributeName = /^[\p{L}_$][\p{L}\p{Nd}_$-]*(:[\p{L}_$][\p{L}\p{Nd}_$-]*)?$/u;
/** A quote ends the value. JSX also decodes entities and folds line breaks. */
const changedByJsx = /["\r\n\u2028\u2029]|&#?\w+;/;

/** Whether the prop's name, and each literal that its type offers, can be written as an attribute. */
export function fitsAttribute(types: TypeTable, { name, type }: FsParameter): boolean {
  return attributeName.test(name) && !hasUnsafeLiteral(types, type, new Set());
}

function hasUnsafeLiteral(types: TypeTable, type: FsType, seen: Set<string>): boolean {
  const plain = expand(types, type);
  const inAny = (parts: FsType[]): boolean =>
    parts.some((each) => hasUnsafeLiteral(types, each, seen));
  if (plain.kind !== "named")
    return (
      isCore(plain, "option", "OrNull", "U", "OneOf", "MaybePromise") && inAny(argumentsOf(plain))
    );
  if (seen.has(plain.id)) return false;
  seen.add(plain.id);
  const { literals = [], enumValues = [], cases = [] } = types.infoOf(plain.id);
  const isUnsafe = [...literals, ...enumValues].some((value) => changedByJsx.test(String(value)));
  return isUnsafe || inAny(cases) || (cases.length > 0 && inAny(plain.args));
}
