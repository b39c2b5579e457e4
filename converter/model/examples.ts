// A package's own examples, from its README and its `@example` tags.
import type { Origin } from "./origin.js";

/** Where an example is written. */
export interface ExamplePlace {
  /** A key of `Typings.files`, or the README's path. */
  file: string;
  line: number;
  /** The heading above it, or the name of the declaration that it documents. */
  title: string;
  /** For an `@example`, each declaration that has it in its comment. */
  documents: Omit<Origin, "path">[];
}

/** An example that uses the package and type-checks. It has `fsharp` or else `untranslated`. */
export interface Example extends ExamplePlace {
  /** A digest of its text, by which it is recognised in the next version. */
  id: string;
  /** As the package has it. */
  text: string;
  /** What was checked: the text with the imports and earlier declarations that it relies on. */
  program: string;
  fsharp?: string;
  /** The first thing in it that the translator has no F# for, such as `a generator`. */
  untranslated?: string;
  /** The bindings that the F# names. */
  references: string[];
}

/** An example once the compiler has seen it. It compiles if it has `fsharp` and no `error`. */
export interface CheckedExample extends Example {
  error?: ExampleError;
  hasWarnings?: boolean;
}

export interface ExampleError {
  /** The compiler's own, such as `FS0041`. */
  code: string;
  message: string;
  /** The line of F# that it points at. */
  source?: string;
}

/** One entry of `examples.json`. */
export interface CompiledExample {
  id: string;
  /** `README.md`, or the path of a typings file in its package. */
  file: string;
  title: string;
  /** Set on up to three, which the binding's README shows. */
  isShown?: boolean;
  /** The other bindings that it names. */
  references: string[];
  fsharp: string;
}

/** An example that compiled with the published binding, and does not with the new one. */
export interface LostExample extends CompiledExample {
  reason: string;
}

export function compiles<T extends CheckedExample>(example: T): example is T & { fsharp: string } {
  return example.fsharp !== undefined && example.error === undefined;
}
