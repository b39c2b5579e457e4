import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import type { PlatformTypings, Typings, TypingsFile } from "../../../common/typings.js";
import { lazyFile, listGlobals, type Parse } from "./lazy-file.js";
import { markValueNamespaces } from "./mark-value-namespaces.js";
import { addsToEs, type EsOnlyProgram, needsDomOrNode } from "./needs-dom-or-node.js";

export const libraryFolder = "/lib/";

/** With no root file at all, TypeScript would load no library either. */
const firstLibrary = `${libraryFolder}lib.es5.d.ts`;
const domLibrary = `${libraryFolder}lib.dom.d.ts`;
const esLibraries = ["lib.esnext.d.ts"];
const domLibraries = ["lib.dom.d.ts", "lib.dom.iterable.d.ts", "lib.dom.asynciterable.d.ts"];

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  libReplacement: false,
  jsx: ts.JsxEmit.Preserve,
  resolveJsonModule: true,
  // Without it, the order of a union's members depends on what the checker saw first.
  stableTypeOrdering: true,
};

interface ParsedPlatform {
  whole: Map<string, ts.SourceFile>;
  lazy: Map<string, ts.SourceFile | undefined>;
}

const parsedPlatforms = new WeakMap<PlatformTypings, ParsedPlatform>();

/** A program over files in memory, with the DOM and Node only if the typings may use them. */
export function createProgram(
  typings: Typings | undefined,
  platform: PlatformTypings,
  withNode: boolean,
): ts.Program {
  const host = createCompilerHost(typings, platform);
  const node = withNode ? platform.node : undefined;
  if (typings) {
    const additions = Object.keys(node?.files ?? {}).filter((path) => addsToEs.test(path));
    const rootNames = [firstLibrary, ...additions, ...entryFiles(typings)];
    const program = ts.createProgram({
      rootNames,
      options: { ...options, lib: esLibraries },
      host,
    });
    if (isEsEnough(program, typings, platform)) return program;
  }
  return withWholePlatform([...entryFiles(node), ...entryFiles(typings)], options, host);
}

/** The typings and the whole platform, with `examples`. It reuses the files that `earlier` parsed. */
export function createExampleProgram(
  typings: Typings,
  platform: PlatformTypings,
  examples: Typings["files"],
  earlier: ts.Program,
): ts.Program {
  const host = createCompilerHost(
    { ...typings, files: { ...typings.files, ...examples } },
    platform,
  );
  const getSourceFile: ts.CompilerHost["getSourceFile"] = (path, language) =>
    earlier.getSourceFile(path) ?? host.getSourceFile(path, language);
  const roots = [...entryFiles(platform.node), ...entryFiles(typings), ...Object.keys(examples)];
  const lenient = { ...options, allowUmdGlobalAccess: true, useUnknownInCatchVariables: false };
  return withWholePlatform(roots, lenient, { ...host, getSourceFile });
}

function withWholePlatform(
  roots: string[],
  settings: ts.CompilerOptions,
  host: ts.CompilerHost,
): ts.Program {
  const lib = [...esLibraries, ...domLibraries];
  const rootNames = [firstLibrary, ...roots];
  const program = ts.createProgram({ rootNames, options: { ...settings, lib }, host });
  listGlobals(program.getTypeChecker());
  return program;
}

function entryFiles(typings: Typings | undefined): string[] {
  return typings?.entries.map(({ file }) => file) ?? [];
}

function isEsEnough(program: ts.Program, { files }: Typings, { node }: PlatformTypings): boolean {
  // Typings of Node itself share their paths with the platform's.
  if (Object.keys(files).some((path) => node?.files[path])) return false;
  const esOnly: EsOnlyProgram = {
    checker: program.getTypeChecker(),
    isResolved: ({ fileName }, specifier) => !!lookUp(files[fileName]?.imports, specifier),
    isNodeFile: ({ fileName }) => !!node?.files[fileName],
  };
  return !program
    .getSourceFiles()
    .some((file) => files[file.fileName] && needsDomOrNode(file, esOnly));
}

/** Imports come resolved, so nothing is searched for. */
function createCompilerHost(
  typings: Typings | undefined,
  platform: PlatformTypings,
): ts.CompilerHost {
  const fileAt = (path: string): TypingsFile | undefined =>
    platform.node?.files[path] ?? typings?.files[path];
  const platformText = (path: string): string | undefined =>
    path.startsWith(libraryFolder)
      ? platform.libraries[path.slice(libraryFolder.length)]
      : platform.node?.files[path]?.text;
  const readFile = (path: string): string | undefined => platformText(path) ?? fileAt(path)?.text;
  const shared = cached(parsedPlatforms, platform, (): ParsedPlatform => ({
    whole: new Map(),
    lazy: new Map(),
  }));
  const own = new Map<string, ts.SourceFile>();
  const isDomOrNode = (path: string): boolean =>
    path === domLibrary || !!platform.node?.files[path];
  function parsePlatform(path: string, text: string, parse: Parse): ts.SourceFile {
    // A file with imports is parsed whole, since the program looks for them in its statements.
    const parseLazily = (): ts.SourceFile | undefined =>
      Object.keys(fileAt(path)?.imports ?? {}).length === 0
        ? lazyFile(text, parse, options)
        : undefined;
    // The platform's own conversion reads every statement.
    const mayBeLazy = typings !== undefined && isDomOrNode(path) && !shared.whole.has(path);
    const lazy = mayBeLazy ? cached(shared.lazy, path, parseLazily) : undefined;
    return lazy ?? cached(shared.whole, path, () => parse(text));
  }

  return {
    // Most comments are never asked for. `lastComment` parses those that are.
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getSourceFile: (path, language) => {
      const text = readFile(path);
      if (text === undefined) return undefined;
      const parse: Parse = (source) => ts.createSourceFile(path, source, language);
      return platformText(path) === undefined
        ? cached(own, path, () => markValueNamespaces(parse(text)))
        : parsePlatform(path, text, parse);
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
}

function lookUp(table: Record<string, string> | undefined, key: string): string | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

function extensionOf(path: string): string {
  return /(\.d)?\.[cm]?tsx?$|\.json$/.exec(path)?.[0] ?? ts.Extension.Dts;
}
