import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { CompilerMessage, Unit } from "../compiler.js";
import { assembliesDirectory, fableOptions, libraryDirectory } from "./fable-packages.js";
import {
  loadFable,
  type Checker,
  type FableMessage,
  type TranslatedFile,
} from "./fable-standalone.js";

/** Loading takes a second and checking far longer, so only workers import this module. */
export const fable = loadFable();

export interface FableProject {
  files: ProjectFile[];
  /** What the checker and the translations so far have said about one unit. */
  messagesOf: (owner: Unit) => CompilerMessage[];
  translate: (file: ProjectFile) => TranslatedFile;
}

export interface ProjectFile {
  owner: Unit;
  name: string;
  /** The name that Fable knows the file by. */
  slot: string;
  text: string;
}

/** A checker remembers only its last project, so each keeps to the platform that it has checked. */
const checkers = new Map<string, { checker: Checker; platform: Unit[] }>();

/** Type-checks a unit after the sources of its references, as Fable does in a user's build. */
export function checkProject(unit: Unit): FableProject {
  const needed = [...unit.references, unit];
  const shared = needed.filter((each) => each.shared);
  const key = [...shared.slice(0, 2).map(({ hash }) => hash), ...unit.assemblies].join();
  const { checker, platform: checked } = checkers.get(key) ?? {
    checker: createChecker(unit.assemblies),
  };
  // The later parts take minutes, so a unit that needs fewer of them is checked after them all.
  const isCovered = shared.every(({ hash }, index) => checked?.[index]?.hash === hash);
  const spare = isCovered ? (checked?.slice(shared.length) ?? []) : [];
  const platform = [...shared, ...spare];
  const files = arrange([...platform, ...needed.filter((each) => !each.shared)]);
  // A checker that throws may be left half updated, so it is put back only afterwards.
  checkers.delete(key);
  const slots = files.map(({ slot }) => slot);
  const texts = files.map(({ text }) => text);
  const project = fable.ParseAndCheckProject(checker, "Binding.fsproj", slots, texts);
  checkers.set(key, { checker, platform });

  let found = project.Errors;
  return {
    files,
    messagesOf: (owner) =>
      found.flatMap((message) => {
        const file = files.find(({ slot }) => message.FileName.endsWith(slot));
        return (file?.owner ?? unit) === owner ? toMessage(message, file?.name) : [];
      }),
    translate({ slot }) {
      const file = fable.CompileToTargetAst(libraryDirectory, project, slot, true, "javascript");
      found = [...found, ...file.FableErrors];
      return file;
    },
  };
}

/**
 * The checker reuses its result for a file whose name and text it has seen, whatever came before
 * that file, and frees one only when its name returns with another text. So files are named by
 * position, and each ends with a comment that identifies all that precedes it.
 */
function arrange(units: Unit[]): ProjectFile[] {
  const files: ProjectFile[] = [];
  let preceding = "";
  for (const owner of units) {
    preceding += owner.hash;
    for (const { name, text } of owner.files) {
      files.push({
        owner,
        name,
        slot: `/project/File${files.length}.fs`,
        text: `${text}\n// ${preceding}\n`,
      });
    }
  }
  return files;
}

/**
 * The Node build gives most messages this code in place of their own. That defeats `#nowarn` and
 * turns on every optional warning, such as one for each unused parameter of a `jsNative` member.
 */
const unnumbered = "FS0192";

function toMessage(found: FableMessage, file: string | undefined): CompilerMessage[] {
  if (found.Severity !== "error" && found.Severity !== "warning") return [];
  if (found.Severity === "warning" && found.Code === unnumbered) return [];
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
