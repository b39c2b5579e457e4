// Turns each export into declarations: types, second names for types, and static members for values.
import ts from "../typescript.cjs";
import { memberAccess } from "../../model/ts-types.js";
import { builtinOf } from "../checker/builtins.js";
import { isClassSymbol } from "../inheritance/classes.js";
import { idOf, primaryDeclaration } from "../names/identity.js";
import {
  declarationOf,
  isStaticFromOtherFile,
  isPrivate,
  keyOf,
} from "../checker/property-facts.js";
import { readComponents } from "../jsx/read-components.js";
import { aliasOf, emptyObject, scopeOf } from "../declarations/read-declaration.js";
import { readMember } from "../members/read-member.js";
import { readSignatureMembers } from "../declarations/read-object.js";
import {
  defaultArguments,
  defaultsId,
  readInstance,
  requestDefaults,
  requestSymbol,
} from "../types/read-reference.js";
import { type Reader, type Scope, scopeAt } from "../reader.js";
import { isDeclarableAlias, typeParametersOf } from "../checker/type-facts.js";
import { positionOfSymbol } from "../names/position.js";
import { sourceOf } from "../names/source.js";
import { type Export, isForeign, staticsId, type ExportTable } from "./export-table.js";
import type {
  TsAccess,
  TsMember,
  TsName,
  TsObject,
  TsSource,
  TsType,
  TsValue,
} from "../../model/ts-tree.js";

const { SymbolFlags } = ts;
const typeFlags =
  SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.Enum | SymbolFlags.TypeAlias;
const memberFlags =
  SymbolFlags.Variable | SymbolFlags.Function | SymbolFlags.ClassMember | SymbolFlags.EnumMember;

export function readExport(reader: Reader, table: ExportTable, exported: Export): TsValue[] {
  const { name, symbol, access } = exported;
  const node = primaryDeclaration(reader, symbol);
  if (!node) return [];
  const source = sourceOf(node, table.prefix + name);
  const home = reader.exportedNames.get(symbol);
  const isHome = home?.path === source.origin.path && !isForeign(reader, symbol);
  const isConstructor = !!access && holdsConstructor(reader, symbol);
  const typeId =
    symbol.flags & typeFlags ? readTypeExport(reader, table, exported, source, isHome) : undefined;
  if (!access || !(symbol.flags & SymbolFlags.Value)) return [];
  if (isHome && isConstructor) {
    containerOf(reader, { ...home, id: staticsId(reader, symbol) }, source).members.push(
      ...readStatics(reader, symbol, access),
    );
  }
  const hasStatics = isConstructor || symbol.flags & SymbolFlags.ValueModule;
  if (!isHome && hasStatics)
    addSynonym(
      reader,
      scopeAt(reader, positionOfSymbol(reader, symbol)),
      table,
      exported,
      source,
      "statics",
      { kind: "reference", id: staticsId(reader, symbol), args: [] },
    );
  if (!(symbol.flags & memberFlags) || (isConstructor && !isForeign(reader, symbol))) {
    const tags = readComponents(reader, exported, source, undefined);
    if (tags.length > 0) containerOf(reader, table.container, source).members.push(...tags);
    return typeId || isConstructor
      ? [{ source, boundBy: typeId ?? staticsId(reader, symbol) }]
      : [];
  }
  const container = containerOf(reader, table.container, source);
  const member = readValue(reader, table, exported, access);
  container.members.push(...readComponents(reader, exported, member.source, member));
  return [{ source, boundBy: container.id, member: member.source.origin.path }];
}

/** A class, or a variable that is one in all but syntax, as in the DOM. */
function holdsConstructor(reader: Reader, symbol: ts.Symbol): boolean {
  if (symbol.flags & SymbolFlags.Class) return true;
  if (!(symbol.flags & SymbolFlags.Variable) || builtinOf(reader, symbol)) return false;
  const type = reader.checker.getTypeOfSymbol(symbol);
  const hasOwnType =
    symbol.flags & SymbolFlags.Interface ||
    (!(symbol.flags & typeFlags) && type.getCallSignatures().length === 0);
  return !!hasOwnType && type.getConstructSignatures().length > 0;
}

function readValue(
  reader: Reader,
  table: ExportTable,
  { name, symbol }: Export,
  access: TsAccess,
): TsMember {
  const own = positionOfSymbol(reader, symbol);
  // The member's name is appended again, so the position starts just outside the value's home.
  const position = { ...own, words: [], origin: { ...own.origin, path: "" } };
  const member = readMember(scopeAt(reader, position), symbol, { name: own.words.join("") });
  const path = table.prefix + name;
  const relocate = (source: TsSource): TsSource => ({
    ...source,
    origin: { ...source.origin, path },
  });
  const placed = { ...member, key: { name }, access, source: relocate(member.source) };
  if (placed.kind !== "method") return placed;
  const signatures = placed.signatures.map((each) => ({
    ...each,
    source: each.source && relocate(each.source),
  }));
  return { ...placed, signatures };
}

function readStatics(reader: Reader, symbol: ts.Symbol, access: TsAccess): TsMember[] {
  const scope = scopeOf(reader, symbol);
  const type = reader.checker.getTypeOfSymbol(symbol);
  const isClass = symbol.flags & SymbolFlags.Class;
  const statics = type.getProperties().flatMap((property) => {
    const node = declarationOf(property);
    const key = keyOf(property);
    // What a merged namespace holds is read with the namespace.
    if (
      !(property.flags & SymbolFlags.ClassMember) ||
      key.name === "prototype" ||
      isPrivate(property)
    )
      return [];
    const inherited = !!isClass && !symbol.declarations?.some((each) => each === node?.parent);
    if (isStaticFromOtherFile(symbol, property)) return [];
    return [
      {
        ...readMember(scope, property, key),
        access: key.symbol ? access : memberAccess(access, key.name),
        inherited,
      },
    ];
  });
  const hasConstructors = isClassSymbol(reader, symbol);
  const signatures = isClass
    ? []
    : readSignatureMembers(scope, type, []).filter(
        ({ kind }) => kind === "call" || (kind === "construct" && !hasConstructors),
      );
  return [...signatures.map((member) => ({ ...member, access })), ...statics];
}

function containerOf(
  reader: Reader,
  home: ExportTable["container"],
  { origin }: TsSource,
): TsObject {
  const found = reader.declarations.get(home.id);
  if (found?.kind === "object") return found;
  const name: TsName = {
    module: home.module,
    candidates: [home.name, `${home.name}Statics`],
    rank: "declared",
    traits: [],
  };
  const source = { origin: { ...origin, path: home.path }, text: "" };
  const container = emptyObject({ id: home.id, name, source, exported: true }, "statics");
  reader.declarations.set(home.id, container);
  return container;
}

/** Returns the ID of the declaration that has the export's name. */
function readTypeExport(
  reader: Reader,
  table: ExportTable,
  exported: Export,
  source: TsSource,
  isHome: boolean,
): string | undefined {
  const { symbol } = exported;
  const isBuiltin = !!builtinOf(reader, symbol);
  if (isBuiltin && exported.name === symbol.name && !exported.access?.from) return undefined;
  const hasDefaults = !isBuiltin && !!defaultArguments(reader.checker, symbol);
  const isApplied = !!(symbol.flags & SymbolFlags.TypeAlias) && !isDeclarableAlias(reader, symbol);
  const hasGeneric = !(isApplied && hasDefaults);
  if (isHome) {
    const short = hasDefaults ? requestDefaults(reader, symbol) : undefined;
    return hasGeneric ? requestSymbol(reader, symbol) : short;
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
  const isShortKnown =
    reader.isLinked(defaultsId(reader, symbol)) || !reader.isLinked(idOf(reader, symbol));
  if (!hasDefaults || !isShortKnown) return generic;
  const short: TsType = { kind: "reference", id: requestDefaults(reader, symbol), args: [] };
  const shortId = addSynonym(
    reader,
    scopeAt(reader, scope.position),
    table,
    exported,
    source,
    "defaults",
    short,
  );
  return generic ?? shortId;
}

function addSynonym(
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
