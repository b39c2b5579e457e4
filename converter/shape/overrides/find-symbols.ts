// Finds the nodes of the TypeScript tree by the paths that `api.json` gives them.
import { groupBy } from "../../../common/collections.js";
import { parseSelector, pathOf } from "../../model/names/symbol-paths.js";
import type { TsDeclaration, TsEnum, TsMember, TsObject, TsPackage } from "../../model/ts-tree.js";
import { visitTypes } from "../../model/walk-ts-tree.js";

export type TsCase = TsEnum["cases"][number];

/** All that one path names. */
export interface Symbols {
  types: TsDeclaration[];
  members: { owner: TsObject; member: TsMember }[];
  cases: { owner: TsEnum; member: TsCase }[];
  /** The path itself, if a union without a name is written there. */
  unions: string[];
}

export interface SymbolIndex {
  find: (text: string) => Symbols;
  paths: string[];
}

/**
 * An anonymous type shares its member's path. The path means the member, and `type <path>` the
 * type.
 */
export function indexSymbols({ declarations }: TsPackage): SymbolIndex {
  const types = groupBy(declarations, pathOf);
  const members = groupBy(
    declarations.flatMap((owner) =>
      owner.kind === "object" ? owner.members.map((member) => ({ owner, member })) : [],
    ),
    ({ member }) => pathOf(member),
  );
  const cases = groupBy(
    declarations.flatMap((owner) =>
      owner.kind === "enum" ? owner.cases.map((member) => ({ owner, member })) : [],
    ),
    ({ member }) => pathOf(member),
  );
  const unions = new Set<string>();
  visitTypes(
    declarations,
    (type) => type.kind === "union" && unions.add(type.position.origin.path),
  );

  function find(text: string): Symbols {
    const { path, only } = parseSelector(text);
    const all = only === "members" ? [] : (types.get(path) ?? []);
    const found: Symbols = {
      types: all.filter(({ name }) => name.rank !== "hoisted"),
      members: only === "types" ? [] : (members.get(path) ?? []),
      cases: only === "types" ? [] : (cases.get(path) ?? []),
      unions: [],
    };
    if (only === "members" || !isEmpty(found)) return found;
    return { ...found, types: all, unions: unions.has(path) ? [path] : [] };
  }
  return { find, paths: [...types.keys(), ...members.keys(), ...cases.keys()] };
}

export function isEmpty({ types, members, cases, unions }: Symbols): boolean {
  return types.length + members.length + cases.length + unions.length === 0;
}

/** The same for a member and for its copies in subtypes and mapped types. */
export function declarationKey({ source: { origin, text } }: TsMember): string {
  return `${origin.file}:${origin.line} ${text}`;
}
