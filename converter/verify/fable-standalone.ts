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

export async function loadFable(): Promise<FableManager> {
  // The bundle exports nothing: loading it sets a global.
  const bundle = "@fable-org/fable-standalone";
  await import(bundle);
  const host = globalThis as unknown as { __FABLE_STANDALONE__: { init(): FableManager } };
  return host.__FABLE_STANDALONE__.init();
}
