import type ts from "typescript";
import type { TsBuiltin, TsType } from "../../model/ts-tree.js";
import { packageOf, platformPackages } from "../names/identity.js";
import type { Reader } from "../reader.js";

export interface Builtin {
  /** How many of the type arguments matter. */
  arity: number;
  make(args: TsType[]): TsType;
  /** Whether its F# type is an interface with the same members. */
  inheritable: boolean;
}

const named = (name: TsBuiltin, arity: number, inheritable: boolean): Builtin => ({
  arity,
  make: (args) => ({ kind: "builtin", name, args }),
  inheritable,
});
const fixed = (type: TsType): Builtin => ({ arity: 0, make: () => type, inheritable: false });

const array: Builtin = {
  arity: 1,
  make: ([element]) => ({ kind: "array", element: element ?? { kind: "keyword", name: "any" } }),
  inheritable: false,
};
const anyFunction = fixed({ kind: "builtin", name: "Function", args: [], loss: "any-function" });
const iterable = named("Iterable", 1, false);

const binaryTypes = [
  "ArrayBuffer",
  "ArrayBufferView",
  "DataView",
  "Int8Array",
  "Uint8Array",
  "Uint8ClampedArray",
  "Int16Array",
  "Uint16Array",
  "Int32Array",
  "Uint32Array",
  "Float32Array",
  "Float64Array",
  "BigInt64Array",
] as const;

const builtins = new Map<string, Builtin>([
  ["Array", array],
  ["ReadonlyArray", array],
  ["Promise", named("Promise", 1, true)],
  ["PromiseLike", named("Promise", 1, true)],
  ["Date", named("Date", 0, false)],
  ["RegExp", named("RegExp", 0, false)],
  ["Error", named("Error", 0, false)],
  ["Map", named("Map", 2, true)],
  ["ReadonlyMap", named("Map", 2, true)],
  ["Set", named("Set", 1, true)],
  ["ReadonlySet", named("Set", 1, true)],
  ["WeakMap", named("WeakMap", 2, true)],
  ["WeakSet", named("WeakSet", 1, true)],
  ["Iterable", iterable],
  ["IterableIterator", iterable],
  ["ArrayIterator", iterable],
  ["MapIterator", iterable],
  ["SetIterator", iterable],
  ["StringIterator", iterable],
  ["AsyncIterable", named("AsyncIterable", 1, false)],
  ["ArrayBufferLike", named("ArrayBuffer", 0, false)],
  ...binaryTypes.map((name): [string, Builtin] => [name, named(name, 0, true)]),
  ["Function", anyFunction],
  ["CallableFunction", anyFunction],
  ["NewableFunction", anyFunction],
  ["Object", fixed({ kind: "keyword", name: "any", loss: "any-object" })],
  ["ThisType", fixed({ kind: "keyword", name: "any" })],
  ["String", fixed({ kind: "keyword", name: "string" })],
  ["Number", fixed({ kind: "keyword", name: "number" })],
  ["Boolean", fixed({ kind: "keyword", name: "boolean" })],
  ["BigInt", fixed({ kind: "keyword", name: "bigint" })],
  ["Symbol", fixed({ kind: "keyword", name: "symbol" })],
]);

/** The types of the ES library that F# or Fable.Core already has. */
export function builtinOf(reader: Reader, symbol: ts.Symbol | undefined): Builtin | undefined {
  const builtin = symbol && builtins.get(symbol.name);
  return builtin && packageOf(reader, symbol) === platformPackages.Es ? builtin : undefined;
}
