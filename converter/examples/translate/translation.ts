// The state of translating one example. Its functions let the files call each other without
// importing each other.
import ts from "../../read/typescript.cjs";
import type { FsType } from "../../model/fs-tree.js";
import type { Checker } from "../../read/checker/internals.js";
import type { FileOwners } from "../../read/names/identity.js";
import type { Api, OwnedMember } from "../api.js";
import type { Code } from "./code.js";

/** What is the same for all of a package's examples. */
export interface Subject {
  api: Api;
  owners: FileOwners;
  /** The binding's ID, and the name of its npm package. */
  id: string;
  prefix: string;
  name: string;
}

export interface Translation extends Subject {
  checker: Checker;
  source: ts.SourceFile;
  /** The IDs of the bindings that the F# names. */
  references: Set<string>;
  /** The IDs of the types that get an `open type`, and the names that are used through those. */
  opened: Set<string>;
  openedNames: Set<string>;
  /** Every name that the example declares, and those that the translation adds. */
  takenNames: Set<string>;
  locals: Map<ts.Symbol, Reference>;
  /** What each variable is first passed as, by this pass over the example and by the one before. */
  uses: Map<ts.Symbol, Expected>;
  earlierUses: ReadonlyMap<ts.Symbol, Expected>;
  /** Inside `async`, the lines that go before the current statement. F# awaits only in a `let!`. */
  awaited?: string[];
  /** Expressions that were translated ahead, such as the `a` of `a?.b`. */
  replaced: Map<ts.Node, Code>;
  expression(node: ts.Expression, expected?: Expected): Code;
  block(statements: readonly ts.Statement[], ending: Ending): string;
}

/** What the signature that an editor shows asks for. */
export interface Expected {
  type?: FsType;
  /** It is an argument of a method, where an integer needs no `.0`. */
  isArgument?: boolean;
  /** It is an optional argument, to which an option can be passed on. */
  isOptional?: boolean;
  /** An overload takes an F# array here. */
  takesArray?: boolean;
  /** Overloads take lambdas here with these fewer arguments. */
  shorterLambdas?: number[];
}

/** What `return` does in a block. Without `result`, the block's value is dropped. */
export interface Ending {
  isAsync: boolean;
  /** Whether nothing follows the block in its function, so that it can return. */
  isLast: boolean;
  result?: Expected;
}

/** What a name or a member access stands for. */
export type Reference =
  | { kind: "value"; code: Code }
  /** A function of the example's own, which is curried. */
  | { kind: "function"; name: string; parameters: (FsType | undefined)[]; result?: FsType }
  /** A class, an enum, a namespace or a module. `from` is the module that it was imported from. */
  | { kind: "container"; symbol: ts.Symbol; name: string; from?: string }
  /** A member of the ES library, such as `String.trim`, that .NET has in another form. */
  | { kind: "built-in"; key: string; receiver?: Code }
  | MembersReference;

/** The F# members for one JavaScript member. There are none if the binding lacks it. */
export interface MembersReference {
  kind: "members";
  key: string;
  members: OwnedMember[];
  /** Writes one of them with its receiver, which may add an `open type`. */
  write: (name: string) => Code;
  from?: string;
}

/** Thrown for what the translator has no F# for. That is no fault of the binding. */
export class Untranslatable extends Error {}

export function giveUp(what: string): never {
  throw new Untranslatable(what);
}

/** `a for-in statement` */
export function giveUpOn({ kind }: ts.Node): never {
  const words = ts.SyntaxKind[kind].replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  return giveUp(`${/^[aeiou]/.test(words) ? "an" : "a"} ${words}`);
}

export function freshName({ takenNames }: Translation, wanted: string): string {
  let name = wanted;
  for (let count = 2; takenNames.has(name); count++) name = `${wanted}${count}`;
  takenNames.add(name);
  return name;
}
