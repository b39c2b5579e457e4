// An exported component is bound for JSX under its own name, and as a value beside that.
import ts from "../typescript.cjs";
import { groupBy } from "../../../common/collections.js";
import { hoistedName } from "../../model/hoisted-name.js";
import { limits } from "../../model/limits.js";
import { pascalCase } from "../../model/words.js";
import { memberAccess } from "../../model/ts-types.js";
import { isClass } from "../inheritance/classes.js";
import { type Component, componentOf, propsOf } from "./components.js";
import { declaresInterface, emptyObject } from "../declarations/read-declaration.js";
import { readNamedProps, readSpreadProps } from "./read-props.js";
import { readType } from "../types/read-type.js";
import { type Reader, request, type Scope, scopeAt, within } from "../reader.js";
import { nominalSymbol } from "../checker/type-facts.js";
import { positionOfSymbol } from "../names/position.js";
import { structureOf } from "../names/structure.js";
import type { Export } from "../exports/export-table.js";
import type { TsAccess, TsKey, TsMember, TsSource, TsType } from "../../model/ts-tree.js";

const { SymbolFlags } = ts;

/** JSX takes only a capitalised name for a component. A default export has the importer's name. */
function mayBeTag({ name, symbol, access }: Export): boolean {
  const isDefault = access?.path.join() === "default";
  const isValue = symbol.flags & (SymbolFlags.Variable | SymbolFlags.Function | SymbolFlags.Class);
  return !!access && !!isValue && (isDefault || /^\p{Lu}/u.test(name));
}

function exportedComponent(reader: Reader, exported: Export): Component | undefined {
  if (reader.elementTypes.length === 0 || !mayBeTag(exported)) return undefined;
  const type = reader.checker.getTypeOfSymbol(exported.symbol);
  // A context is its own provider too, but it is far more often passed than rendered.
  return type.getProperty("Provider") ? undefined : componentOf(reader, type);
}

/** Equal for components that can be values of one F# type. */
function sharingKey(reader: Reader, exported: Export): string | undefined {
  const { checker } = reader;
  const component = exportedComponent(reader, exported);
  if (!component?.props || component.typeParameters.length > 0) return undefined;
  const type = checker.getTypeOfSymbol(exported.symbol);
  if (type.getConstructSignatures().length > 0) return undefined;
  const parts = type.getProperties().length > 0 ? [type] : component.variants;
  return parts.map((part) => structureOf(reader, part).key).join();
}

/** The sharing keys of the components that are too many to each repeat their props. */
export function findSharedProps(reader: Reader, exports: Export[]): Set<string> {
  const groups = groupBy(exports, (each) => sharingKey(reader, each));
  return new Set(
    [...groups].flatMap(([key, group]) => {
      const component = key === undefined ? undefined : exportedComponent(reader, group[0]);
      const isMany = new Set(group.map(({ symbol }) => symbol)).size >= limits.sharedProps;
      return key && component && isMany && propsOf(reader, component).length > 2 ? [key] : [];
    }),
  );
}

/** The members that take the place of `value`, which is how the export is bound otherwise. */
export function readComponents(
  reader: Reader,
  exported: Export,
  source: TsSource,
  value: TsMember | undefined,
): TsMember[] {
  const { symbol, access } = exported;
  const plain = value ? [value] : [];
  if (reader.elementTypes.length === 0 || !access || !mayBeTag(exported)) return plain;
  const scope = scopeAt(reader, positionOfSymbol(reader, symbol));
  const name = /^\p{Lu}/u.test(exported.name) ? exported.name : pascalCase(exported.name);
  const type = reader.checker.getTypeOfSymbol(symbol);
  const parts =
    symbol.flags & SymbolFlags.Module ? [] : readSubcomponents(scope, name, type, access, source);
  const component = exportedComponent(reader, exported);
  if (!component) return [...plain, ...parts];
  const asValue = (valueKey: TsKey, valueType: TsType): TsMember => {
    const facts = { optional: false, readonly: true, access, source };
    return { kind: "property", key: valueKey, type: valueType, ...facts };
  };
  const key = sharingKey(reader, exported);
  if (key !== undefined && reader.sharedProps.has(key))
    return [asValue({ name }, sharedType(scope, key, component, type)), ...parts];
  return [
    readTag(scope, name, component, access, source),
    ...(value ? [asValue({ name, suffix: "Component" }, readType(scope, type))] : []),
    ...parts,
  ];
}

function readTag(
  scope: Scope,
  name: string,
  component: Component,
  access: TsAccess,
  source: TsSource,
): TsMember {
  const signatures = [readNamedProps(scope, component), ...readSpreadProps(scope, component)];
  return { kind: "method", key: { name }, signatures, overrides: false, access, source };
}

/** `Tabs.Panel` is `Tabs_Panel`. */
function readSubcomponents(
  scope: Scope,
  owner: string,
  type: ts.Type,
  access: TsAccess,
  source: TsSource,
): TsMember[] {
  const { reader } = scope;
  const named = type.getProperties().filter(({ name }) => /^[A-Z]\w*$/.test(name));
  return (named.length > limits.moduleMembers ? [] : named).flatMap((property) => {
    const { name } = property;
    const component = componentOf(reader, reader.checker.getTypeOfSymbol(property));
    if (!component) return [];
    const origin = { ...source.origin, path: `${source.origin.path}.${name}` };
    const place = memberAccess(access, name);
    const text = `${name}: ${reader.checker.typeToString(reader.checker.getTypeOfSymbol(property))}`;
    return [readTag(within(scope, name), `${owner}_${name}`, component, place, { origin, text })];
  });
}

/** One interface lists the props, and each component is a value of it. */
function sharedType(outer: Scope, key: string, component: Component, type: ts.Type): TsType {
  const { reader } = outer;
  const id = `component:${reader.ownPackage}:${key}`;
  request(reader, id, 0, () => {
    const props = structureOf(reader, component.props ?? type);
    const name = `${props.name}Component`;
    const origin = { ...outer.position.origin, path: name };
    const position = {
      owner: id,
      module: props.module ?? [],
      words: [name],
      qualifiers: [],
      origin,
    };
    const scope = scopeAt(reader, position);
    const source = { origin, text: `a component that takes ${props.name}` };
    const symbol = nominalSymbol(type);
    const isBase = symbol && !isClass(reader, type) && declaresInterface(reader, symbol);
    const signatures = [readNamedProps(scope, component), ...readSpreadProps(scope, component)];
    const header = { id, name: hoistedName(position, props.traits), source, exported: false };
    return {
      ...emptyObject(header, "interface"),
      [isBase ? "bases" : "conformsTo"]: [readType(scope, type)],
      members: [{ kind: "call", signatures, source }],
    };
  });
  return { kind: "reference", id, args: [] };
}
