// Walks what a package exports, breadth first, and gives each symbol the best of its public names.
import { isReadonly } from "../checker/property-facts.js";
import ts from "../typescript.cjs";
import { sortBy } from "../../../common/collections.js";
import type { EntryPoint } from "../../../common/typings.js";
import { staticsSuffix, type TsAccess } from "../../model/ts-tree.js";
import { memberAccess } from "../../model/ts-types.js";
import { camelCase, pascalCase } from "../../model/names/words.js";
import { builtinOf } from "../checker/builtins.js";
import {
  declaredName,
  idOf,
  isPlatform,
  packageOf,
  resolveAlias,
  withoutBundlerSuffix,
} from "../names/identity.js";
import type { QualifiedName, Reader } from "../reader.js";
import { exportAccess, variableAccess, wholeModuleAccess } from "./access.js";
import { canImportType } from "./importable.js";

const { SymbolFlags } = ts;

/** A module, a namespace or the global scope. */
export interface ExportTable {
  /** The static class for its values. */
  container: QualifiedName & { id: string };
  /** The F# module for its types. */
  module: string[];
  /** What stands before each export's name in a path. */
  prefix: string;
  exports: Export[];
}

export interface Export {
  name: string;
  symbol: ts.Symbol;
  /** Absent if it is exported only as a type. */
  access: TsAccess | undefined;
}

export interface ModuleEntry extends Pick<
  EntryPoint,
  "specifier" | "runtime" | "bundled" | "isSecondary"
> {
  symbol: ts.Symbol;
  /** Empty for the root. */
  segments: string[];
}

export function moduleExports(reader: Reader, entry: ModuleEntry): ExportTable {
  const whole = reader.checker.resolveExternalModuleSymbol(entry.symbol);
  const isExportEquals = whole !== entry.symbol;
  const exports = exportsOf(
    reader,
    whole,
    (name, symbol) =>
      (isMutable(reader, symbol) ? variableAccess(entry, name) : undefined) ??
      exportAccess(entry, name, isExportEquals),
  );
  if (isExportEquals && !ts.isSourceFile(whole.valueDeclaration ?? ts.factory.createNull())) {
    exports.push({ name: "default", symbol: whole, access: wholeModuleAccess(entry) });
  }
  const module = entry.segments.map(pascalCase).filter(Boolean);
  const prefix = entry.segments.length > 0 ? `${entry.segments.join("/")}:` : "";
  const container = { id: `exports:${entry.specifier}`, module, name: "Exports", path: prefix };
  const visible = exports.filter(
    ({ symbol }) =>
      symbol !== whole ||
      symbol.flags & ~SymbolFlags.Module & (SymbolFlags.Value | SymbolFlags.Type),
  );
  const table = { container, module, prefix, exports: nameDefaults(visible, entry.specifier) };
  if (isExportEquals) exportEqualsTargets.set(table, whole);
  return table;
}

/** Older typings write `var` for functions and classes too, which nobody replaces. */
function isMutable({ checker }: Reader, symbol: ts.Symbol): boolean {
  if (!(symbol.flags & SymbolFlags.Variable) || isReadonly(symbol)) return false;
  const type = checker.getTypeOfSymbol(symbol);
  return type.getCallSignatures().length + type.getConstructSignatures().length === 0;
}

/** The `lib` of `export = lib`. Its members are the module's own exports, so it gets no table. */
const exportEqualsTargets = new WeakMap<ExportTable, ts.Symbol>();

function exportsOf(
  reader: Reader,
  container: ts.Symbol,
  accessOf: (name: string, symbol: ts.Symbol) => TsAccess | undefined,
): Export[] {
  const { checker } = reader;
  if (!(container.flags & SymbolFlags.Module)) return [];
  return checker.getExportsOfModule(container).flatMap((exported) => {
    const isMember =
      exported.flags & (SymbolFlags.ClassMember | SymbolFlags.EnumMember) &&
      exported.name !== "default";
    if (isMember || exported.name === "export=") return [];
    const symbol = resolveAlias(checker, exported);
    if (!symbol.declarations?.length) {
      reader.warnings.add(`The export ${exported.name} leads to no declaration.`);
      return [];
    }
    const isTypeOnly =
      exported.flags & SymbolFlags.Alias &&
      !(exported.flags & SymbolFlags.Value) &&
      checker.getTypeOnlyAliasDeclaration(exported);
    // An alias merged with a local declaration has the meanings of both.
    const hasLocal =
      exported.flags & SymbolFlags.Alias && exported.flags & (SymbolFlags.Value | SymbolFlags.Type);
    const access = isTypeOnly ? undefined : accessOf(exported.name, symbol);
    return (hasLocal ? [exported, symbol] : [symbol]).map((each) => ({
      name: exported.name,
      symbol: each,
      access,
    }));
  });
}

/** `export default function parse` is `parse`. One without a useful name takes its module's. */
function nameDefaults(exports: Export[], specifier: string): Export[] {
  return exports.flatMap((each) => {
    if (each.name !== "default") return [each];
    const declared = declaredName(each.symbol);
    const isDescriptive =
      declared &&
      /\p{L}{2}/u.test(declared) &&
      !/^_|^(default|exports)(_\d+|\$\d+)?$/.test(declared);
    const casing = each.symbol.flags & SymbolFlags.Class ? pascalCase : camelCase;
    const name = isDescriptive
      ? withoutBundlerSuffix(declared)
      : casing(specifier.split(/[/:]/).at(-1) ?? "") || "main";
    const sameNamed = exports.filter((other) => other.name === name);
    if (sameNamed.some((other) => other.symbol === each.symbol && (other.access || !each.access)))
      return [];
    const isTaken = sameNamed.some(
      (other) =>
        other.symbol !== each.symbol && other.symbol.flags & each.symbol.flags & SymbolFlags.Value,
    );
    return [{ ...each, name: isTaken ? `${name}Default` : name }];
  });
}

/**
 * Gives each exported symbol its main name: the least nested one, and there its declared name if
 * that is exported. Returns `roots` and a table for each namespace in them.
 */
export function nameExports(reader: Reader, roots: ExportTable[]): ExportTable[] {
  const tables = [...roots];
  const opened = new Set(roots.flatMap((table) => exportEqualsTargets.get(table) ?? []));
  for (const table of tables) {
    const byPreference = sortBy(
      table.exports,
      ({ name, symbol }) => `${name === declaredName(symbol) ? 0 : 1}${name}`,
    );
    for (const { name, symbol, access } of byPreference) {
      if (isForeign(reader, symbol) && symbol.flags & (SymbolFlags.Type & ~SymbolFlags.EnumMember))
        continue;
      const qualified = { module: table.module, name, path: table.prefix + name };
      if (!reader.exportedNames.has(symbol)) reader.exportedNames.set(symbol, qualified);
      if (access) giveAccess(reader, symbol, access);
      if (!(symbol.flags & SymbolFlags.Module) || opened.has(symbol)) continue;
      opened.add(symbol);
      tables.push({
        container: { ...qualified, id: staticsId(reader, symbol) },
        module: [...qualified.module, name],
        prefix: `${qualified.path}.`,
        exports: exportsOf(reader, symbol, (member) => access && memberAccess(access, member)),
      });
    }
  }
  for (const each of tables.flatMap(({ exports }) => exports))
    reachClassThroughVariable(reader, each);
  return tables;
}

function giveAccess(reader: Reader, symbol: ts.Symbol, access: TsAccess): void {
  if (reader.accesses.has(symbol)) return;
  const isType = symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface);
  if (!isType || canImportType(reader, access)) reader.accesses.set(symbol, access);
}

/**
 * With `export const Maker: typeof Thing`, a `Thing` exported only as a type is made by
 * `new Maker`.
 */
function reachClassThroughVariable(reader: Reader, { symbol, access }: Export): void {
  const { checker } = reader;
  if (!access || !(symbol.flags & SymbolFlags.Variable) || symbol.flags & SymbolFlags.Type) return;
  const type = checker.getTypeOfSymbol(symbol);
  for (const part of type.isIntersection() ? type.types : [type]) {
    const owner = part.getSymbol();
    const isClassValue =
      owner && owner.flags & SymbolFlags.Class && checker.getTypeOfSymbol(owner) === part;
    if (isClassValue) giveAccess(reader, owner, access);
  }
}

/** Whether another binding, or F# itself, has the symbol's type. */
export function isForeign(reader: Reader, symbol: ts.Symbol): boolean {
  if (builtinOf(reader, symbol)) return true;
  const owner = packageOf(reader, symbol);
  if (owner === reader.ownPackage) return false;
  const id = idOf(reader, symbol);
  return reader.isLinked(id) || reader.isLinked(`${id}#defaults`) || isPlatform(owner);
}

export function staticsId(reader: Reader, symbol: ts.Symbol): string {
  return idOf(reader, symbol) + staticsSuffix;
}
