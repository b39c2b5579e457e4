import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { passes } from "../../../converter/lower/passes.js";
import { specFiles } from "../spec-files.js";
import { translate } from "./trees.js";

function freeze(value) {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

const rareCases = `export interface Socket { readonly OPEN: 1 }
export declare class Pipe { readonly OPEN: 1; static readonly OPEN: 1; size: number; static size: number }
export interface Pet { name: string }
export interface Wish { exact: boolean | (() => string); ideal: boolean | (() => string) }
export type Id<T = string> = number;
export interface Sender { send(data: string, options?: { binary?: boolean }): void }
export declare class Relay {}
export interface Relay extends Sender {}
export declare function add<T>(item: T | Pet): T;
export declare function rank(a: string, b: number): string;
export declare function rank(a: string, b?: number): number;
export interface Options { level?: number }
export declare function make(options: Options): void;
export interface Twins { left?: boolean | (() => string); right?: boolean | (() => string) }
export declare class Pair<A, B = string> { first: A; second: B }
export interface Holder<T> { item: T }
export declare class Crate implements Holder<any>, Holder<unknown> { item: any }
export interface Clock { now(): number }
export declare const Clock: Clock;`;

const callsFolder = new URL("../../calls/packages/", import.meta.url);
const callCases = [
  "options-and-setters",
  "shorter-lambdas",
  "many-signatures-lose-overloads",
  "generic-widening",
  "covariant-argument",
  "generic-members",
  "named-options-ambiguous",
  "promise-classes",
  "narrower-values",
  "unions-past-the-limit",
].map((name) => readFileSync(new URL(`${name}/index.d.ts`, callsFolder), "utf8"));

test("no pass changes the tree that it is given, and each gives another tree for some typings", () => {
  const options = { unmatched: [{ text: "Options.Create", renamed: "Make" }] };
  const textOf = ({ declarations, names }) =>
    JSON.stringify([declarations, [...names]], (key, value) =>
      key === "source" || key === "from" ? undefined : value,
    );
  const idle = new Set(passes);
  for (const text of [rareCases, ...callCases, ...specFiles.map(({ read }) => read("d.ts"))]) {
    passes.reduce((before, pass) => {
      const after = pass(freeze(before), options);
      if (idle.has(pass) && textOf(after) !== textOf(before)) idle.delete(pass);
      return after;
    }, translate(text));
  }
  // That one needs two bindings, and linking.test.ts has them.
  expect(Array.from(idle, ({ name }) => name)).toEqual(["convertEmbeddedCopies"]);
});
