// .NET tells overloads apart by their types alone. Two that differ only in their names need an
// argument that nobody gives.
//
//   Create(open: Action, ?close: U2<…>), Create(close: Action, ?open: U2<…>, ?unused: Never)
import { cached } from "../../../common/collections.js";
import type { FsParameter, FsType } from "../../model/fs-tree.js";
import { core, requiredParameters } from "../../model/fs-types.js";
import type { TypeTable } from "../../model/type-info.js";
import { freeName } from "../names/member-names.js";
import { erasedKey } from "../type-queries.js";

/** Gives a list back, with an unused argument at `place` if an earlier one has the same types. */
export type MakeDistinct = (list: FsParameter[], place: number) => FsParameter[];

/** `fields` are all that a call can name. */
export function distinctLists(types: TypeTable, fields: FsParameter[]): MakeDistinct {
  const keys = new Map<FsParameter, string>();
  const keyOf = (list: FsParameter[]): string =>
    list.map((each) => cached(keys, each, () => erasedKey(types, each.type))).join(";");
  const counts = new Map<string, number>();
  return (parameters, place) => {
    const key = keyOf(parameters);
    const earlier = counts.get(key) ?? 0;
    counts.set(key, earlier + 1);
    if (earlier === 0) return parameters;
    const taken = new Set([...fields, ...parameters].map(({ name }) => name));
    const unused = { name: freeName("unused", taken), type: markedNever(earlier), optional: true };
    const at = Math.max(place, requiredParameters({ parameters }).length);
    return parameters.toSpliced(at, 0, unused);
  };
}

const digits = [core("bool"), core("int"), core("float"), core("string")];

/** `Never`, `Never<int>`, … `Never<int * bool>`: a number written in types, so that it stays short. */
function markedNever(count: number): FsType {
  if (count === 1) return core("Never");
  const mark = Array.from(
    (count - 1).toString(digits.length),
    (digit) => digits[Number(digit)] ?? [],
  ).flat();
  return core("Never", ...(mark.length > 1 ? [core("tuple", ...mark)] : mark));
}
