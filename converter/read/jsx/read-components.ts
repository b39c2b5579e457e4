// An exported component is bound twice: as a method that compiles to JSX, and as a plain value.
//
//   function Button(props: { label: string })   →   Button(label), Button(props), ButtonComponent
import ts from "../typescript.cjs";
import { limits } from "../../model/limits.js";
import type { TsAccess, TsKey, TsMember, TsSource, TsType } from "../../model/ts-tree.js";
import { memberAccess } from "../../model/ts-types.js";
import { pascalCase } from "../../model/names/words.js";
import type { Export } from "../exports/export-table.js";
import { positionOfSymbol } from "../names/position.js";
import { type Reader, type Scope, scopeAt, within } from "../reader.js";
import { readType } from "../types/read-type.js";
import type { Component } from "./component.js";
import { componentOf, exportedComponent, mayBeTag } from "./find-components.js";
import { readNamedProps, readSpreadProps } from "./read-props.js";
import { requestSharedComponent, sharingKey } from "./shared-components.js";

const { SymbolFlags } = ts;

/**
 * `value` is the export read as an ordinary value. If it is a component, these members replace it.
 */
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
  const key = sharingKey(reader, exported, component);
  if (key !== undefined)
    return [asValue({ name }, requestSharedComponent(scope, key, component, type)), ...parts];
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
  return (named.length > limits.ofOneKind ? [] : named).flatMap((property) => {
    const { name } = property;
    const component = componentOf(reader, reader.checker.getTypeOfSymbol(property));
    if (!component) return [];
    const origin = { ...source.origin, path: `${source.origin.path}.${name}` };
    const place = memberAccess(access, name);
    const text = `${name}: ${reader.checker.typeToString(reader.checker.getTypeOfSymbol(property))}`;
    return [readTag(within(scope, name), `${owner}_${name}`, component, place, { origin, text })];
  });
}
