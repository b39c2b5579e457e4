// Everything that an example can call: the binding, its dependencies and the platform.
import { cached, groupBy } from "../../common/collections.js";
import { selfAndAncestors } from "../lower/type-queries.js";
import type { FsType } from "../model/fs-tree.js";
import { substitute } from "../model/fs-types.js";
import { joinLinks, type LinkedType, type LinkTable } from "../model/link-table.js";
import type { MemberTable, TableMember, TableType } from "../model/member-table.js";
import type { TypeTable } from "../model/type-info.js";

export interface BindingTables {
  links: LinkTable;
  members: MemberTable;
}

export interface OwnedMember extends TableMember {
  /** The ID of the type that has it. */
  owner: string;
}

export interface Api extends TypeTable {
  typeNamed(id: string): LinkedType | undefined;
  contentsOf(id: string): TableType;
  /** The members declared at one of these places, each a `placeKey`. */
  membersAt(places: string[]): OwnedMember[];
  /** A type's own and inherited members, with its type arguments filled in. */
  membersOf(type: FsType, isWanted: (member: TableMember) => boolean): OwnedMember[];
}

/** The platform's tables serve many packages, so each table is indexed once. */
const indexes = new WeakMap<MemberTable, Map<string, { owner: string; member: TableMember }[]>>();

function indexOf(table: MemberTable): Map<string, { owner: string; member: TableMember }[]> {
  return cached(indexes, table, () => {
    const placed = Object.entries(table).flatMap(([owner, { members }]) =>
      members.flatMap((member) => member.places.map((place) => ({ place, owner, member }))),
    );
    return groupBy(placed, ({ place }) => place);
  });
}

/** Where two bindings have one type, the first has it. */
export function joinTables(tables: BindingTables[]): Api {
  const linked = joinLinks(tables.map(({ links }) => links));
  const api: Api = {
    typeNamed: (id) => linked.get(id),
    // A type that the manifest maps to an existing F# type is in no table.
    infoOf: (id) => linked.get(id) ?? { kind: "interface", variables: [] },
    isRecursive: () => false,
    contentsOf: (id) => tables.find(({ members }) => members[id])?.members[id] ?? { members: [] },
    membersAt: (places) =>
      tables
        .flatMap(({ members }) => places.flatMap((place) => indexOf(members).get(place) ?? []))
        .map(({ owner, member }) => ({ ...member, owner })),
    membersOf: (type, isWanted) =>
      selfAndAncestors(api, type).flatMap((each) => {
        if (each.kind !== "named") return [];
        const { variables } = api.infoOf(each.id);
        const fill = (part: FsType): FsType => substitute(part, variables, each.args);
        const wanted = api.contentsOf(each.id).members.filter(isWanted);
        return wanted.map((member) => ({
          ...member,
          owner: each.id,
          parameters: member.parameters.map((one) => ({ ...one, type: fill(one.type) })),
          result: fill(member.result),
        }));
      }),
  };
  return api;
}
