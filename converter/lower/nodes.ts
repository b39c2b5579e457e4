// Makes nodes of the F# tree, with every part empty that the caller does not give.
import type { FsDeclaration, FsMember } from "../model/fs-tree.js";
import type { TsDeclaration } from "../model/ts-tree.js";

/** What identifies a declaration, whatever kind of F# type it becomes. */
export type Heading = Pick<
  FsDeclaration,
  "id" | "wantedName" | "typeParameters" | "source" | "exported"
>;

export function headingOf({ id, name, typeParameters, source, exported }: TsDeclaration): Heading {
  return { id, wantedName: name, typeParameters, source, exported };
}

export function makeDeclaration(
  heading: Heading,
  body: Pick<FsDeclaration, "kind"> & Partial<FsDeclaration>,
): FsDeclaration {
  const hoisted = heading.wantedName.rank === "hoisted" ? [{ rule: "hoisted" } as const] : [];
  return {
    attributes: [],
    bases: [],
    cases: [],
    members: [],
    covered: [],
    positions: [],
    losses: [],
    ...heading,
    ...body,
    rules: [...(body.rules ?? []), ...hoisted],
  };
}

/** By default a static method that TypeScript does not declare. */
export function makeMember(parts: Pick<FsMember, "name" | "result"> & Partial<FsMember>): FsMember {
  return {
    kind: "method",
    form: "static",
    attributes: [],
    typeParameters: [],
    parameters: [],
    role: "helper",
    losses: [],
    rules: [],
    ...parts,
  };
}

/** Whether it is the factory `With`, whose fields follow the object that it copies. */
export function isCopy({ role, firstField }: FsMember): boolean {
  return role === "helper" && firstField === 1;
}
