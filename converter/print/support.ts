// The types that bindings need and that neither F# nor Fable.Core has. All are erased.
import type { SupportName } from "../model/fs-tree.js";
import { classOfType, isPromise, jsTests } from "../model/templates.js";
import { ordinals, pascalCase } from "../model/names/words.js";
import { stringLiteral } from "./escape.js";

const heading = "[<AllowNullLiteral; Interface>]";

function oneOf(arity: number): string {
  const variables = ordinals.slice(0, arity).map((_, index) => `'${"ABCDEFGHI".charAt(index)}`);
  const self = `OneOf<${variables.join(", ")}>`;
  return [
    "/// A union whose cases cannot be told apart at run time. Its casts check nothing.",
    heading,
    `type ${self} =`,
    "    inherit OneOf",
    ...variables.map(
      (each, index) => `    [<Emit("$0")>] abstract As${ordinals[index] ?? ""}: ${each}`,
    ),
    ...variables.map(
      (each) => `    [<Emit("$0")>] static member op_Implicit(value: ${each}) : ${self} = jsNative`,
    ),
  ].join("\n");
}

const unionTests = [
  "/// What JavaScript can tell of any union's value.",
  heading,
  "type OneOf =",
  ...Object.entries(jsTests).map(
    ([name, test]) => `    [<Emit(${stringLiteral(test)})>] abstract Is${pascalCase(name)}: bool`,
  ),
].join("\n");

function receiver(arity: number): string {
  const variables = ["'A", "'B", "'C"].slice(0, arity);
  const delegate = (name: string, args: string[]): string =>
    `System.${name}${args.length > 0 ? `<${args.join(", ")}>` : ""}`;
  return [["Action"], ["Func", "'Result"]]
    .map(([name = "", ...result]) =>
      [
        `    [<Emit("((body) => function (...args) { return body(this, ...args); })($0)")>]`,
        `    static member ${name}(body: ${delegate(name, ["'This", ...variables, ...result])}) : ${delegate(name, [...variables, ...result])} = jsNative`,
      ].join("\n"),
    )
    .join("\n");
}

const support: Record<SupportName, string> = {
  OneOf: [unionTests, ...ordinals.slice(1).map((_, index) => oneOf(index + 2))].join("\n\n"),
  MaybePromise: `/// A value, or a promise of one.
${heading}
type MaybePromise<'T> =
    inherit OneOf<JS.Promise<'T>, 'T>
    /// A promise in either case, so it can always be awaited.
    [<Emit("Promise.resolve($0)")>] abstract AsPromise: JS.Promise<'T>
    [<Emit("Promise.resolve($0)")>] abstract AsFirst: JS.Promise<'T>
    /// For when it is known to be no promise.
    [<Emit("$0")>] abstract AsValue: 'T
    [<Emit(${stringLiteral(isPromise)})>] abstract IsPromise: bool
    [<Emit("$0")>] static member op_Implicit(value: 'T) : MaybePromise<'T> = jsNative
    [<Emit("$0")>] static member op_Implicit(value: JS.Promise<'T>) : MaybePromise<'T> = jsNative`,
  Never: `/// No value has this type. Beside an overload that takes one, F# converts an array literal.
[<Interface>]
type Never = interface end

/// No value has this type either. Its type argument tells overloads apart.
[<Interface>]
type Never<'Mark> = interface end`,
  OrNull: `/// A value, or \`null\` where \`None\` would send \`undefined\`.
${heading}
type OrNull<'T> =
    [<Emit("$0")>] abstract AsOption: 'T option
    [<Emit("$0")>] static member op_Implicit(value: 'T) : OrNull<'T> = jsNative`,
  Dict: `/// A plain object that is used as a dictionary.
${heading}
type Dict<'T> =
    [<EmitIndexer>] abstract Item: key: string -> 'T with get, set
    [<Emit("$0[$1]")>] abstract TryFind: key: string -> 'T option
    [<Emit("Object.keys($0)")>] abstract Keys: string[]
    [<Emit("Object.entries($0)")>] abstract Entries: (string * 'T)[]

[<AbstractClass; Erase>]
type Dict =
    [<Emit("Object.fromEntries($0)")>] static member Of<'T>(entries: seq<string * 'T>) : Dict<'T> = jsNative
    /// Takes an anonymous record, or any other plain object, as it is.
    [<Emit("$0")>] static member From(value: obj) : Dict<obj> = jsNative`,
  Variadic: `/// A function that takes any number of arguments.
${heading}
type Variadic<'T, 'Result> =
    [<Emit("$0($1...)")>] abstract Invoke: [<System.ParamArray>] args: 'T[] -> 'Result

[<AbstractClass; Erase>]
type Variadic =
    /// Gathers the arguments into one array.
    [<Emit("((body) => (...args) => body(args))($0)")>]
    static member Of<'T, 'Result>(body: System.Func<ResizeArray<'T>, 'Result>) : Variadic<'T, 'Result> = jsNative`,
  Constructor: `/// A class as a value. Every bound class has one as its \`Constructor\`.
${heading}
type Constructor<'T> =
    [<EmitConstructor>] abstract Create: [<System.ParamArray>] args: obj[] -> 'T
    /// Takes \`typeof\` a class that is written in F#.
    [<Emit(${stringLiteral(classOfType)})>]
    static member op_Implicit(value: System.Type) : Constructor<'T> = jsNative`,
  Receiver: `/// Makes a callback that gets the \`this\` of each call as its first argument.
[<AbstractClass; Erase>]
type Receiver =
${[0, 1, 2, 3].map(receiver).join("\n")}`,
  OwnFactories: `/// Inherited last, it keeps the factories of a type's bases from competing with the type's own.
${heading}
type OwnFactories<'Self> =
    [<Emit("undefined")>] static member Create: unit = jsNative
    [<Emit("undefined")>] static member With: unit = jsNative`,
  Children: `[<AbstractClass; Erase>]
type Children =
    /// Text among a component's children. Unlike \`JSX.text\`, it keeps spaces and brackets.
    [<Emit("$0")>] static member Text(text: string) : JSX.Element = jsNative`,
  Symbol: `/// A JavaScript symbol.
${heading}
type Symbol =
    abstract description: string option`,
};

export const supportNames = Object.keys(support) as SupportName[];

export function isSupportName(name: string): name is SupportName {
  return Object.hasOwn(support, name);
}

export function printSupport(namespace: string, names: readonly SupportName[]): string[] {
  const blocks = [
    `namespace ${namespace}`,
    "open Fable.Core",
    ...names.map((name) => support[name]),
  ];
  return blocks.join("\n\n").split("\n");
}
