// F# has no covariance, so a container of a union's member is no container of the union.
//
//   Dict<U2<float, string>>   ->   also Dict<float>, Dict<string>, and Dict<obj> from `Dict.From`
import { uniqueBy } from "../../../common/collections.js";
import type { FsType } from "../../model/fs-tree.js";
import { argumentsOf, core, isCore, presentPart } from "../../model/fs-types.js";
import type { TypeTable } from "../../model/type-info.js";
import { casesOf, erasedKey, expand, isWidest, partsOf, withNestedCases } from "../type-queries.js";

/** The type, then each member of it. An optional value may also be given plainly. */
export function membersOf(types: TypeTable, type: FsType): FsType[] {
  const present = presentPart(expand(types, type));
  const all = [type, present, ...withNestedCases(types, casesOf(types, present) ?? [])];
  return uniqueBy(all, (each) => erasedKey(types, each));
}

/** The dictionaries that can stand for a `Dict`, or for an interface that takes any key. */
export function dictionariesFor(types: TypeTable, type: FsType): FsType[] {
  const plain = expand(types, type);
  const [value] = isCore(plain, "Dict")
    ? argumentsOf(plain)
    : (partsOf(types, plain, ({ otherValues }) => otherValues && [otherValues]) ?? []);
  if (!value) return [];
  const members = membersOf(types, value);
  const isMixed = !!casesOf(types, presentPart(expand(types, value))) || isFamily(types, value);
  const all = [...members, ...(isMixed ? [core("obj")] : [])];
  return uniqueBy(all, (each) => erasedKey(types, each)).map((each) => core("Dict", each));
}

/** `Rule<any>`, or a union with it, stands for many F# types, and no one of them holds the others. */
export function isFamily(types: TypeTable, type: FsType): boolean {
  return [type, ...(casesOf(types, type) ?? [])]
    .map((each) => expand(types, each))
    .some((plain) => plain.kind === "named" && plain.args.some((each) => isWidest(types, each)));
}
