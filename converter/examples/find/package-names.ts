// What a README may use without importing it: the package itself, and its exports.
import ts from "../../read/typescript.cjs";
import { cached } from "../../../common/collections.js";
import type { Typings } from "../../../common/typings.js";
import type { Checker } from "../../read/checker/internals.js";
import { declaredName, resolveAlias } from "../../read/names/identity.js";
import { libraryFolder } from "../../read/program/create-program.js";
import type { Import } from "./parse-snippet.js";

const { SymbolFlags } = ts;

const nodeModules = ["assert", "fs", "http", "https", "os", "path", "util"];

export interface PackageNames {
  /** The file of each module that an example can import. */
  files: Record<string, string>;
  canImport(from: string): boolean;
  /** The import that a name lacks, if the package or Node has one. `documented` is an `@example`'s symbol. */
  importFor(local: string, documented?: ts.Symbol): Import | undefined;
  /** Whether `require` of a module is meant to give its default export, judged by the members read. */
  requiresDefault(from: string, members: (string | undefined)[]): boolean;
  /** A module that exports the namespace `JSX`. */
  jsxModule(): string | undefined;
}

export function packageNames(typings: Typings, program: ts.Program): PackageNames {
  const checker = program.getTypeChecker() as Checker;
  const imported = Object.values(typings.files).flatMap(({ imports }) =>
    Object.entries(imports).filter(([specifier]) => !/^[.#]/.test(specifier)),
  );
  const entries = typings.entries.map(({ specifier, file }) => [specifier, file] as const);
  const files = Object.fromEntries([...entries, ...imported, ...entries]);

  function moduleOf(from: string): ts.Symbol | undefined {
    const file = Object.hasOwn(files, from) ? program.getSourceFile(files[from] ?? "") : undefined;
    const isNamed = ({ name }: ts.Symbol): boolean => name === JSON.stringify(from);
    return (file && checker.getSymbolAtLocation(file)) ?? checker.getAmbientModules().find(isNamed);
  }
  const tables = new Map<string, Map<string, ts.Symbol>>();
  const exportsOf = (from: string): Map<string, ts.Symbol> =>
    cached(tables, from, () => {
      const module = moduleOf(from);
      const whole = module && checker.resolveExternalModuleSymbol(module);
      const named =
        whole && whole.flags & SymbolFlags.Module ? checker.getExportsOfModule(whole) : [];
      const table = new Map(named.map((each) => [each.name, resolveAlias(checker, each)]));
      return whole && whole !== module ? table.set("=", whole) : table;
    });

  /** `Map` is the ES library's, even if the package has one too. */
  function isStandard(name: string): boolean {
    const symbol = checker.resolveName(
      name,
      undefined,
      SymbolFlags.Value | SymbolFlags.Type,
      false,
    );
    const path = symbol?.declarations?.[0]?.getSourceFile().fileName ?? "";
    return path.startsWith(`${libraryFolder}lib.es`) || name === "console";
  }

  function importFrom(from: string, local: string): Import | undefined {
    const exports = exportsOf(from);
    const named = exports.get(local);
    if (named && named.flags & SymbolFlags.Value) return { local, name: local, from };
    const name = ["=", "default"].find((each) => exports.has(each));
    const main = exports.get(name ?? "");
    const letters = (text: string): string => text.replace(/[^a-z\d]/gi, "").toLowerCase();
    const lastPart = from.slice(from.lastIndexOf("/") + 1);
    const spellings = [lastPart, lastPart.replace(/[.-]?js$|^(js|node)-/, "")].map(letters);
    const isItsName = spellings.includes(letters(local)) || (main && declaredName(main) === local);
    if (isItsName && (name ?? !named)) return { local, name: name ?? "*", from };
    return named && { local, name: local, from };
  }

  return {
    files,
    canImport: (from) => moduleOf(from) !== undefined,
    importFor(local, documented) {
      if (isStandard(local) && documented?.name !== local) return undefined;
      const isDocumented = ([from]: readonly [string, string]): boolean =>
        documented !== undefined && exportsOf(from).get(local) === documented;
      // Only an example on a declaration says that it means an entry point other than the root.
      const own = entries.filter(
        ([, file]) => file === documented?.declarations?.[0]?.getSourceFile().fileName,
      );
      const candidates = [...entries.filter(isDocumented), ...entries.slice(0, 1), ...own];
      const ofNode = nodeModules.includes(local)
        ? { local, name: "default", from: `node:${local}` }
        : undefined;
      return candidates.map(([from]) => importFrom(from, local)).find(Boolean) ?? ofNode;
    },
    requiresDefault(from, members) {
      const exports = exportsOf(from);
      const isExport = (name?: string): boolean => name !== undefined && exports.has(name);
      const isNamespace = members.length > 0 && members.every(isExport);
      return exports.has("default") && !exports.has("=") && !isNamespace;
    },
    jsxModule: () => Object.keys(files).find((from) => exportsOf(from).has("JSX")),
  };
}
