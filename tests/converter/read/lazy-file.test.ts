import ts from "typescript";
import { expect, test } from "vitest";
import { lazyFile } from "../../../converter/read/program/lazy-file.js";
import { createProgram } from "../../../converter/read/program/create-program.js";
import { loadPlatform } from "../../../common/platform-typings.js";
import { bind, typingsOf } from "../typings.js";

// Once the platform itself has been read, its files are whole for every package.
const whole = loadPlatform();
const wholeProgram = createProgram(undefined, whole, true);

const canvas = "export declare function draw(on: HTMLCanvasElement): void;";
const lazyProgram = () => createProgram(typingsOf({ sample: canvas }), loadPlatform(), true);
const lazyFiles = (program) =>
  program.getSourceFiles().filter((file) => file.statements.length === 0 && file.locals.size > 0);

function positions(node, found = []) {
  found.push(node.kind, node.pos, node.end);
  ts.forEachChild(
    node,
    (child) => void positions(child, found),
    (list) => {
      found.push(list.pos, list.end);
      for (const child of list) positions(child, found);
    },
  );
  return found;
}

function describeSymbols(file) {
  const described = Array.from(file.locals, ([name, symbol]) => {
    const flagsBeforeLoading = symbol.flags;
    const trees = symbol.declarations.map((node) => [
      node.symbol === symbol && node.getSourceFile() === file,
      positions(node),
    ]);
    const inside = [...(symbol.members?.keys() ?? []), ...(symbol.exports?.keys() ?? [])];
    return `${name} ${flagsBeforeLoading} ${symbol.flags} ${inside} ${trees}`;
  });
  return described.sort();
}

function parseLazily({ fileName, text }) {
  const parse = (source) =>
    ts.createSourceFile(fileName, source, {
      languageVersion: ts.ScriptTarget.ESNext,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    });
  return lazyFile(text, parse, wholeProgram.getCompilerOptions());
}

// First, because V8 needs more stack for code that it has yet to compile.
test("a name that is first asked for at the end of the stack is still loaded whole", () => {
  const file = wholeProgram.getSourceFiles().find(({ fileName }) => fileName.endsWith("/dns.d.ts"));
  const lazy = parseLazily(file);
  function askOnTheWayUp() {
    try {
      askOnTheWayUp();
    } catch {
      for (const symbol of lazy.locals.values()) expect(symbol.declarations).toBeDefined();
    }
  }
  askOnTheWayUp();
  expect(describeSymbols(lazy)).toEqual(describeSymbols(file));
});

test("a lazy file declares what the whole one does, at the same places", () => {
  const files = lazyFiles(lazyProgram());
  expect(files.map(({ fileName }) => fileName.split("/").pop())).toEqual(
    expect.arrayContaining(["lib.dom.d.ts", "globals.d.ts", "fs.d.ts"]),
  );
  for (const { fileName } of files) {
    const file = wholeProgram.getSourceFile(fileName);
    expect(describeSymbols(parseLazily(file))).toEqual(describeSymbols(file));
  }
});

test("the globals come in the same order, and listing them loads few", () => {
  const globalsOf = (program) => {
    const checker = program.getTypeChecker();
    const symbol = checker.resolveName("globalThis", undefined, ts.SymbolFlags.Value, false);
    return checker
      .getPropertiesOfType(checker.getTypeOfSymbol(symbol))
      .map((each) => each.escapedName);
  };
  const program = lazyProgram();
  expect(globalsOf(program)).toEqual(globalsOf(wholeProgram));

  const symbols = lazyFiles(program).flatMap((file) => [...file.locals.values()]);
  const loaded = symbols.filter((each) => !Object.getOwnPropertyDescriptor(each, "members").get);
  expect(loaded.length).toBeLessThan(symbols.length / 10);
});

test.each([
  "export declare class Dial extends HTMLInputElement { turn(by: PointerEvent | KeyboardEvent): void }",
  'import { Socket } from "net"; export declare class Line extends Socket { sizes(): import("node:fs").Stats }',
  'export { join, type ParsedPath } from "node:path";',
  'declare module "net" { interface Socket { tag: string } } export type Tag = import("net").Socket["tag"]; export declare const tag: Tag;',
  'declare global { interface Window { own: string } } export declare const own: Window["own" | "length"];',
  'export declare const bars: Pick<typeof globalThis, "toolbar" | "menubar" | "process">;',
  'export declare function make(tag: keyof SVGElementTagNameMap): HTMLElementTagNameMap["a" | "video"];',
])("the binding is the same for %s", (text) => {
  const typings = typingsOf({ sample: text });
  expect(bind(typings, { platform: loadPlatform() })).toEqual(bind(typings, { platform: whole }));
});
