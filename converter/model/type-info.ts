import type { FsDeclaration, FsType } from "./fs-tree.js";
import type { TsLiteral } from "./ts-tree.js";

/** Looks up any type that a binding mentions, its own or another binding's. */
export interface TypeTable {
  infoOf(id: string): TypeInfo;
  /** Whether it is one of this package's aliases that mention themselves. Those are never expanded. */
  isRecursive(id: string): boolean;
}

export interface Nullish {
  null?: boolean;
  undefined?: boolean;
}

/** What code that mentions a type must know of it. The types in here are written in `variables`. */
export interface TypeInfo {
  kind: FsDeclaration["kind"];
  /** The names of its type parameters. */
  variables: string[];
  /** Which of TypeScript's type arguments it takes, since an abbreviation must use them all. */
  keptArguments?: number[];
  /** What an abbreviation stands for, without its `nullish`. */
  target?: FsType;
  /** Whether the TypeScript type includes `null` or `undefined`. Each mention adds them back. */
  nullish?: Nullish;
  /** The members of a union that are not literals. */
  cases?: FsType[];
  /** The members of a union that are literals. */
  literals?: TsLiteral[];
  /** The values of an enum, where the typings give them. */
  enumValues?: TsLiteral[];
  /** How Fable recognises a value of it at run time, such as `string`. Absent if it cannot. */
  test?: string;
  admitsNull?: boolean;
  /** An empty interface in place of a platform type, in a single file. */
  isStandIn?: boolean;
  /** Whether it is `JSX.Element` wherever it is mentioned, except as a base. */
  isElement?: boolean;
  /** For a type that is only `length` and an index, such as `ArrayLike<T>`: its element. */
  arrayElement?: FsType;
  /** Whether any object is a value of it: it requires no member, and takes any key. */
  isOpen?: boolean;
  /** For a type that requires nothing and takes any key: the type of the values under those keys. */
  otherValues?: FsType;
  /** For a field's input type, the members of the union that it stands for. */
  inputMembers?: FsType[];
  bases?: FsType[];
  /** In a link table, the overridable methods of a class: parameter types, then the result. */
  virtuals?: VirtualMethod[];
  /** In a link table, the argument types of the shortest call to a class's primary constructor. */
  construction?: FsType[];
  /** For a callable interface, the delegate that can be passed in its place. */
  lambda?: FsType;
  /** For an interface, the platform's class that can be passed in its place. */
  platformClass?: FsType;
}

export interface VirtualMethod {
  name: string;
  types: FsType[];
}
