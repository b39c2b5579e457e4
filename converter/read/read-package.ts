// Reads a package's typings into the TypeScript tree: first its exports, then all that they
// mention.
import ts from "./typescript.cjs";
import { sortBy, uniqueBy } from "../../common/collections.js";
import type { PlatformTypings, Typings } from "../../common/typings.js";
import type { Note } from "../model/rules.js";
import type { TsDeclaration, TsPackage } from "../model/ts-tree.js";
import type { Checker } from "./checker/internals.js";
import { readRequested } from "./declarations/read-requested.js";
import {
  type ExportTable,
  type ModuleEntry,
  moduleExports,
  nameExports,
} from "./exports/export-table.js";
import { findGlobals, readAugmentation } from "./exports/globals.js";
import { canImportModule } from "./exports/importable.js";
import { readExport } from "./exports/read-export.js";
import { findElementTypes } from "./jsx/elements.js";
import { nameSecondary, readSecondary } from "./secondary-entries.js";
import { fileOwners, isAmbientModule, packageOfNode, platformPackages } from "./names/identity.js";
import { createProgram } from "./program/create-program.js";
import type { Reader } from "./reader.js";

export interface ReadOptions {
  platform: PlatformTypings;
  /** Whether another binding declares the type with this ID. */
  isLinked: (id: string) => boolean;
  /** Whether the binding stands alone, without the platform's bindings. */
  isSingleFile?: boolean;
  /** Receives the rules that fire. */
  notes?: Note[];
}

export function readPackage(typings: Typings, options: ReadOptions): TsPackage {
  return read(typings.name, typings, options);
}

export function readPlatform(part: keyof typeof platformPackages, options: ReadOptions): TsPackage {
  return read(platformPackages[part], undefined, options);
}

function read(
  ownPackage: string,
  typings: Typings | undefined,
  { platform, isLinked, isSingleFile, notes }: ReadOptions,
): TsPackage {
  // Node's typings add to the DOM's and the ES library's, which must not come to depend on them.
  const withNode = ownPackage !== platformPackages.Es && ownPackage !== platformPackages.Dom;
  const program = createProgram(typings, platform, withNode);
  const reader: Reader = {
    checker: program.getTypeChecker() as Checker,
    ownPackage,
    ...fileOwners(typings, platform, ownPackage),
    isLinked,
    exportedNames: new Map(),
    accesses: new Map(),
    declarations: new Map(),
    requests: [],
    inheritedPlatformTypes: isSingleFile ? new Set() : undefined,
    elementTypes: [],
    warnings: new Set(),
    notes,
  };
  const files = program
    .getSourceFiles()
    .filter((file) => packageOfNode(reader, file) === ownPackage);
  reportSyntaxErrors(reader, program, files);
  const globals = findGlobals(reader, files);
  const entries = moduleEntries(reader, program, files, typings);
  const modules = (areSecondary: boolean): ExportTable[] =>
    entries
      .filter(({ isSecondary = false }) => isSecondary === areSecondary)
      .map((entry) => moduleExports(reader, entry));
  const tables = nameExports(reader, [...modules(false), ...globals.tables]);
  const secondary = nameSecondary(reader, modules(true), tables);
  reader.elementTypes = findElementTypes(reader, program);
  const values = tables.flatMap((table) =>
    sortBy(table.exports, ({ name }) => name).flatMap((each) => readExport(reader, table, each)),
  );
  for (const symbol of globals.augmented) readAugmentation(reader, symbol);
  readRequested(reader);
  const secondaryValues = readSecondary(reader, secondary);
  const declarations = reader.declarations as Map<string, TsDeclaration>;
  return {
    values: [...values, ...secondaryValues],
    declarations: [...declarations.values()],
    warnings: [...reader.warnings].sort(),
  };
}

/** Entry files that are modules, and the modules that other files declare by name. */
function moduleEntries(
  reader: Reader,
  program: ts.Program,
  files: ts.SourceFile[],
  typings: Typings | undefined,
): ModuleEntry[] {
  const { checker } = reader;
  const declared = files
    .filter((file) => !ts.isExternalModule(file))
    .flatMap((file) => file.statements.filter(isAmbientModule));
  const ambient = new Map(
    declared.flatMap(({ name }) => {
      const symbol = name.text.includes("*") ? undefined : checker.getSymbolAtLocation(name);
      return symbol ? [[name.text, symbol] as const] : [];
    }),
  );
  const entries = (typings?.entries ?? []).flatMap((entry) => {
    const file = program.getSourceFile(entry.file);
    const symbol = (file && checker.getSymbolAtLocation(file)) ?? ambient.get(entry.specifier);
    return symbol ? [{ ...entry, symbol, segments: entry.subpath.split("/").slice(1) }] : [];
  });
  const prefix = `${typings?.name ?? ""}/`;
  const others = sortBy(ambient, ([specifier]) => specifier)
    .filter(
      ([specifier]) =>
        !ambient.has(`node:${specifier}`) && (entries.length === 0 || specifier.startsWith(prefix)),
    )
    .map(([specifier, symbol], _, all): ModuleEntry => {
      const path = specifier.startsWith(prefix)
        ? specifier.slice(prefix.length)
        : specifier.replace(/^node:/, "");
      return {
        specifier,
        symbol,
        segments: entries.length + all.length === 1 ? [] : path.split("/"),
      };
    });
  return uniqueBy([...entries, ...others], (entry) => entry.specifier).filter(({ specifier }) =>
    canImportModule(reader, specifier),
  );
}

function reportSyntaxErrors(reader: Reader, program: ts.Program, files: ts.SourceFile[]): void {
  for (const file of files) {
    const [first] = program.getSyntacticDiagnostics(file);
    if (!first) continue;
    const { line } = file.getLineAndCharacterOfPosition(first.start);
    reader.warnings.add(
      `${file.fileName}:${line + 1}: ${ts.flattenDiagnosticMessageText(first.messageText, " ")}`,
    );
  }
}
