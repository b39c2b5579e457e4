import type ts from "typescript";
import { limits } from "../model/limits.js";
import { type Checker, isThisType } from "./checker/internals.js";
import type { Note } from "../model/rules.js";
import type { TsAccess, TsDeclaration, TsPosition } from "../model/ts-tree.js";

/** The state of reading one package. */
export interface Reader {
  checker: Checker;
  /** The package being bound, or a platform part. */
  ownPackage: string;
  packageOfFile(file: ts.SourceFile): string;
  /** Whether another binding already declares this ID. */
  isLinked(id: string): boolean;
  /** Where each exported symbol lives. */
  exportedNames: Map<ts.Symbol, QualifiedName>;
  /** How to reach each exported value. */
  accesses: Map<ts.Symbol, TsAccess>;
  /** Null while a declaration waits to be read. */
  declarations: Map<string, TsDeclaration | null>;
  /** Waiting reads, by expansionDepth, so that a limit cuts the most remote expansions. */
  requests: (() => void)[][];
  /** Only in a single file: the platform types that are inherited, and so are no stand-ins. */
  inheritedPlatformTypes: Set<ts.Symbol> | undefined;
  /** For each JSX framework in the program, the type of its elements. */
  elementTypes: ts.Symbol[];
  /** The keys of the components that are bound as values of one type. */
  sharedProps: Set<string>;
  warnings: Set<string>;
  /** Kept only for `explain`. */
  notes?: Note[];
}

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
  /** What is left to spend on bounding the type that is being read. */
  budget?: { steps: number };
  /** What `this` is outside results, in a method that repeats one of this base. */
  thisType?: ts.Type;
  /** In a result, a generic function is called and never written, so it can stay generic. */
  isResult?: boolean;
}

export function scopeAt(reader: Reader, position: TsPosition, expansionDepth = 0): Scope {
  return { reader, position, expansionDepth, parameters: new Map(), enclosing: [] };
}

/** F# lets no type parameter hide another, so a repeated name is lengthened. */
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

export function within(scope: Scope, word: string): Scope {
  const { position } = scope;
  return { ...scope, position: { ...position, words: [...position.words, word] } };
}

/** Asks for a declaration once. It is read later, so that recursive types end. */
export function request(
  reader: Reader,
  id: string,
  expansionDepth: number,
  read: () => TsDeclaration,
): void {
  if (reader.declarations.has(id) || reader.isLinked(id)) return;
  reader.declarations.set(id, null);
  (reader.requests[expansionDepth] ??= []).push(() => reader.declarations.set(id, read()));
}

export function drainRequests(reader: Reader): void {
  for (;;) {
    const queue = reader.requests.find((waiting: unknown[] | undefined) => waiting?.length);
    if (!queue) return;
    for (const read of queue.splice(0)) read();
  }
}

/** Whether the checker has done all the computing that one package may ask of it. */
export function isOverInstantiationLimit({ checker }: Reader): boolean {
  return checker.getInstantiationCount() > limits.instantiations;
}
