// What the declaration of a property says about it.
import ts from "../typescript.cjs";
import { cached, sortBy } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import type { TsKey } from "../../model/ts-tree.js";
import { isMadeReadonly } from "./internals.js";

const { SymbolFlags, ModifierFlags } = ts;

export function declarationOf(symbol: ts.Symbol): ts.Declaration | undefined {
  return symbol.valueDeclaration ?? symbol.declarations?.[0];
}

export function hasModifier(symbol: ts.Symbol, flags: ts.ModifierFlags): boolean {
  const node = declarationOf(symbol);
  return !!node && !!(ts.getCombinedModifierFlags(node) & flags);
}

export function isPrivate(property: ts.Symbol): boolean {
  return (
    hasModifier(property, ModifierFlags.Private) || String(property.escapedName).startsWith("__#")
  );
}

/**
 * A `pipe` may have an overload for each number of steps, each with as many type parameters. In
 * hundreds of types that cannot inherit it, its copies would be most of the binding.
 */
export function isTooLargeToCopy(property: ts.Symbol): boolean {
  const overloads = property.declarations ?? [];
  let typeParameters = 0;
  for (const node of overloads) {
    if (ts.isMethodSignature(node) && ts.isInterfaceDeclaration(node.parent))
      typeParameters += node.typeParameters?.length ?? 0;
  }
  return typeParameters > limits.copiedTypeParameters;
}

export function keyOf(property: ts.Symbol): TsKey {
  const symbolName = /^__@(.*)@\d+$/.exec(String(property.escapedName))?.[1];
  if (symbolName === undefined) return { name: property.name };
  const node = declarationOf(property);
  const isWellKnown =
    node && /^\[\s*(globalThis\.)?Symbol\./.test(ts.getNameOfDeclaration(node)?.getText() ?? "");
  return { name: symbolName, symbol: isWellKnown ? "well-known" : "unique" };
}

/** The type as written, which is the `hint` of `readType`. */
export function typeHint(property: ts.Symbol): ts.TypeNode | undefined {
  const node = declarationOf(property);
  if (!node || ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) return undefined;
  if (ts.isSetAccessor(node)) return node.parameters[0]?.type;
  return ts.isFunctionDeclaration(node) ? undefined : (node as ts.PropertyDeclaration).type;
}

export function isReadonly(property: ts.Symbol): boolean {
  const node = declarationOf(property);
  if (node && ts.isVariableDeclaration(node))
    return !!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const);
  if (property.flags & SymbolFlags.Accessor) return !(property.flags & SymbolFlags.SetAccessor);
  const isValue =
    !(property.flags & (SymbolFlags.Property | SymbolFlags.Method)) ||
    (node && ts.isExportAssignment(node));
  return !!isValue || isMadeReadonly(property) || hasModifier(property, ModifierFlags.Readonly);
}

const orders = new WeakMap<ts.Type, readonly ts.Symbol[]>();

/**
 * Own members first, then each base's by its name, so that reordering `extends` changes nothing.
 */
export function orderedProperties(type: ts.Type): readonly ts.Symbol[] {
  return cached(orders, type, () => orderProperties(type));
}

function orderProperties(type: ts.Type): ts.Symbol[] {
  const own = type.getSymbol()?.declarations ?? [];
  return sortBy(type.getProperties(), (property) => {
    const node = declarationOf(property);
    if (!node) return `2${property.name}`;
    const owner = ts.findAncestor(node.parent, (each) => "name" in each && !!each.name) as
      ts.NamedDeclaration | undefined;
    return own.includes(node.parent as ts.Declaration) ? "0" : `1${owner?.name?.getText() ?? ""}`;
  });
}
