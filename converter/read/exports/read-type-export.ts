// A type is declared once, under its main name. Each further export of it is a synonym.
//
//   export { Timer, Timer as Clock }   →   interface Timer { … }, type Clock = Timer
import ts from "../typescript.cjs";
import { aritySuffix, type TsName, type TsSource, type TsType } from "../../model/ts-tree.js";
import { builtinOf } from "../checker/builtins.js";
import { defaultArguments, isDeclarableAlias, typeParametersOf } from "../checker/type-facts.js";
import { aliasOf, headerOf, scopeOf } from "../declarations/header.js";
import { idOf } from "../names/identity.js";
import { type Reader, type Scope, scopeAt } from "../reader.js";
import { defaultsId, requestDefaults, requestSymbol } from "../requests.js";
import { readInstance } from "../types/read-reference.js";
import type { Export, ExportTable } from "./export-table.js";

/** Returns the ID of the declaration that has the export's name. */
export function readTypeExport(
  reader: Reader,
  table: ExportTable,
  exported: Export,
  source: TsSource,
  isMainName: boolean,
): string | undefined {
  const { symbol } = exported;
  const isBuiltin = !!builtinOf(reader, symbol);
  if (isBuiltin && exported.name === symbol.name && !exported.access?.from) return undefined;
  const hasDefaults = !isBuiltin && !!defaultArguments(reader.checker, symbol);
  const isTypeFunction =
    !!(symbol.flags & ts.SymbolFlags.TypeAlias) && !isDeclarableAlias(reader, symbol);
  const hasGeneric = !(isTypeFunction && hasDefaults);
  if (isMainName) {
    if (!isBuiltin && !isTypeFunction) addShorterArities(reader, symbol);
    const withDefaults = hasDefaults ? requestDefaults(reader, symbol) : undefined;
    return hasGeneric ? requestSymbol(reader, symbol) : withDefaults;
  }
  const scope = scopeOf(reader, symbol);
  const generic = hasGeneric
    ? addSynonym(
        reader,
        scope,
        table,
        exported,
        source,
        "type",
        readInstance(scope, symbol, typeParametersOf(reader.checker, symbol), []),
      )
    : undefined;
  const isDefaultsDeclared =
    reader.isLinked(defaultsId(reader, symbol)) || !reader.isLinked(idOf(reader, symbol));
  if (!hasDefaults || !isDefaultsDeclared) return generic;
  const withDefaults: TsType = { kind: "reference", id: requestDefaults(reader, symbol), args: [] };
  const withDefaultsId = addSynonym(
    reader,
    scopeAt(reader, scope.position),
    table,
    exported,
    source,
    "defaults",
    withDefaults,
  );
  return generic ?? withDefaultsId;
}

/** F# has no default type arguments, so `Pair<A, B = string>` is also declared as `Pair<A>`. */
function addShorterArities(reader: Reader, symbol: ts.Symbol): void {
  const { checker } = reader;
  const parameters = typeParametersOf(checker, symbol);
  const required = parameters.findLastIndex((each) => !each.getDefault()) + 1;
  for (let arity = Math.max(1, required); arity < parameters.length; arity++) {
    const [scope, generic] = [scopeOf(reader, symbol), headerOf(reader, symbol)];
    const id = `${generic.id}${aritySuffix}${arity}`;
    const args = checker.fillMissingTypeArguments(parameters.slice(0, arity), parameters, 0, false);
    const header = { ...generic, id, name: { ...generic.name, sameAs: generic.id } };
    const alias = aliasOf(scope, header, readInstance(scope, symbol, args, []), true);
    reader.declarations.set(id, { ...alias, typeParameters: alias.typeParameters.slice(0, arity) });
  }
}

export function addSynonym(
  reader: Reader,
  scope: Scope,
  table: ExportTable,
  exported: Export,
  source: TsSource,
  role: "type" | "defaults" | "statics",
  type: TsType,
): string {
  const base = `${table.container.id}/${exported.name}`;
  const id = `${base}#${role}`;
  const sameAs =
    role !== "type" && reader.declarations.has(`${base}#type`) ? `${base}#type` : undefined;
  const name: TsName = {
    module: table.module,
    candidates: [exported.name],
    rank: "exported",
    traits: [],
    sameAs,
  };
  reader.declarations.set(id, aliasOf(scope, { id, name, source, exported: true }, type, true));
  return id;
}
