import { describe, expect, test } from "vitest";
import { addFactories } from "../../../converter/lower/helpers/add-factories.js";
import { addChildrenOverloads } from "../../../converter/lower/overloads/generate/add-children-overloads.js";
import { addFieldOverloads } from "../../../converter/lower/overloads/generate/add-field-overloads.js";
import { addImplementerOverloads } from "../../../converter/lower/overloads/generate/add-implementer-overloads.js";
import { addNamedOptions } from "../../../converter/lower/overloads/generate/add-named-options.js";
import { addUnionOverloads } from "../../../converter/lower/overloads/generate/add-union-overloads.js";
import { openCallbackResults } from "../../../converter/lower/overloads/generate/open-callback-results.js";
import { splitOptionalBeforeRest } from "../../../converter/lower/overloads/generate/split-optional-before-rest.js";
import { limits } from "../../../converter/model/limits.js";
import { membersAfter, signaturesAfter } from "./trees.js";

test("splitOptionalBeforeRest gives a form with the rest and a form without it", () => {
  const text = "export function f(text?: string, ...values: number[]): void;";
  expect(signaturesAfter([splitOptionalBeforeRest], text)).toEqual([
    "f: text: string * [<ParamArray>] values: float[] -> unit",
    "f: ?text: string -> unit",
  ]);
});

test("groupOverloads counts the signatures of each name apart", () => {
  const text = `export function on(event: "close", code: number): void;
    export function on(event: "data", text: string): void;
    export function on(event: "close", reason: string): void;`;
  const countsOf = (name) => membersAfter([], text, name).map((each) => each.signatureCount);
  expect(countsOf("on_close")).toEqual([2, 2]);
  expect(countsOf("on_data")).toEqual([1]);
});

describe("addNamedOptions", () => {
  test("spreads the fields of an options object, with the required ones first", () => {
    const text = `export interface Retry { delay?: number; attempts: number }
      export function f(task: string, options: Retry): void;`;
    const [declared, named] = membersAfter([addNamedOptions], text);
    expect(declared.signature).toBe("f: task: string * options: Retry -> unit");
    expect(named.signature).toBe("f: task: string * attempts: float * ?delay: float -> unit");
    expect(named.firstField).toBe(1);
    expect(named.rules).toContain("named-options");
    expect(declared.rules).not.toContain("named-options");
  });

  test("leaves an object that a required parameter follows", () => {
    const text = "export function f(options: { delay?: number }, task: string): void;";
    expect(signaturesAfter([addNamedOptions], text)).toHaveLength(1);
  });

  test("renames a parameter that has a field's name", () => {
    const text = "export function f(delay: string, options: { delay?: number }): void;";
    expect(signaturesAfter([addNamedOptions], text)[1]).toBe(
      "f: delay_: string * ?delay: float -> unit",
    );
  });

  test("takes over the call without options where F# would set a property instead", () => {
    const text = `export interface Options { delay?: number }
      export class Timer { constructor(options?: Options); delay: number }`;
    expect(signaturesAfter([addNamedOptions], text, "new")).toEqual([
      "new: options: Options -> unit",
      "new: ?delay: float -> unit",
    ]);
  });

  test("keeps the first of two forms that one call would fit", () => {
    const text = `export function f(options: { size?: number }): string;
      export function f(options: { size?: number; deep?: boolean }): number;`;
    expect(signaturesAfter([addNamedOptions], text).slice(2)).toEqual([
      "f: ?size: float -> string",
    ]);
  });
});

test("addChildrenOverloads offers text or an element, and an array", () => {
  const text = `export namespace JSX { interface Element { type: string } }
    export function Card(props: { title?: string; children?: string | JSX.Element | JSX.Element[] }): JSX.Element;`;
  const signatures = signaturesAfter([addChildrenOverloads], text, "Card");
  expect(signatures).toEqual([
    expect.stringMatching(/^Card: \?children: OneOf<string, JSX\.Element, .*> \* \?title: string/),
    "Card: children: JSX.Element[] * ?title: string * ?key: string -> JSX.Element",
    "Card: props: CardProps -> JSX.Element",
    "Card: props: CardProps * children: OneOf<string, JSX.Element> -> JSX.Element",
    "Card: props: CardProps * children: JSX.Element[] -> JSX.Element",
  ]);
});

describe("addFieldOverloads", () => {
  const factoriesOf = (fields) =>
    signaturesAfter(
      [addFactories, addFieldOverloads],
      `export class Base {} export class Shape extends Base {}
       export interface Options { ${fields} } export function f(options: Options): void;`,
      "Create",
    );

  test("gives a lambda and an array an overload in which the field is required", () => {
    expect(factoriesOf("name?: string; filter?: string[] | ((text: string) => boolean)")).toEqual([
      "Create: ?name: string * ?filter: U2<ResizeArray<string>, Func<string, bool>> -> Options",
      "Create: filter: Func<string, bool> * ?name: string -> Options",
      "Create: filter: string[] * ?name: string -> Options",
    ]);
  });

  test("ranks the factory below its overload for a class", () => {
    expect(factoriesOf("shape?: Shape | string")).toEqual([
      "Create<'Fallback> : ?shape: U2<Shape, string> -> Options",
      "Create: shape: Shape -> Options",
    ]);
  });
});

describe("addUnionOverloads", () => {
  test("gives each member of a union an overload", () => {
    expect(
      signaturesAfter([addUnionOverloads], "export function f(from: string | number): void;"),
    ).toEqual([
      "f: from: U2<float, string> -> unit",
      "f: from: float -> unit",
      "f: from: string -> unit",
    ]);
  });

  test("offers an F# array, but none of numbers", () => {
    const text = "export function f(names: string[], sizes: number[]): void;";
    expect(signaturesAfter([addUnionOverloads], text).at(-1)).toBe(
      "f: names: string[] * sizes: ResizeArray<float> -> unit",
    );
  });

  test("stops at the limit, and counts that as a loss", () => {
    const parameters = ["a", "b", "c", "d"].map((name) => `${name}: number | string`);
    const [declared, ...variants] = membersAfter(
      [addUnionOverloads],
      `export function f(${parameters.join()}): void;`,
    );
    expect(variants).toHaveLength(8);
    expect(2 * variants.length).toBeGreaterThan(limits.unionOverloads);
    expect(declared.losses).toEqual(["overload-limit"]);
  });
});

describe("openCallbackResults", () => {
  const each = "export function f(visit: (item: number) => any): void;";

  test("frees the result of a callback among overloads", () => {
    const text = `${each} export function f(name: string): void;`;
    expect(signaturesAfter([openCallbackResults], text)[0]).toBe(
      "f<'Any1> : visit: Func<float, 'Any1> -> unit",
    );
  });

  test("keeps beside it the form that a subclass overrides", () => {
    const text = "export class A { f(visit: (item: number) => any): void }";
    expect(signaturesAfter([openCallbackResults], text)).toEqual([
      "f: visit: Func<float, obj> -> unit",
      "f<'Any1> : visit: Func<float, 'Any1> -> unit",
    ]);
  });
});

test("addImplementerOverloads gives the class's type parameters names that the method lacks", () => {
  const text = `export interface Job<A, E> { run(): A; fail(): E }
    export class Task<A, E> implements Job<A, E> { run(): A; fail(): E }
    export function f<A, E, E1>(self: Job<A, E>, next: E1): Job<A, E1>;`;
  expect(signaturesAfter([addImplementerOverloads], text)[1]).toContain(
    "self: Task<'A1, 'E1_> * next: 'E1 -> Job<'A1, 'E1>",
  );
});
