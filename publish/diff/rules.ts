/** What a change does to F# callers, the gravest first. `runtime`: they compile, to other JavaScript. */
export const effects = ["breaking", "runtime", "additive", "documentation"] as const;
export type Effect = (typeof effects)[number];

const breaking = {
  unbound: ["No longer bound", "The typings still declare it."],
  removed: ["Removed"],
  renamed: ["Renamed"],
  "required-field": ["New required field", "Code that builds the object has to give it."],
  "required-parameter": ["New required parameter"],
  "parameter-removed": ["Parameter removed"],
  retyped: ["Retyped"],
  "type-parameters": [
    "Type parameters changed",
    "Code that names the type arguments has to follow.",
  ],
  redeclared: [
    "Declared as something else",
    "A method may be a property now, a member static, or a class abstract.",
  ],
  "base-removed": ["Base type removed", "Its members and the upcast are gone."],
  "read-only": ["Now read-only"],
  "parameters-reordered": [
    "Parameters reordered",
    "Arguments by position may compile and mean something else.",
  ],
  "ambiguous-call": ["Old calls are ambiguous", "F# cannot choose between the overloads."],
  "case-added": ["New case", "A `match` on the type is now incomplete."],
  "parameter-renamed": ["Parameter renamed", "Only named arguments break."],
} as const;

const wording = {
  breaking,
  runtime: {
    "import-changed": ["Imported from elsewhere"],
    "call-changed": ["Other JavaScript emitted"],
  },
  additive: {
    bound: ["Now bound"],
    added: ["Added"],
    "overload-added": ["New overload"],
    extended: [
      "Changed compatibly",
      "Old calls compile. An override or an object expression has to follow.",
    ],
    absorbed: [
      "Served by another declaration",
      "A base type or another overload takes the old calls.",
    ],
  },
  documentation: {
    deprecated: ["Deprecated", "Callers get a warning."],
    "not-bound": ["Declared, but not bound"],
    "same-meaning": ["Declared differently, with the same meaning in F#"],
    reworded: ["Documentation reworded"],
  },
} as const satisfies Record<Effect, Record<string, readonly [title: string, consequence?: string]>>;

export type BreakingRule = keyof typeof breaking;
export type Rule = { [E in Effect]: keyof (typeof wording)[E] }[Effect];

export interface RuleFacts {
  effect: Effect;
  /** Lower is graver. */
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
