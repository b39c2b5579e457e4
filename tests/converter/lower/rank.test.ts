import { describe, expect, test } from "vitest";
import { addNamedOptions } from "../../../converter/lower/overloads/generate/add-named-options.js";
import { addUnionOverloads } from "../../../converter/lower/overloads/generate/add-union-overloads.js";
import { dropCopiedNamedOptions } from "../../../converter/lower/overloads/rank/drop-copied-named-options.js";
import { rankLaterFormsLower } from "../../../converter/lower/overloads/rank/rank-later-forms-lower.js";
import { rankShortCallsLower } from "../../../converter/lower/overloads/rank/rank-short-calls-lower.js";
import { rankCatchAllsLower } from "../../../converter/lower/overloads/rank/rank-catch-alls-lower.js";
import { rankUnionsLower } from "../../../converter/lower/overloads/rank/rank-unions-lower.js";
import { membersAfter, signaturesAfter } from "./trees.js";

describe("rankCatchAllsLower", () => {
  test("marks the overload that takes anything, and notes that on it alone", () => {
    const text = "export function f<T>(value: Promise<T>): T; export function f<T>(value: T): T;";
    const [narrow, wide] = membersAfter([rankCatchAllsLower], text);
    expect(narrow.signature).toBe("f<'T> : value: JS.Promise<'T> -> 'T");
    expect(wide.signature).toBe("f<'T> : value: 'T * [<ParamArray>] fallback: unit[] -> 'T");
    expect([narrow, wide].map(({ rules }) => rules.includes("ranked"))).toEqual([false, true]);
  });

  test("leaves overloads that no call fits both of", () => {
    const text =
      "export function f<T>(value: Promise<T>): T; export function f<T>(value: Set<T>): T;";
    expect(signaturesAfter([rankCatchAllsLower], text)).toEqual(signaturesAfter([], text));
  });
});

describe("rankUnionsLower", () => {
  const firstOf = (text) => signaturesAfter([addUnionOverloads, rankUnionsLower], text)[0];

  test("marks the union's overload where another argument converts too", () => {
    expect(firstOf("export function f(text: string | number, width: number): void;")).toBe(
      "f<'Fallback> : text: U2<float, string> * width: float -> unit",
    );
  });

  test("marks one that is generic already with a parameter", () => {
    expect(firstOf("export function f<T>(text: string | number, width: number, fill: T): T;")).toBe(
      "f<'T> : text: U2<float, string> * width: float * fill: 'T * [<ParamArray>] fallback: unit[] -> 'T",
    );
  });

  test("leaves one whose other arguments need no conversion", () => {
    expect(firstOf("export function f(text: string | number, fill: string): void;")).toBe(
      "f: text: U2<float, string> * fill: string -> unit",
    );
  });
});

test("rankShortCallsLower marks the call that F# could follow with a setter", () => {
  const text = `export interface Chart { zoom: number }
    export function f(name: string): Chart; export function f(name: string, options: { zoom: number }): Chart;`;
  const marked = (passes) =>
    signaturesAfter(passes, text).filter((each) => each.includes("fallback"));
  expect(marked([addNamedOptions])).toEqual([]);
  expect(marked([addNamedOptions, rankShortCallsLower])).toEqual([
    "f: name: string * [<ParamArray>] fallback: unit[] -> Chart",
  ]);
});

describe("rankLaterFormsLower", () => {
  const marksOf = (second) => {
    const text = `export function f(text: string, options?: { depth?: number }): string[];
      export function f(text: ${second}, options?: { depth?: number; decode?: boolean }): unknown[];`;
    return signaturesAfter([addNamedOptions, addUnionOverloads, rankLaterFormsLower], text).filter(
      (signature) => signature.includes("'Fallback"),
    );
  };

  test("marks the later of two named forms that take the same call", () => {
    expect(marksOf("string | number")).toEqual([
      "f<'Fallback> : text: string * ?depth: float * ?decode: bool -> ResizeArray<obj>",
    ]);
  });

  test("leaves forms that their arguments tell apart", () => {
    expect(marksOf("boolean | number")).toEqual([]);
  });
});

describe("dropCopiedNamedOptions", () => {
  const namedForms = (passes, field) => {
    const text = `export interface Sender { f(options?: { ${field}?: boolean }): Reply }
      export interface Reply { sent: boolean }
      export class Relay {} export interface Relay extends Sender {}`;
    return membersAfter(passes, text)
      .flatMap(({ role, from }) => (role === "named" ? !!from.inherited : []))
      .sort();
  };

  test("leaves the named form to the base", () => {
    expect(namedForms([addNamedOptions], "binary")).toEqual([false, true]);
    expect(namedForms([addNamedOptions, dropCopiedNamedOptions], "binary")).toEqual([false]);
  });

  test("keeps it where F# would set a property of the result instead", () => {
    expect(namedForms([addNamedOptions, dropCopiedNamedOptions], "sent")).toEqual([false, true]);
  });
});
