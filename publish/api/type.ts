/**
 * An F# type from `api.json`. The name of a variable starts with a quote. After `readApi`, that of
 * a type which the binding declares starts with a dot. Built-in syntax has names too: `option`,
 * `list`, `[]`, `*` and `->`, so `int[]` is `named("[]", named("int"))`.
 */
export interface Type {
  name: string;
  args: Type[];
  /** A variable's name in the listing, such as `'T`, once `name` is its position, such as `'#0`. */
  written?: string;
  /**
   * Where a variable is declared: `equality` or `not struct`. The types that callers pass in earnest
   * all meet those, but generic code has to repeat them.
   */
  only?: string;
}

export function named(name: string, ...args: Type[]): Type {
  return { name, args };
}

export const isOwn = ({ name }: Type): boolean => name.startsWith(".");
export const isVariable = ({ name }: Type): boolean => name.startsWith("'");
export const isDelegate = ({ name }: Type): boolean =>
  name === "System.Func" || name === "System.Action";

/** Equal for equal types. */
export function keyOf({ name, args }: Type): string {
  return args.length === 0 ? name : `${name}<${args.map(keyOf).join()}>`;
}

export function isSameType(left: Type, right: Type): boolean {
  return (
    left === right ||
    (left.name === right.name &&
      left.args.length === right.args.length &&
      left.args.every((each, index) => isSameType(each, right.args[index] ?? each)))
  );
}

/** F# tells declarations apart by name and number of type parameters. */
export function declarationKey({ name, args }: Type): string {
  return `${name}/${args.length}`;
}

/** Rewrites bottom-up: a type's arguments first, then the type. What stays is not copied. */
export function mapType(type: Type, change: (type: Type) => Type): Type {
  if (type.args.length === 0) return change(type);
  const args = type.args.map((each) => mapType(each, change));
  return change(args.every((each, index) => each === type.args[index]) ? type : { ...type, args });
}

/** What each type parameter of its declaration is in this instance. */
export function argumentsFor({ args }: Type): Map<string, Type> {
  return new Map(args.map((each, index) => [`'#${index}`, each]));
}

export function substitute(type: Type, values: ReadonlyMap<string, Type>): Type {
  return values.size === 0 ? type : mapType(type, (each) => values.get(each.name) ?? each);
}

export function partsOf(type: Type): Type[] {
  return [type, ...type.args.flatMap(partsOf)];
}

export function printType(type: Type, printName = shortName): string {
  const args = type.args.map((each) => printType(each, printName));
  if (type.name === "option" || type.name === "list") return `${args.join()} ${type.name}`;
  if (type.name === "[]") return `${args.join()}[]`;
  if (type.name === "*" || type.name === "->") return `(${args.join(` ${type.name} `)})`;
  return args.length > 0 ? `${printName(type)}<${args.join(", ")}>` : printName(type);
}

function shortName({ name, written }: Type): string {
  return written ?? name.replace(/^\./, "");
}
