import ts from "typescript";
import { cached } from "../collections.js";
import type { PlatformTypings, Typings, TypingsFile } from "../typings.js";

export const libraryFolder = "/lib/";

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts", "lib.dom.asynciterable.d.ts"],
  types: [],
  libReplacement: false,
  jsx: ts.JsxEmit.Preserve,
  resolveJsonModule: true,
  // Without it, the order of a union's members depends on what the checker saw first.
  stableTypeOrdering: true,
};

const parsedPlatforms = new WeakMap<PlatformTypings, Map<string, ts.SourceFile>>();

/** A program over files in memory. Imports come resolved, so nothing is searched for. */
export function createProgram(
  typings: Typings | undefined,
  platform: PlatformTypings,
  withNode: boolean,
): ts.Program {
  const fileAt = (path: string): TypingsFile | undefined =>
    platform.node?.files[path] ?? typings?.files[path];
  const platformText = (path: string): string | undefined =>
    path.startsWith(libraryFolder)
      ? platform.libraries[path.slice(libraryFolder.length)]
      : platform.node?.files[path]?.text;
  const readFile = (path: string): string | undefined => platformText(path) ?? fileAt(path)?.text;
  const parsed = cached(parsedPlatforms, platform, () => new Map<string, ts.SourceFile>());

  const host: ts.CompilerHost = {
    getSourceFile: (path, language) => {
      const text = readFile(path);
      if (text === undefined) return undefined;
      const parse = (): ts.SourceFile => ts.createSourceFile(path, text, language, true);
      return platformText(path) === undefined ? parse() : cached(parsed, path, parse);
    },
    readFile,
    fileExists: (path) => readFile(path) !== undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => `${libraryFolder}lib.esnext.d.ts`,
    getDefaultLibLocation: () => libraryFolder,
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const path = lookUp(fileAt(from)?.imports, text);
        if (path === undefined) return { resolvedModule: undefined };
        return { resolvedModule: { resolvedFileName: path, extension: extensionOf(path) } };
      }),
    resolveTypeReferenceDirectiveReferences: (references, from) =>
      references.map((reference) => {
        const name = typeof reference === "string" ? reference : reference.fileName;
        const resolvedFileName = lookUp(fileAt(from)?.typeReferences, name);
        return {
          resolvedTypeReferenceDirective: resolvedFileName
            ? { primary: true, resolvedFileName }
            : undefined,
        };
      }),
  };
  const entries = [
    ...((withNode ? platform.node?.entries : undefined) ?? []),
    ...(typings?.entries ?? []),
  ];
  // With no root file at all, TypeScript would load no library either.
  const rootNames = [`${libraryFolder}lib.es5.d.ts`, ...entries.map((entry) => entry.file)];
  return ts.createProgram({ rootNames, options, host });
}

function lookUp(table: Record<string, string> | undefined, key: string): string | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

function extensionOf(path: string): string {
  return /(\.d)?\.[cm]?tsx?$|\.json$/.exec(path)?.[0] ?? ts.Extension.Dts;
}
