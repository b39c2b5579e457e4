/** Every way in which an F# type can say less than its TypeScript type. */
export const lossCatalogue = {
  unresolved: "The type comes from a module or name that could not be found, so it is `obj`.",
} as const;

export type LossKind = keyof typeof lossCatalogue;
