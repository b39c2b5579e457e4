import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { bundleFile } from "./fable-packages.js";

/** The part of `@fable-org/fable-standalone` that is used here. The package has no typings. */
export interface FableManager {
  CreateChecker(
    references: string[],
    read: (name: string) => Uint8Array,
    options: string[],
  ): Checker;
  ParseAndCheckProject(
    checker: Checker,
    project: string,
    names: string[],
    sources: string[],
  ): CheckedProject;
  CompileToTargetAst(
    library: string,
    project: CheckedProject,
    name: string,
    typedArrays: boolean,
    language: "javascript",
  ): TranslatedFile;
  PrintTargetAst(file: TranslatedFile, writer: Writer): unknown;
}

export type Checker = object;

export interface CheckedProject {
  Errors: FableMessage[];
}

export interface TranslatedFile {
  FableErrors: FableMessage[];
}

export interface FableMessage {
  FileName: string;
  StartLine: number;
  /** Zero-based. */
  StartColumn: number;
  Message: string;
  Severity: "hidden" | "info" | "warning" | "error";
  Code: string;
}

export interface Writer {
  /** Returns an F# `Async`. */
  Write(text: string): unknown;
  MakeImportPath(path: string): string;
  AddSourceMapping(): void;
  Dispose(): void;
}

/**
 * Matches the body of the F# checker's `CheckIWSAM` in the minified bundle, so that `loadFable` can
 * make it return at once. At each mention of an interface, that function compares all the
 * interface's methods, only to warn about static abstract ones, which no binding has. It would take
 * most of the time for Node's binding.
 */
const staticAbstractSearch =
  /const \w+=\w+\.g,\w+=\w+\(\w+,\w+\);\w+\(\w+,\w+\.Yes\)&&\w+\(\w+,\w+\)&&\w+\(\w+,\w+\.CheckCxs\)&&/;

export function loadFable(): FableManager {
  const bundle = readFileSync(bundleFile, "utf8");
  const search = staticAbstractSearch.exec(bundle);
  if (!search) throw new Error(`${bundleFile} is not the version that Bindery depends on.`);
  const code = `${bundle.slice(0, search.index)}return;${bundle.slice(search.index)}`;
  // The bundle exports nothing: running it sets a global.
  runInThisContext(code, { filename: bundleFile });
  const globals = globalThis as unknown as { __FABLE_STANDALONE__: { init(): FableManager } };
  return globals.__FABLE_STANDALONE__.init();
}
