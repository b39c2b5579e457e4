import type ts from "typescript";
import type { Origin } from "../model/origin.js";
import { limits } from "../model/limits.js";
import type { Note } from "../model/rules.js";
import type { TsAccess, TsDeclaration, TsPosition } from "../model/ts-tree.js";
import { type Checker, isThisType } from "./checker/internals.js";
import type { Component } from "./jsx/component.js";

/** The state of reading one package. */
export interface Reader {
  checker: Checker;
  /** The package being bound, or a platform part. */
  ownPackage: string;
  packageOfFile(file: ts.SourceFile): string;
  /** Whether another binding already declares this ID. */
  isLinked(id: string): boolean;
  /** The main name of each exported symbol. Its other exports are synonyms of that one. */
  exportedNames: Map<ts.Symbol, QualifiedName>;
  /** The import or global by which JavaScript reaches each exported value. */
  accesses: Map<ts.Symbol, TsAccess>;
  /** Null while a declaration waits to be read. */
  declarations: Map<string, TsDeclaration | null>;
  /** The declarations that wait to be read, in one queue for each expansion depth. */
  requests: [id: string, request: Request][][];
  /**
   * Only in a single file: the platform types that keep their members, since they are inherited.
   */
  inheritedPlatformTypes: Set<ts.Symbol> | undefined;
  /** For each JSX framework in the program, the type of its elements. */
  elementTypes: ts.Symbol[];
  warnings: Set<string>;
  /** Kept only for `explain`. */
  notes?: Note[];
}

/** A declaration that a type refers to, with what is needed to read it later. */
export type Request =
  | { kind: "named" | "defaults"; symbol: ts.Symbol }
  | { kind: "literal"; node: ts.TypeNode; position: TsPosition }
  | { kind: "computed" | "shared"; type: ts.Type; position: TsPosition; expansionDepth: number }
  | { kind: "component"; type: ts.Type; component: Component; origin: Origin };

export interface QualifiedName {
  module: string[];
  name: string;
  /** As a JavaScript caller would write it. */
  path: string;
}

/** Where in a declaration a type is being read. */
export interface Scope {
  reader: Reader;
  /** The type parameters that F# will have here. Any other is read as its constraint. */
  parameters: ReadonlyMap<ts.Type, string>;
  position: TsPosition;
  /** How many computed types were expanded to get here. */
  expansionDepth: number;
  /** The types being read, outermost first. */
  enclosing: readonly ts.Type[];
  /** The steps that are left for finding an upper bound of the deferred type that is being read. */
  budget?: { steps: number };
  /**
   * In a method that redeclares a base's: that base, which is what `this` means in its parameters.
   */
  thisType?: ts.Type;
  /** In a member: the type that it is read for. */
  receiver?: ts.Type;
  /**
   * A function in a result is only called from F#, never written as a lambda, so it can stay
   * generic.
   */
  isResult?: boolean;
}

export function scopeAt(reader: Reader, position: TsPosition, expansionDepth = 0): Scope {
  return { reader, position, expansionDepth, parameters: new Map(), enclosing: [] };
}

/** F# lets no type parameter hide another, so in `Box<T> { map<T>() }` the second becomes `T_`. */
export function withParameters(scope: Scope, declared: Iterable<[ts.Type, string]>): Scope {
  const parameters = new Map(scope.parameters);
  for (const [parameter, wanted] of declared) {
    let name = wanted.replace(/\$\d+$|[^\p{L}\p{Nd}_]/gu, "").replace(/^(?!\p{L})/u, "T");
    name = name.charAt(0).toUpperCase() + name.slice(1);
    while ([...parameters.values()].includes(name)) name += "_";
    parameters.set(parameter, name);
  }
  return { ...scope, parameters };
}

export function namedParameters(parameters: readonly ts.Type[]): [ts.Type, string][] {
  return parameters.map((each) => [each, isThisType(each) ? "This" : each.symbol.name]);
}

/** One step further into the position: `Options` within `level` names its types `OptionsLevel`. */
export function within(scope: Scope, word: string): Scope {
  const { position } = scope;
  return { ...scope, position: { ...position, words: [...position.words, word] } };
}

/** Whether the checker has done all the computing that one package may ask of it. */
export function isOverInstantiationLimit({ checker }: Reader): boolean {
  return checker.getInstantiationCount() > limits.instantiations;
}
