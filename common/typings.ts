/** The converter's input: declaration files in memory, with every import already resolved. */
export interface Typings {
  /** The package that is imported at run time, also when the files come from `@types`. */
  name: string;
  version: string;
  /** The root entry point comes first. */
  entries: EntryPoint[];
  /** The subpaths with typings that are not bound, although no manifest chose so. */
  leftOut?: string[];
  /** By `/<package>@<version>/<path in the package>`, so a file has one key in every binding. */
  files: Record<string, TypingsFile>;
  /** The package's README, for its examples. `path` has the form of a key of `files`. */
  readme?: { path: string; text: string };
}

export interface TypingsFile {
  text: string;
  /** The run-time package that the file describes: `semver` for a file of `@types/semver`. */
  package: string;
  /** Module specifier to path. Node's built-in modules and unresolved imports are absent. */
  imports: Record<string, string>;
  /** `/// <reference types>` name to path. `node` is absent: the platform supplies it. */
  typeReferences: Record<string, string>;
}

export interface EntryPoint {
  /** `.` or `./locale`. */
  subpath: string;
  /** What an import statement names: `date-fns/locale`. */
  specifier: string;
  file: string;
  /** Only a wildcard or the choice of folders asks for it, so it must not change the names that other entry points give. */
  isSecondary?: boolean;
  /** What Node loads for `import`. Absent when there is no JavaScript to read. */
  runtime?: RuntimeExports;
  /** What a bundler loads for a browser, when that is another file. */
  bundled?: RuntimeExports;
}

/** What a JavaScript module exports, read statically with Node's lexers. */
export interface RuntimeExports {
  format: "esm" | "commonjs";
  /** With `default` and `__esModule` where the lexer sees them, and through re-exports. */
  names: string[];
  /** False when a re-export leads to a file that could not be read. */
  complete: boolean;
}

/** The typings that every package may use without importing them. */
export interface PlatformTypings {
  /** TypeScript's own `lib.*.d.ts` files, by file name. */
  libraries: Record<string, string>;
  /** `@types/node` and what it imports. Absent in a browser. */
  node?: Typings;
}

export function hasExampleTag({ name, files }: Typings): boolean {
  return Object.values(files).some(
    (file) => file.package === name && file.text.includes("@example"),
  );
}
