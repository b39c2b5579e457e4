import { expect, test } from "vitest";
import { checkTree } from "../../converter/lower/check-tree.js";
import { makeDeclaration } from "../../converter/lower/nodes.js";
import { integration } from "../support/tags.js";
import { bind, complaints, typingsOf } from "./typings.js";

const convert = (text, options?) => bind(typingsOf({ sample: text }), options);
const many = (length, write) => Array.from({ length }, (_, index) => write(index)).join(" ");

test("`any` and `unknown` are no positions, while an `obj` of the converter's making is a lost one", () => {
  const { measures } = convert(
    "export declare function f(a: any, b: unknown[], c: string, d: object): Promise<Nowhere>;",
  );
  expect(measures.fidelity).toEqual({ kept: 2, total: 4 });
});

test("an alias does not hide an `obj` from the measure", () => {
  const { measures } = convert(
    "export type Thing = object; export declare function f(a: Thing): void;",
  );
  expect(measures.fidelity).toEqual({ kept: 1, total: 3 });
});

test("a stand-in is a lost position", () => {
  expect(convert("export declare const host: HTMLElement;").measures.fidelity).toEqual({
    kept: 0,
    total: 1,
  });
});

test.each([
  ["unresolved", "export declare const a: Nowhere;"],
  ["any-object", "export declare const a: object;"],
  ["only-null", "export declare const a: null;"],
  ["computed-type", "export declare function f<T extends () => any>(a: T): ReturnType<T>;"],
  ["stand-in", "export declare const a: URL;"],
  [
    "expansion-limit",
    "type Grow<T> = { [K in keyof T]: Grow<{ a: T[] }> }; export declare const a: Grow<{ a: 1 }>;",
  ],
  ["bounded-type", "export declare function f<T>(a: Partial<T>): T;"],
  ["literal-widened", "export declare const a: `id-${string}`;"],
  ["tuple-widened", "export declare const a: [string, ...string[]];"],
  ["any-function", "export declare const a: Function;"],
  ["generic-erased", "export declare function f<T extends string>(a: T): T;"],
  ["constraint-dropped", "export declare function f<T extends { id: string }>(a: T): T;"],
  [
    "callback-narrowed",
    "export declare function f(a: (first: string, ...rest: number[]) => void): void;",
  ],
  [
    "overload-collapsed",
    "export declare function f(a: `a${string}`): string; export declare function f(a: string): number;",
  ],
  [
    "overload-limit",
    `export interface Keys { ${many(300, (i) => `k${i}: string;`)} } export declare function f<K extends keyof Keys>(key: K): Keys[K];`,
  ],
  ["factory-limit", 'export interface A { "@id"?: string }'],
  [
    "omitted-member-kept",
    `export interface A { ${many(50, (i) => `m${i}: string;`)} } export type B = Omit<A, "m0">;`,
  ],
  [
    "inheritance-dropped",
    `interface Mixin { ${many(301, (i) => `m${i}(): void;`)} } declare const Base: new () => Mixin; export declare class A extends Base {}`,
  ],
])("the loss %s is counted and listed", (kind, text) => {
  const { measures, mappings } = convert(text);
  expect(measures.losses[kind]).toBeGreaterThan(0);
  expect(mappings.flatMap(({ losses }) => losses)).toContain(kind);
});

test("what the compiler rejected is given up alone, and counted", integration, async () => {
  const text =
    "export interface A { good: string; bad(mode: 'a' | 'b'): void } export type B = string[];";
  const rejected = ["A.bad.mode", "B"].map((path) => ({ path, file: "", line: 1 }));
  const binding = convert(text, { rejected });
  expect(binding.measures).toMatchObject({
    members: { kept: 1, total: 2 },
    losses: { rejected: 2 },
  });
  expect(binding.mappings).toContainEqual(expect.objectContaining({ path: "A.bad", fsharp: null }));
  expect(binding.mappings).toContainEqual(
    expect.objectContaining({ path: "B", fsharp: "type B = obj" }),
  );
  expect(await complaints(binding)).toEqual([]);
});

test("typings that export nothing are a failure", () => {
  expect(() => convert("export {};")).toThrow("The typings of sample export nothing to bind.");
  expect(() => convert('export { a } from "./gone.js";')).toThrow(
    /nothing to bind.\n.*leads to no declaration/,
  );
});

test("a syntax error is reported with its line, and the rest is bound", () => {
  const { warnings, measures } = convert("export declare const a: string;\nexport interface {");
  expect(warnings).toEqual([expect.stringContaining("/sample@1.0.0/index.d.ts:2: ")]);
  expect(measures.values).toEqual({ kept: 1, total: 1 });
});

test("the check of the F# tree finds each kind of fault", () => {
  const abbreviation = (id, target) =>
    makeDeclaration(
      { id, wantedName: {}, typeParameters: [], source: { origin: { path: id } } },
      { kind: "abbreviation", target },
    );
  const declarations = [
    abbreviation("Loop", { kind: "named", id: "Loop", args: [] }),
    abbreviation("Dangling", { kind: "named", id: "Gone", args: [] }),
    abbreviation("Applied", {
      kind: "named",
      id: "Dangling",
      args: [{ kind: "variable", name: "T" }],
    }),
  ];
  const names = new Map(
    declarations.map(({ id }) => [id, { module: [], name: id === "Loop" ? id : "Twin" }]),
  );
  expect(checkTree({ declarations, names, linked: new Map() })).toEqual([
    "Loop is a cyclic abbreviation",
    "Dangling refers to the undeclared Gone",
    "Applied shares the name Twin/0",
    "Applied gives Dangling 1 type arguments for 0",
    "Applied uses the undeclared 'T",
  ]);
});
