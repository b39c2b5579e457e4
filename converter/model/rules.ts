/** The mapping rules, as `explain` words them. docs/mapping.md has them at length. */
export const ruleCatalogue = {
  value:
    "An exported value is a static member, since only methods have overloads and optional arguments.",
  import: "Each use imports it, so the binding itself compiles to nothing.",
  global: "It is a global, so nothing is imported.",
  "default-export":
    "Node and bundlers disagree on where a transpiled default export is, so both are tried.",
  template: "Fable would not write this JavaScript by itself, so an `Emit` template does.",
  renamed: "The manifest renames it. JavaScript's name stays in the call.",
  spelled: "F# cannot use its JavaScript name, so it has another.",
  excluded: "The manifest excludes it, or makes its type opaque.",
  copied: "F# cannot inherit it as it is, so it is copied from the base.",
  "keys-not-copied": "A copied method has no overloads for single keys. The base has them.",
  "generic-statics":
    "A static member of a generic type would need type arguments, so a plain type of the same name has it.",

  interface: "An object type is an interface.",
  class: "A class is an imported F# class, which can be constructed, tested for and inherited.",
  inherits: "Its bases are inherited, so their members are not repeated.",
  awaitable: "The class is a promise, so it implements `JS.Promise` and can be awaited.",
  extension: "Members added to another package's type are extension members.",
  abbreviation: "An alias is an abbreviation.",
  "default-arguments": "F# has no default type arguments, so the bare name is a type of its own.",
  "recursive-callback":
    "F# refuses a cyclic abbreviation, so a recursive function type is a delegate.",
  "string-enum": "A union of literals is a `StringEnum`, whose cases compile to the literals.",
  enum: "A set of integers is an F# enum.",
  "imported-enum": "The typings do not give its values, so they are read from the enum's object.",
  "tagged-union": "Objects with a tag are a `TypeScriptTaggedUnion`, and `match` reads the tag.",
  "erased-union":
    "Fable can tell its members apart at run time, so it is an erased union with `match`.",
  "opaque-union": "Fable cannot tell its members apart, so it has casts and no `match`.",
  "maybe-promise":
    "A value or a promise of it is a `MaybePromise`, which can be awaited in either case.",
  "shared-members": "All cases of the union have this member, so the union has it too.",
  "equal-unions": "Another anonymous union has the same members, so the two are one type.",
  "input-type":
    "An argument has a type of its own, which converts from every form that its value may have.",
  "value-first":
    "A value has the type's name, and F# would look for the value's members on the type.",
  hoisted: "F# has no anonymous types, so one is named after its position or its parts.",
  linked: "The type belongs to another binding, which is referenced.",
  embedded: "The type's package has no binding here, so the part that is reached is embedded.",
  mapped: "The manifest maps the type to an existing F# type.",

  evaluated: "The checker evaluates a computed type whose arguments are known.",
  bounded:
    "A type computed from a type parameter has no F# form, so a type that holds all its results stands in.",
  "parameter-kept": "A type parameter is kept where it links two positions or names the result.",
  "parameter-erased":
    "A type parameter that F# cannot have here, or gains nothing from, gives way to its constraint.",
  "parameter-default":
    "No argument would settle the type parameter, so its default or constraint is filled in.",

  number: "`number` is `float`, because arithmetic on `int` truncates.",
  any: "`any` and `unknown` are `obj`. Nothing is lost.",
  void: "`void`, `undefined` and `never` are `unit`.",
  option: "What may be absent is an `option`.",
  "or-null": "`None` is `undefined`, so an input that needs `null` is an `OrNull`.",
  array: "An array is a `ResizeArray`, which Fable compiles to a plain array.",
  "array-like": "An `ArrayLike` input is an `IList`, which takes F# arrays and `ResizeArray`.",
  tuple: "A tuple of fixed length is an F# tuple.",
  dictionary: "An object with only an index signature is a `Dict`.",
  callback: "A function type is a delegate, because an F# function would stay curried.",
  variadic:
    "A delegate would get only the first argument of a rest parameter, so it is a `Variadic`.",
  builtin: "Fable already has a type for this part of the ES library.",

  "read-only": "It is read-only, or an imported name, so it has no setter.",
  called: "Callers call this property and never store a function in it, so it is a method.",
  invoke: "A call signature is `Invoke`, and a construct signature `Create`.",
  indexer: "An index signature is `Item`.",
  virtual: "It has one plain signature, so an F# subclass can override it.",
  optional: "An optional parameter is an optional argument.",
  rest: "A rest parameter is a `ParamArray`.",
  "keyed-overloads":
    "An overload for a string key gets a name of its own, so that each key keeps its types.",
  "more-overloads":
    "A conversion takes no lambda, subtype or `1`, and F# refuses ties, so there are further overloads.",
  "named-options": "An options object is also offered as named arguments.",
  "selecting-option": "A field's value decides the result's type, so the call checks that value.",
  "shorter-lambda":
    "A callback may leave out its last arguments, so shorter delegates have overloads.",
  "template-tag": "It is a template's tag, so it also takes an interpolated string.",
  "open-argument":
    "F# has no covariance, so a type argument that stands for any other is a type parameter.",
  "parameter-settled":
    "No argument settles the type parameter, so an overload has its default or constraint.",
  "module-value": "A module or its default function can be passed as a value, as a plugin is.",
  "explicit-types": "A second form lets the caller name the type arguments.",
  ranked: "`'Fallback` or `fallback` only ranks an overload lower. Calls never give it.",
  "open-result": "F# does not box every result of a lambda, so `'Any` takes whatever it returns.",
  component: "It is a component, so the call compiles to JSX.",
  "prop-union": "The manifest asks for a component's props as a union for `keyValueList`.",
  "constructor-value": "`Constructor` is the class as a value, to pass to what constructs it.",
  factory: "Callers build this type, so `Create` and `With` make the object from named arguments.",
  conversion: "Values convert implicitly, by `op_Implicit`.",
} as const;

export type RuleName = keyof typeof ruleCatalogue;

/** Left on a node by the code that applied the rule. `detail` is where, or on what. */
export interface RuleNote {
  rule: RuleName;
  detail?: string;
}

/** A rule that fired on the symbol with this path, before lowering. */
export interface Note extends RuleNote {
  path: string;
}

/** The node's notes and one more, for the node that replaces it. */
export function noting(node: { rules: RuleNote[] }, rule: RuleName, detail?: string): RuleNote[] {
  return [...node.rules, { rule, detail }];
}
