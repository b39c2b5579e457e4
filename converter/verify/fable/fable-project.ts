import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { CompilerMessage, CompilationUnit } from "../compiler.js";
import { assembliesDirectory, fableOptions, libraryDirectory } from "./fable-packages.js";
import {
  loadFable,
  type Checker,
  type FableMessage,
  type TranslatedFile,
} from "./fable-standalone.js";

/** Loading blocks the thread for a second and checking for far longer, so only workers do it. */
export const fable = loadFable();

export interface FableProject {
  files: ProjectFile[];
  /** What the checker and the translations so far have said about one unit. */
  messagesOf: (owner: CompilationUnit) => CompilerMessage[];
  translate: (file: ProjectFile) => TranslatedFile;
}

export interface ProjectFile {
  owner: CompilationUnit;
  name: string;
  /** The name that Fable knows the file by. */
  virtualPath: string;
  text: string;
}

/**
 * A checker caches only the last project that it checked. So there is one for each set of
 * assemblies and first two platform bindings, stored with the platform bindings that it has
 * checked.
 */
const checkers = new Map<string, { checker: Checker; platform: CompilationUnit[] }>();

/** Type-checks a unit after the sources of its references, as Fable does in a user's build. */
export function checkProject(unit: CompilationUnit): FableProject {
  const needed = [...unit.references, unit];
  const shared = needed.filter((each) => each.shared);
  const key = [...shared.slice(0, 2).map(({ hash }) => hash), ...unit.assemblies].join();
  const { checker, platform: checked } = checkers.get(key) ?? {
    checker: createChecker(unit.assemblies),
  };
  // The DOM and Node take minutes to check. If the checker has them already, they stay in the
  // project even when this unit does not need them, so that they stay cached.
  const isCovered = shared.every(({ hash }, index) => checked?.[index]?.hash === hash);
  const alreadyChecked = isCovered ? (checked?.slice(shared.length) ?? []) : [];
  const platform = [...shared, ...alreadyChecked];
  const files = toProjectFiles([...platform, ...needed.filter((each) => !each.shared)]);
  // A checker that throws may be left half updated, so it is put back only afterwards.
  checkers.delete(key);
  const paths = files.map(({ virtualPath }) => virtualPath);
  const texts = files.map(({ text }) => text);
  const project = fable.ParseAndCheckProject(checker, "Binding.fsproj", paths, texts);
  checkers.set(key, { checker, platform });

  let found = project.Errors;
  return {
    files,
    messagesOf: (owner) =>
      found.flatMap((message) => {
        const file = files.find(({ virtualPath }) => message.FileName.endsWith(virtualPath));
        return (file?.owner ?? unit) === owner ? toMessage(message, file?.name) : [];
      }),
    translate({ virtualPath }) {
      const file = fable.CompileToTargetAst(
        libraryDirectory,
        project,
        virtualPath,
        true,
        "javascript",
      );
      found = [...found, ...file.FableErrors];
      return file;
    },
  };
}

/**
 * The checker caches each file's result by name and text, ignoring the files before it. It frees a
 * result only when the same name comes back with another text. So files are named by position,
 * which frees old results, and each ends with a comment that hashes all earlier files, which
 * prevents stale ones.
 */
function toProjectFiles(units: CompilationUnit[]): ProjectFile[] {
  const files: ProjectFile[] = [];
  let preceding = "";
  for (const owner of units) {
    preceding += owner.hash;
    for (const { name, text } of owner.files) {
      files.push({
        owner,
        name,
        virtualPath: `/project/File${files.length}.fs`,
        text: `${text}\n// ${preceding}\n`,
      });
    }
  }
  return files;
}

/**
 * Fable's build for Node gives most messages this code in place of their own. So `#nowarn` has no
 * effect, and every optional warning is on, such as one for each unused parameter of a `jsNative`
 * member. Warnings with this code are dropped.
 */
const genericCode = "FS0192";

function toMessage(found: FableMessage, file: string | undefined): CompilerMessage[] {
  if (found.Severity !== "error" && found.Severity !== "warning") return [];
  if (found.Severity === "warning" && found.Code === genericCode) return [];
  const placed = file !== undefined && found.StartLine > 0;
  return [
    {
      severity: found.Severity,
      code: found.Code,
      message: found.Message.replace(/\s+/g, " ").trim(),
      position: placed ? { file, line: found.StartLine, column: found.StartColumn + 1 } : undefined,
    },
  ];
}

function createChecker(added: string[]): Checker {
  // The package also ships Fable.Browser and the REPL's library, which a unit must ask for.
  const own = readdirSync(assembliesDirectory)
    .filter((name) => !/^(Browser|Fable\.Repl)\./.test(name))
    .map((name) => join(assembliesDirectory, name));
  const paths = new Map([...added, ...own].map((path) => [basename(path), path]));
  const assemblies = Array.from(paths.keys(), (name) => name.replace(/\.dll$/, ""));
  const read = (name: string): Uint8Array => readFileSync(paths.get(name) ?? name);
  return fable.CreateChecker(assemblies, read, fableOptions);
}
