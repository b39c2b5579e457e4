import type { TsDeclaration, TsMember } from "../model/ts-tree.js";
import type { Head } from "../model/link-table.js";
import type { FsDeclaration, FsMember } from "../model/fs-tree.js";

/** The state of lowering one package. */
export interface Lowering {
  sources: ReadonlyMap<string, TsDeclaration>;
  linked: ReadonlyMap<string, Head>;
  heads: Map<string, Head>;
  declarations: Map<string, FsDeclaration>;
  /** Aliases that must be nominal types, because F# refuses a cyclic abbreviation. */
  recursive: ReadonlySet<string>;
  /** Members that need no F# member, because one with the same signature is there or inherited. */
  covered: Set<TsMember>;
}

/** `in` is a value that F# hands to JavaScript, `out` one that it receives. */
export type Direction = "in" | "out";

export function declare(
  heading: Pick<
    FsDeclaration,
    "id" | "kind" | "wantedName" | "typeParameters" | "source" | "exported"
  >,
  body: Partial<FsDeclaration>,
): FsDeclaration {
  return {
    attributes: [],
    bases: [],
    cases: [],
    members: [],
    positions: [],
    losses: [],
    ...heading,
    ...body,
  };
}

export function headingOf(
  source: TsDeclaration,
): Pick<FsDeclaration, "id" | "wantedName" | "typeParameters" | "source" | "exported"> {
  const { id, name, typeParameters, exported } = source;
  return { id, wantedName: name, typeParameters, source: source.source, exported };
}

/** A member that TypeScript does not declare, such as a factory or a conversion. */
export function helper(member: Pick<FsMember, "name" | "result"> & Partial<FsMember>): FsMember {
  return {
    kind: "method",
    form: "static",
    attributes: [],
    typeParameters: [],
    parameters: [],
    role: "helper",
    losses: [],
    ...member,
  };
}
