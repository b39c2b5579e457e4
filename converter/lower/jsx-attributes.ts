// Fable writes the names of props, and constant strings, into JSX without escaping them.
import { expand, headOf } from "./heads.js";
import type { Lowering } from "./lowering.js";
import type { FsParameter, FsType } from "../model/fs-tree.js";
import { argumentsOf, isCore } from "../model/fs-types.js";

const attributeName = /^[\p{L}_$][\p{L}\p{Nd}_$-]*(:[\p{L}_$][\p{L}\p{Nd}_$-]*)?$/u;
/** A quote ends the value. JSX also decodes entities and folds line breaks. */
const changedByJsx = /["\r\n\u2028\u2029]|&#?\w+;/;

/** Whether the prop's name, and each literal that its type offers, can be written as an attribute. */
export function fitsAttribute(lowering: Lowering, { name, type }: FsParameter): boolean {
  return attributeName.test(name) && !offersOddText(lowering, type, new Set());
}

function offersOddText(lowering: Lowering, type: FsType, seen: Set<string>): boolean {
  const plain = expand(lowering, type);
  const inAny = (types: FsType[]): boolean =>
    types.some((each) => offersOddText(lowering, each, seen));
  if (plain.kind !== "named")
    return isCore(plain, "option", "OrNull", "U", "OneOf") && inAny(argumentsOf(plain));
  if (seen.has(plain.id)) return false;
  seen.add(plain.id);
  const { literals = [], enumValues = [], cases = [] } = headOf(lowering, plain.id);
  const isOdd = [...literals, ...enumValues].some((value) => changedByJsx.test(String(value)));
  return isOdd || inAny(cases) || (cases.length > 0 && inAny(plain.args));
}
