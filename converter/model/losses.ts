/** Every way in which an F# type can say less than its TypeScript type. */
export const lossCatalogue = {
  unresolved: "The type comes from a module or name that was not found, so it is `obj`.",
  unreadable: "The TypeScript checker failed on the declaration, so it is `obj` or left out.",
  "any-object": "`object`, `{}` and `Object` have no members to bind, so they are `obj`.",
  "only-null": "The only value is `null`, which has no F# type of its own, so it is `obj`.",
  "computed-type": "A type computed from a type parameter has no useful bound, so it is `obj`.",
  "stand-in": "A platform type is an empty interface, because a single file has no platform.",
  "expansion-limit": "Computed types nest past the limit, so this is the source type or `obj`.",
  "bounded-type": "A type computed from a type parameter is replaced by its bound or branches.",
  "literal-widened": "A literal, template or branded type is widened to its primitive.",
  "tuple-widened": "A tuple of variable length, or with fewer than two elements, is an array.",
  "jsx-element": "A framework's element type is `JSX.Element`, without type arguments or cases.",
  "any-function": "`Function` has no signature, so it is `System.Delegate`.",
  "generic-erased": "A type parameter is replaced by its constraint or default.",
  "constraint-dropped": "A type parameter is kept without its constraint.",
  "callback-narrowed": "A callback has more parameters than a delegate takes.",
  "overload-collapsed": "Overloads that F# cannot tell apart are bound as the first of them.",
  "overload-limit": "Some union parameters or event names get no overloads of their own.",
  "factory-limit": "`Create` leaves out some optional members. Set them on the result.",
  "omitted-member-kept": "A large base type is inherited whole, with members that are omitted.",
  "inheritance-dropped": "F# refuses a base type, so its members are not inherited.",
  rejected: "The F# compiler rejected what was made of it, so it is left out or `obj`.",
  "missing-export": "The typings promise an export that the package's JavaScript lacks.",
} as const;

export type LossKind = keyof typeof lossCatalogue;
