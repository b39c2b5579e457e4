// JavaScript that both the support types and the generated ones put in `Emit`.

/** By the kind of value that each recognises. */
export const jsTests: Record<string, string> = {
  string: '(typeof $0 === "string")',
  number: '(typeof $0 === "number")',
  boolean: '(typeof $0 === "boolean")',
  bigint: '(typeof $0 === "bigint")',
  function: '(typeof $0 === "function")',
  array: "(Array.isArray($0))",
};

export const isPromise = '(typeof $0?.then === "function")';

/** Gives `argument` if `condition` holds of `value`, and otherwise throws. `message` is JavaScript. */
export function checked(argument: string, condition: string, message: string): string {
  return `((value) => { if (${condition}) return value; throw new TypeError(${message}); })(${argument})`;
}

/** Fable's `System.Type` has the class as `construct`, unless that class is imported. */
export const classOfType = checked(
  "$0.construct",
  "value",
  '"Pass typeof a class that is written in F#, or the Constructor of a bound one."',
);
