import ts from "typescript";
import { expect, test } from "vitest";
import {
  addsToEs,
  extendedByDomOrNode,
} from "../../../converter/read/program/needs-dom-or-node.js";
import { createProgram } from "../../../converter/read/program/create-program.js";
import { loadPlatform } from "../../../common/platform-typings.js";
import { typingsOf } from "../typings.js";

const platform = loadPlatform();
const dom = "/lib/lib.dom.d.ts";
const loadsDomAndNode = (text) =>
  createProgram(typingsOf({ sample: text }), platform, true).getSourceFile(dom) !== undefined;

test.each([
  "export declare function all<T>(items: Iterable<T>): Promise<Map<string, T>>;",
  "export interface Event { window: Event; Buffer?: undefined }",
  "declare namespace Dom { interface Node {} } export type Child = Dom.Node;",
])("the DOM and Node are not loaded for %s", (text) => {
  expect(loadsDomAndNode(text)).toBe(false);
});

test.each([
  "export declare function mount(at: HTMLElement): void;",
  "export type Timer = NodeJS.Timeout;",
  "export type Send = typeof fetch;",
  'export type Send = (typeof globalThis)["fetch"];',
  "export interface Meta extends ImportMeta {}",
  "interface Request {} export type Made = typeof Request;",
  'export { Readable } from "stream";',
  'export type Stats = import("node:fs").Stats;',
  "export {}; declare global { interface Window { own: string } }",
  "interface Window { own: string }",
])("they are loaded for %s", (text) => {
  expect(loadsDomAndNode(text)).toBe(true);
});

test("all that the DOM and Node add to the ES library is known", () => {
  const program = createProgram(undefined, platform, true);
  const isEs = ({ fileName }) => fileName.startsWith("/lib/") && !fileName.includes("lib.dom.");
  const globals = program
    .getTypeChecker()
    .getSymbolsInScope(program.getSourceFile(dom)!, ts.SymbolFlags.All);
  const extended = globals.filter(({ declarations = [] }) => {
    const files = declarations.map((node) => node.getSourceFile());
    return files.some(isEs) && files.some((file) => !isEs(file) && !addsToEs.test(file.fileName));
  });
  expect(["globalThis", ...extended.map(({ name }) => name)]).toEqual(extendedByDomOrNode);
});
