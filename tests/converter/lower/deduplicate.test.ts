import { describe, expect, test } from "vitest";
import { addConversions } from "../../../converter/lower/helpers/add-conversions.js";
import { addFactories } from "../../../converter/lower/helpers/add-factories.js";
import { addShortestCalls } from "../../../converter/lower/overloads/deduplicate/add-shortest-calls.js";
import { dropEqualHelpers } from "../../../converter/lower/overloads/deduplicate/drop-equal-helpers.js";
import { dropEqualSignatures } from "../../../converter/lower/overloads/deduplicate/drop-equal-signatures.js";
import { narrowUnions } from "../../../converter/lower/overloads/deduplicate/narrow-unions.js";
import { separateFullCalls } from "../../../converter/lower/overloads/deduplicate/separate-full-calls.js";
import { addFieldOverloads } from "../../../converter/lower/overloads/generate/add-field-overloads.js";
import { addUnionOverloads } from "../../../converter/lower/overloads/generate/add-union-overloads.js";
import { membersAfter, signaturesAfter } from "./trees.js";

test("narrowUnions takes a type parameter out of a union, once an overload takes it", () => {
  const text = "export interface Leaf { id: string } export function f<T>(item: T | Leaf): T;";
  expect(signaturesAfter([narrowUnions], text)).toEqual(["f<'T> : item: OneOf<Leaf, 'T> -> 'T"]);
  expect(signaturesAfter([addUnionOverloads, narrowUnions], text)[0]).toBe(
    "f<'T> : item: Leaf -> 'T",
  );
});

describe("dropEqualSignatures", () => {
  test("keeps the first, and counts a lost result", () => {
    const text =
      "export function f(id: `a${string}`): string; export function f(id: string): number;";
    const [kept, ...others] = membersAfter([dropEqualSignatures], text);
    expect(kept.signature).toBe("f: id: string -> string");
    expect(kept.losses).toEqual(["overload-collapsed"]);
    expect(others).toEqual([]);
  });

  test("sees through abbreviations and the names of type parameters", () => {
    const text = `export type Id = string;
      export function f<T>(id: Id, value: T): T; export function f<U>(id: string, value: U): U;`;
    const kept = membersAfter([dropEqualSignatures], text);
    expect(kept.map(({ losses }) => losses)).toEqual([[]]);
  });

  test("prefers a later declared signature to a generated one", () => {
    const text =
      "export function f(id: number | string): boolean; export function f(id: string): string;";
    expect(signaturesAfter([addUnionOverloads, dropEqualSignatures], text)).toEqual([
      "f: id: U2<float, string> -> bool",
      "f: id: float -> bool",
      "f: id: string -> string",
    ]);
  });

  test("takes a last parameter of type unit for none", () => {
    const text = "export function f(nothing: undefined): string; export function f(): string;";
    expect(signaturesAfter([dropEqualSignatures], text)).toEqual(["f: unit -> string"]);
  });
});

test("separateFullCalls shortens the later overload until it clashes with none", () => {
  const text = `export function f(a: string, b: number, c: boolean): string;
    export function f(a: string, b: number): string;
    export function f(a: string, b?: number, c?: boolean): number;`;
  expect(signaturesAfter([separateFullCalls], text)).toEqual([
    "f: a: string * b: float * c: bool -> string",
    "f: a: string * b: float -> string",
    "f: a: string -> float",
  ]);
});

describe("addShortestCalls", () => {
  const optional = `export function f(path: string, encoding?: string): string;
    export function f(path: string, limit?: number): number;`;

  test("adds the ambiguous call, with the first result", () => {
    expect(signaturesAfter([addShortestCalls], optional)).toEqual([
      "f: path: string * ?encoding: string -> string",
      "f: path: string -> string",
      "f: path: string * ?limit: float -> float",
    ]);
  });

  test("adds nothing where an overload fits the call exactly", () => {
    const text = `${optional} export function f(path: string): boolean;`;
    expect(signaturesAfter([addShortestCalls], text)).toHaveLength(3);
  });
});

test("dropEqualHelpers keeps the first of two conversions that F# cannot tell apart", () => {
  const text = `export interface Box<T> { item: T }
    export class Crate implements Box<any>, Box<unknown> { item: any }`;
  const conversions = (...passes) =>
    signaturesAfter([addConversions, ...passes], text, "op_Implicit");
  expect(conversions()).toHaveLength(2);
  expect(conversions(dropEqualHelpers)).toEqual(conversions().slice(0, 1));
});

test("required fields of one type each keep their overload", () => {
  const text = "export interface Wish { exact: string | string[]; ideal: string | string[] }";
  const [, ...varied] = signaturesAfter(
    [addFactories, addFieldOverloads, dropEqualHelpers],
    text,
    "Create",
  );
  expect(varied.map((each) => each.split(" * ")[0])).toEqual([
    "Create: exact: string[]",
    "Create: ideal: string[]",
  ]);
});
