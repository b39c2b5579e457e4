// Turns each export into declarations. A value becomes a static member of its module's container.
//
//   export function parse(text: string)   →   Exports { static parse(text: string) }
import ts from "../typescript.cjs";
import type {
  TsAccess,
  TsMember,
  TsName,
  TsObject,
  TsSource,
  TsValue,
} from "../../model/ts-tree.js";
import { approximately, memberAccess } from "../../model/ts-types.js";
import { builtinOf } from "../checker/builtins.js";
import { declarationOf, isPrivate, keyOf } from "../checker/property-facts.js";
import { isConstructible } from "../checker/type-facts.js";
import { emptyObject, scopeOf } from "../declarations/header.js";
import { readSignatureMembers } from "../declarations/read-object.js";
import { isClassSymbol, isPlatformStatic } from "../inheritance/classes.js";
import { isOfLargeBase, largeStaticBase } from "../inheritance/static-base.js";
import { readComponents } from "../jsx/read-components.js";
import { enterMember, readMember } from "../members/read-member.js";
import { primaryDeclaration } from "../names/identity.js";
import { positionOfSymbol } from "../names/position.js";
import { sourceOf } from "../names/source.js";
import { type Reader, type Scope, scopeAt } from "../reader.js";
import { readType } from "../types/read-type.js";
import { type Export, type ExportTable, isForeign, staticsId } from "./export-table.js";
import { addSynonym, readTypeExport } from "./read-type-export.js";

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
  const mainName = reader.exportedNames.get(symbol);
  const isMainName = mainName?.path === source.origin.path && !isForeign(reader, symbol);
  const isConstructor = !!access && holdsConstructor(reader, symbol);
  const typeId =
    symbol.flags & typeFlags
      ? readTypeExport(reader, table, exported, source, isMainName)
      : undefined;
  if (!access || !(symbol.flags & SymbolFlags.Value)) return [];
  if (isMainName && isConstructor) {
    containerOf(reader, { ...mainName, id: staticsId(reader, symbol) }, source).members.push(
      ...readStatics(reader, symbol, access),
    );
  }
  const hasStatics = isConstructor || symbol.flags & SymbolFlags.ValueModule;
  if (!isMainName && hasStatics)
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

/**
 * A class, or a variable that acts as one, as the DOM's `declare var URL: { new (): URL }` does.
 */
function holdsConstructor(reader: Reader, symbol: ts.Symbol): boolean {
  if (symbol.flags & SymbolFlags.Class) return true;
  if (!(symbol.flags & SymbolFlags.Variable) || builtinOf(reader, symbol)) return false;
  const type = reader.checker.getTypeOfSymbol(symbol);
  const hasOwnType =
    symbol.flags & SymbolFlags.Interface ||
    (!(symbol.flags & typeFlags) && type.getCallSignatures().length === 0);
  return !!hasOwnType && isConstructible(reader.checker, type);
}

function readValue(
  reader: Reader,
  table: ExportTable,
  { name, symbol }: Export,
  access: TsAccess,
): TsMember {
  const own = positionOfSymbol(reader, symbol);
  // `readMember` appends the value's name to the position, so it starts out empty.
  const position = { ...own, words: [], origin: { ...own.origin, path: "" } };
  const member = readMember(scopeAt(reader, position), symbol, { name: own.words.join("") });
  const path = table.prefix + name;
  const withExportPath = (source: TsSource): TsSource => ({
    ...source,
    origin: { ...source.origin, path },
  });
  const exported = { ...member, key: { name }, access, source: withExportPath(member.source) };
  if (exported.kind !== "method") return exported;
  const signatures = exported.signatures.map((each) => ({
    ...each,
    source: each.source && withExportPath(each.source),
  }));
  return { ...exported, signatures };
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
    if (isPlatformStatic(reader, symbol, property) || isOfLargeBase(reader, symbol, property))
      return [];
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
  const base = largeStaticBase(reader, symbol);
  const whole = base ? [readClassValue(scope, base)] : [];
  return [...[...signatures, ...whole].map((member) => ({ ...member, access })), ...statics];
}

/** The class itself, as a value of the type that it has its static members from. */
function readClassValue(outer: Scope, base: ts.Type): TsMember {
  const key = { name: "Class" };
  const [scope, source] = enterMember(outer, key.name, undefined);
  const type = approximately(readType(scope, base), "inheritance-dropped");
  return { kind: "property", key, type, optional: false, readonly: true, source };
}

function containerOf(
  reader: Reader,
  container: ExportTable["container"],
  { origin }: TsSource,
): TsObject {
  const found = reader.declarations.get(container.id);
  if (found?.kind === "object") return found;
  const name: TsName = {
    module: container.module,
    candidates: [container.name, `${container.name}Statics`],
    rank: "declared",
    traits: [],
  };
  const source = { origin: { ...origin, path: container.path }, text: "" };
  const created = emptyObject({ id: container.id, name, source, exported: true }, "statics");
  reader.declarations.set(container.id, created);
  return created;
}
