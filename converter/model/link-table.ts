import type { TsLiteral } from "./ts-tree.js";
import type { FsDeclaration, FsType } from "./fs-tree.js";

/** All that a dependent needs to know about a binding's types. */
export interface LinkTable {
  binding: string;
  types: Record<string, Head & Place>;
}

/** A type of another binding. */
export type LinkedType = Head & Place & { binding: string };

export interface Place {
  module: string[];
  name: string;
}

export interface Nullish {
  null?: boolean;
  undefined?: boolean;
}

/** What lowering asks about a type that it refers to. Its types use `variables`. */
export interface Head {
  kind: FsDeclaration["kind"];
  variables: string[];
  /** Which of TypeScript's type arguments it takes, since an abbreviation must use them all. */
  keptArguments?: number[];
  /** What an abbreviation stands for, without its `nullish`. */
  target?: FsType;
  /** The TypeScript type also admits these. Each use says so in the way that suits its position. */
  nullish?: Nullish;
  /** The non-literal members of a union. */
  cases?: FsType[];
  /** The literal members of a union. */
  literals?: TsLiteral[];
  /** The values of an enum, where the typings give them. */
  enumValues?: TsLiteral[];
  /** What Fable's test for the type looks at, if it has a test that works. */
  test?: string;
  admitsNull?: boolean;
  isStandIn?: boolean;
  /** Whether it is `JSX.Element` wherever it is mentioned, except as a base. */
  isElement?: boolean;
  /** For a type that is only `length` and an index: what any array that it accepts holds. */
  arrayElement?: FsType;
  /** Whether any object is one: it requires nothing, and takes any other key. */
  isOpen?: boolean;
  bases?: FsType[];
  /** The overridable methods of a class: parameter types, then the result. */
  virtuals?: { name: string; types: FsType[] }[];
  /** The types of the shortest call to a class's primary constructor. */
  construction?: FsType[];
  /** For a callable interface, the delegate that can be passed in its place. */
  lambda?: FsType;
}
