/**
 * What a change does to F# callers, the most severe first. An `unusual` one breaks only code that
 * few people write. With `runtime`, their code still compiles, but to other JavaScript.
 */
export const effects = ["breaking", "unusual", "runtime", "additive", "documentation"] as const;
export type Effect = (typeof effects)[number];

// Each rule has its title in a report, and perhaps a sentence on what it means for callers. The
// examples are changes to the TypeScript.
const breaking = {
  // `pkg/extra` is no longer in the package's `exports`.
  "entry-removed": ["Entry point removed"],
  // The manifest now lists `dep`, whose types were embedded.
  moved: [
    "Types moved to another binding",
    "Code that names them has to use that binding's namespace.",
  ],
  // `f()` is still declared, but the manifest now excludes it.
  unbound: ["No longer bound", "The typings still declare it."],
  // `f(); g()` → `f()`
  removed: ["Removed"],
  // `parse(text)` → `parseText(text)`
  renamed: ["Renamed"],
  // `{ a?: string }` → `{ a?: string; b: number }`
  "required-field": ["New required field", "Code that builds the object has to give it."],
  // `f(a)` → `f(a, b)`
  "required-parameter": ["New required parameter"],
  // `f(a, b?)` → `f(a)`
  "parameter-removed": ["Parameter removed"],
  // `f(): string` → `f(): number`
  retyped: ["Retyped"],
  // `Box` → `Box<T>`
  "type-parameters": [
    "Type parameters changed",
    "Code that names the type arguments has to follow.",
  ],
  // `size(): number` → `size: number`
  redeclared: [
    "Declared as something else",
    "A method may be a property now, a member static, or a class abstract.",
  ],
  // `class Circle extends Shape` → `class Circle`
  "base-removed": ["Base type removed", "Its members and the upcast are gone."],
  // `size: number` → `readonly size: number`
  "read-only": ["Now read-only"],
  // `f(from, to)` → `f(to, from)`
  "parameters-reordered": [
    "Parameters reordered",
    "Arguments by position may compile and mean something else.",
  ],
  // `on(f: (x: string) => void)` gains the overload `on(f: (x: number) => void)`.
  "ambiguous-call": ["Old calls are ambiguous", "F# cannot choose between the overloads."],
  // `"a" | "b"` → `"a" | "b" | "c"`
  "case-added": ["New case", "A `match` on the type is now incomplete."],
  // `f(path?)` → `f(file?)`
  "optional-renamed": ["Optional parameter renamed", "Calls that name it break."],
  // `f(options: Options)` → `f(options: Options, last: string)` also ends `f(?a, ?b)`.
  "form-removed": [
    "One way to call it is gone",
    "The declaration is still bound, without a form that Bindery had added.",
  ],
} as const;

const unusual = {
  // `f(path)` → `f(file)`
  "parameter-renamed": ["Required parameter renamed", "Only calls that name it break."],
  // `f(a?: A); f(b?: B)` → `f(a?: A); f(b: B)`
  "option-refused": [
    "Parameter no longer takes an option",
    "Calls that give it or leave it out still compile. `?name = option` does not.",
  ],
  // `f(a: string, options: { test?: boolean | (() => boolean) })`, and `a` takes a `Date` too.
  "delegate-tied": [
    "A delegate for an option fits two overloads",
    "Calls that give a lambda still compile. One that gives a `Func` or an `Action` has to wrap it in a lambda.",
  ],
  // `/** @internal */ _free: number` goes.
  "internal-changed": ["Internal declaration changed", "It was marked `@internal`."],
  // `Timer { stop() }` → `Timer { stop(); pause() }`, where only `start()` gives a `Timer`.
  "received-extended": [
    "New member of a type that callers only receive",
    "Only code that fakes one with `Create` has to give it.",
  ],
  // `type Draft<T> = { [K in keyof T]: T[K] }` becomes a conditional type, and no signature has it.
  "type-function-changed": [
    "Computed type changed",
    "No signature takes or gives it, so only code that names it breaks.",
  ],
  // `fill(tone: "a" | "b")` → `fill(tone: "a" | "b" | "c")`
  "passed-extended": [
    "New case of a type that callers only pass",
    "Only a `match` on it breaks, or code that spells the union's type.",
  ],
} as const;

const wording = {
  breaking,
  unusual,
  runtime: {
    // `f` is imported from `pkg/lib` instead of `pkg`.
    "import-changed": ["Imported from elsewhere"],
    // `enum Level { High = 2 }` → `enum Level { High = 5 }`
    "call-changed": ["Other JavaScript emitted"],
  },
  additive: {
    // The package's `exports` gains `pkg/extra`.
    "entry-added": ["New entry point"],
    // The manifest no longer excludes `f()`.
    bound: ["Now bound"],
    // `f(o: Pick<O, "a">)` → `f(o: Pick<O, "a" | "b">)`
    "name-kept": [
      "Generated name changed",
      "The old one still compiles, with a warning, until the next major.",
    ],
    // `f()` → `f(); g()`
    added: ["Added"],
    // `f(x: string)` → `f(x: string); f(x: boolean)`
    "overload-added": ["New overload"],
    // `f(a)` → `f(a, b?)`
    extended: ["Changed compatibly", "Old calls compile."],
    // `go()` moves from a class to its base class.
    absorbed: [
      "Served by another declaration",
      "A base type or another overload takes the old calls.",
    ],
  },
  documentation: {
    // `f()` gains `@deprecated`.
    deprecated: ["Deprecated", "Callers get a warning."],
    // `g()` is new, and the manifest excludes it.
    "not-bound": ["Declared, but not bound"],
    // `f(id: string)` → `f(id: Id)`, with `type Id = string`
    "same-meaning": ["Declared differently, with the same meaning in F#"],
    // Only the doc comment of `f()` differs.
    reworded: ["Documentation reworded"],
  },
} as const satisfies Record<Effect, Record<string, readonly [title: string, consequence?: string]>>;

/** The rules under which some old code fails. */
export type BreakingRule = keyof typeof breaking | keyof typeof unusual;
export type Rule = { [E in Effect]: keyof (typeof wording)[E] }[Effect];

export interface RuleFacts {
  effect: Effect;
  /** Lower is more severe. */
  rank: number;
  title: string;
  consequence?: string;
}

export const rules = Object.fromEntries(
  effects
    .flatMap((effect) =>
      Object.entries<readonly [string, string?]>(wording[effect]).map(
        ([rule, [title, consequence]]) => ({ rule, effect, title, consequence }),
      ),
    )
    .map(({ rule, ...facts }, rank) => [rule, { ...facts, rank }]),
) as Record<Rule, RuleFacts>;

/** Whether some old code fails under the rule, be it only unusual code. */
export function breaksCode(rule: Rule): boolean {
  return ["breaking", "unusual"].includes(rules[rule].effect);
}
