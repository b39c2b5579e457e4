// The entry points that a wildcard or the choice of folders gives are read after all others, and only
// add names. So a file that comes to match a wildcard renames nothing in the binding.
//
//   root: load(): Scale, ./mass: export { Scale }   →   Scale, and Mass.Scale = Scale
import type ts from "typescript";
import { sortBy } from "../../common/collections.js";
import type { TsDeclaration, TsName, TsValue } from "../model/ts-tree.js";
import { pascalCase } from "../model/names/words.js";
import { readRequested } from "./declarations/read-requested.js";
import { type Export, type ExportTable, nameExports } from "./exports/export-table.js";
import { readExport } from "./exports/read-export.js";
import { readTypeExport } from "./exports/read-type-export.js";
import { idOf, primaryDeclaration } from "./names/identity.js";
import { sourceOf } from "./names/source.js";
import type { QualifiedName, Reader } from "./reader.js";
import { defaultsId } from "./requests.js";

export interface SecondaryExports {
  tables: ExportTable[];
  /** The main names of the symbols that only these tables export. */
  names: Map<ts.Symbol, QualifiedName>;
}

/** Holds the names back, but not the imports: a class needs its import when it is first read. */
export function nameSecondary(
  reader: Reader,
  roots: ExportTable[],
  others: ExportTable[],
): SecondaryExports {
  const names = new Map(reader.exportedNames);
  const known = new Set(others.map(({ container }) => container.id));
  const tables = nameExports({ ...reader, exportedNames: names }, roots);
  for (const symbol of reader.exportedNames.keys()) names.delete(symbol);
  return { tables: tables.filter(({ container }) => !known.has(container.id)), names };
}

export function readSecondary(reader: Reader, { tables, names }: SecondaryExports): TsValue[] {
  if (tables.length === 0) return [];
  const declarations = reader.declarations as Map<string, TsDeclaration>;
  const earlier = new Map(declarations);
  for (const [symbol, name] of names) reader.exportedNames.set(symbol, name);

  function read(table: ExportTable, exported: Export): TsValue[] {
    const { symbol, name } = exported;
    const path = table.prefix + name;
    const node = primaryDeclaration(reader, symbol);
    const isDeclared = earlier.has(idOf(reader, symbol)) || earlier.has(defaultsId(reader, symbol));
    if (node && isDeclared && names.get(symbol)?.path === path)
      readTypeExport(reader, table, exported, sourceOf(node, path), false);
    return readExport(reader, table, exported);
  }
  const values = tables.flatMap((table) =>
    sortBy(table.exports, ({ name }) => name).flatMap((each) => read(table, each)),
  );
  readRequested(reader);
  const later = [...declarations.values()].filter(({ id }) => !earlier.has(id));
  for (const each of yieldNames([...earlier.values()], later)) declarations.set(each.id, each);
  return values;
}

/** Gives up each name that an earlier declaration may get. With none left, `Write` is `WriteOfFile`. */
function yieldNames(earlier: TsDeclaration[], later: TsDeclaration[]): TsDeclaration[] {
  const key = ({ module }: TsName, candidate: string): string => [...module, candidate].join(".");
  const taken = new Set(earlier.flatMap(({ name }) => name.candidates.map((it) => key(name, it))));
  return later.map((declaration) => {
    const { name, source } = declaration;
    const free = name.candidates.filter((candidate) => !taken.has(key(name, candidate)));
    if (free.length === name.candidates.length) return declaration;
    const file = source.origin.file.replace(/(\/index)?(\.d)?\.\w+$/, "").replace(/^.*\/|@.*/g, "");
    const [first = `${name.candidates[0]}Of${pascalCase(file)}`, ...rest] = free;
    return { ...declaration, name: { ...name, candidates: [first, ...rest] } };
  });
}
