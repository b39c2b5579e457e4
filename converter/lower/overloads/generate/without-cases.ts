import type { FsType } from "../../../model/fs-tree.js";
import { core } from "../../../model/fs-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import { casesOf, erasedKey, expandsTo } from "../../type-queries.js";

/** What is left of an anonymous union. Undefined if it is none, or if no case or every case is taken. */
export function withoutCases(types: TypeTable, union: FsType, taken: FsType[]): FsType | undefined {
  if (!expandsTo(types, union, "U", "OneOf")) return undefined;
  const keys = taken.map((each) => erasedKey(types, each));
  const cases = casesOf(types, union) ?? [];
  const left = cases.filter((each) => !keys.includes(erasedKey(types, each)));
  if (left.length === cases.length) return undefined;
  return left.length > 1 ? core("OneOf", ...left) : left[0];
}
