import type { FsType } from "../model/fs-tree.js";
import type { Listed } from "../print/list-mappings.js";

export interface TypedPart {
  /** A parameter's name, or `result`. Absent for the type of a property or an alias. */
  name?: string;
  type: FsType;
}

/** The parts of a mapping that TypeScript gives a type. An overload that Bindery adds has none. */
export function typedParts({ member, declaration, case: unionCase }: Listed): TypedPart[] {
  if (unionCase) return unionCase.payload ? [{ type: unionCase.payload }] : [];
  if (!member) return declaration?.positions.map((type) => ({ type })) ?? [];
  if (member.role !== "declared" && member.role !== "keyed") return [];
  if (member.kind === "property" || member.kind === "indexer") return [{ type: member.result }];
  return [
    ...member.parameters.map(({ name, documentedAs = name, type }) => ({
      name: documentedAs,
      type,
    })),
    ...(member.kind === "method" ? [{ name: "result", type: member.result }] : []),
  ];
}
