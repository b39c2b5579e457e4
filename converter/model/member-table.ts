// What a caller needs to know of a binding's members. A link table has only its types.
import type { FsCase, FsMember, FsParameter } from "./fs-tree.js";
import type { TsAccess, TsLiteral } from "./ts-tree.js";

/** By the ID of each declaration. */
export type MemberTable = Record<string, TableType>;

export interface TableType {
  members: TableMember[];
  cases?: TableCase[];
  /** The fields that its factory sets by itself: `kind: "circle"`. */
  tags?: [name: string, value: TsLiteral][];
}

export interface TableCase extends Pick<FsCase, "name" | "value"> {
  /** For a member of a TypeScript enum, its name there. */
  key?: string;
}

export interface TableMember extends Pick<
  FsMember,
  "kind" | "name" | "role" | "result" | "firstField"
> {
  /** Its name in JavaScript. Absent for a helper, and for a call or construct signature. */
  key?: string;
  /** Absent for a property or an indexer. */
  action?: "call" | "construct" | "render" | "create" | "copy";
  isStatic?: true;
  access?: TsAccess;
  /** The `placeKey` of its declaration, then of its signature if that is elsewhere. */
  places: string[];
  typeParameters: string[];
  parameters: TableParameter[];
  /** For `on_close`, the strings that the call passes by itself. */
  fixedArguments?: (string | null)[];
}

export interface TableParameter extends Pick<FsParameter, "name" | "type" | "optional" | "rest"> {
  /** Another overload takes an F# array for it. */
  takesArray?: true;
  /** Other overloads take lambdas for it with these fewer arguments. */
  shorterLambdas?: number[];
  /** It has an input type, which converts from an option of `type` too. */
  isInput?: true;
}

export function placeKey({ file, line }: { file: string; line: number }): string {
  return `${file}:${line}`;
}
