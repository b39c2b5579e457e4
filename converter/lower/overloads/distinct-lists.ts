// .NET tells overloads apart by their types alone. Two that differ only in their names need an
// argument that nobody gives.
//
//   Create(open: Action, ?close: U2<…>), Create(close: Action, ?open: U2<…>, ?unused: Never)
import { cached } from "../../../common/collections.js";
import type { FsParameter } from "../../model/fs-tree.js";
import { core, requiredParameters } from "../../model/fs-types.js";
import type { TypeTable } from "../../model/type-info.js";
import { freeName } from "../names/member-names.js";
import { erasedKey } from "../type-queries.js";

/** Gives a list back, with as many unused arguments at `place` as set it apart from the earlier ones. */
export type MakeDistinct = (list: FsParameter[], place: number) => FsParameter[];

/** `fields` are all that a call can name. */
export function distinctLists(types: TypeTable, fields: FsParameter[]): MakeDistinct {
  const keys = new Map<FsParameter, string>();
  const keyOf = (list: FsParameter[]): string =>
    list.map((each) => cached(keys, each, () => erasedKey(types, each.type))).join(";");
  const seen = new Set<string>();
  return (parameters, place) => {
    const list = [...parameters];
    const at = Math.max(place, requiredParameters({ parameters }).length);
    const taken = new Set([...fields, ...list].map(({ name }) => name));
    while (seen.size === seen.add(keyOf(list)).size)
      list.splice(at, 0, { name: freeName("unused", taken), type: core("Never"), optional: true });
    return list;
  };
}
