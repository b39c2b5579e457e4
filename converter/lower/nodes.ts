// Makes nodes of the F# tree, with every part empty that the caller does not give.
import type { FsDeclaration, FsMember, FsParameter } from "../model/fs-tree.js";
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

/**
 * The fields of an overload that requires one of them. It cannot take a call without fields, so it
 * need not be split as its named form was.
 */
export function fieldsToVary({ parameters, firstField, splitFrom }: FsMember): FsParameter[] {
  return parameters
    .slice(firstField)
    .map((each) => (splitFrom ? { ...each, optional: true } : each));
}

/** The first part of a split form has all the fields, so the others need no overloads of their own. */
export function isLaterPart({ parameters, firstField = 0, splitFrom = [] }: FsMember): boolean {
  return splitFrom.length > parameters.length - firstField;
}
