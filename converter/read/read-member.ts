import ts from "typescript";
import { isMadeReadonly } from "./internals.js";
import { lost } from "./keywords.js";
import { readSignatures } from "./read-signature.js";
import { readSlot, readType, writtenSymbol } from "./read-type.js";
import { type Scope, within } from "./reader.js";
import { isOnlyCallable, isOptional, objectShape, typeArgumentsOf } from "./shape.js";
import { sourceOf } from "./source.js";
import type { TsKey, TsMember, TsSource, TsType } from "./tree.js";
import { sortBy } from "../collections.js";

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

/** A static member inherited from another file. F# finds it on the base, so it is not repeated. */
export function isDistantStatic(owner: ts.Symbol | undefined, property: ts.Symbol): boolean {
  const node = declarationOf(property);
  if (!node || !owner?.declarations || !(owner.flags & SymbolFlags.Class)) return false;
  // One that states its `this` acts on the class that it is called on.
  const usesThis = ts.isFunctionLike(node) && node.parameters[0]?.name.getText() === "this";
  return (
    !usesThis && owner.declarations.every((each) => each.getSourceFile() !== node.getSourceFile())
  );
}

export function keyOf(property: ts.Symbol): TsKey {
  const symbolName = /^__@(.*)@\d+$/.exec(String(property.escapedName))?.[1];
  if (symbolName === undefined) return { name: property.name };
  const node = declarationOf(property);
  const isWellKnown =
    node && /^\[\s*(globalThis\.)?Symbol\./.test(ts.getNameOfDeclaration(node)?.getText() ?? "");
  return { name: symbolName, symbol: isWellKnown ? "well-known" : "unique" };
}

export function typeHint(property: ts.Symbol): ts.TypeNode | undefined {
  const node = declarationOf(property);
  if (!node || ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) return undefined;
  if (ts.isSetAccessor(node)) return node.parameters[0]?.type;
  return ts.isFunctionDeclaration(node) ? undefined : (node as ts.PropertyDeclaration).type;
}

/** Scope and source for the member `name` of the scope's owner. */
export function enterMember(
  outer: Scope,
  name: string,
  node: ts.Node | undefined,
): [Scope, TsSource] {
  const { words, origin } = outer.site;
  const path = origin.path ? `${origin.path}.${name}` : name;
  const source = node ? sourceOf(node, path) : { origin: { ...origin, path }, text: name };
  const site = { ...outer.site, words: [...words, name], origin: source.origin };
  return [{ ...outer, site }, source];
}

/** A failure inside the checker costs only this member. */
export function readMember(
  outer: Scope,
  property: ts.Symbol,
  key: TsKey,
  overridden: ts.Symbol[] = [],
): TsMember {
  const [scope, source] = enterMember(
    outer,
    key.symbol ? `[${key.name}]` : key.name,
    declarationOf(property),
  );
  try {
    return readKeyed(scope, source, property, key, overridden);
  } catch (error) {
    outer.reader.warnings.add(`Could not read ${source.origin.path}: ${String(error)}`);
    return {
      kind: "property",
      key,
      type: lost("unreadable"),
      optional: false,
      readonly: true,
      source,
    };
  }
}

function readKeyed(
  scope: Scope,
  source: TsSource,
  property: ts.Symbol,
  key: TsKey,
  overridden: ts.Symbol[],
): TsMember {
  const { checker } = scope.reader;
  const type = checker.getTypeOfSymbol(property);
  const optional = isOptional(property);
  const defined = optional ? checker.getNonNullableType(type) : type;
  if (key.symbol === "well-known" && /^(iterator|asyncIterator)$/.test(key.name) && !optional) {
    return {
      kind: "iterator",
      async: key.name !== "iterator",
      element: readYielded(scope, type),
      source,
    };
  }
  if (isCalled(scope, property, defined)) {
    const inherited = overridden.map((each) => checker.getTypeOfSymbol(each).getCallSignatures());
    return {
      kind: "method",
      key,
      signatures: readSignatures(scope, defined.getCallSignatures(), inherited),
      overrides: inherited.length > 0,
      source,
    };
  }
  return {
    kind: "property",
    key,
    type: readSlot(scope, type, typeHint(property), optional),
    optional,
    readonly: isReadonly(property),
    source,
  };
}

/** Whether callers call the member, as opposed to storing a callback in it. */
function isCalled(scope: Scope, property: ts.Symbol, type: ts.Type): boolean {
  const { checker } = scope.reader;
  const node = declarationOf(property);
  if (type.getCallSignatures().length === 0) return false;
  if (
    property.flags & SymbolFlags.Function ||
    (node && ts.isMethodDeclaration(node) && property.flags & SymbolFlags.Method)
  )
    return true;
  if (isOptional(property) || !isOnlyCallable(checker, type)) return false;
  const isNamedCallback =
    objectShape(checker, type) === "function" && writtenSymbol(scope, typeHint(property));
  return !isNamedCallback || isReadonly(property);
}

function isReadonly(property: ts.Symbol): boolean {
  const node = declarationOf(property);
  if (node && ts.isVariableDeclaration(node))
    return !!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const);
  if (property.flags & SymbolFlags.Accessor) return !(property.flags & SymbolFlags.SetAccessor);
  const isValue =
    !(property.flags & (SymbolFlags.Property | SymbolFlags.Method)) ||
    (node && ts.isExportAssignment(node));
  return !!isValue || isMadeReadonly(property) || hasModifier(property, ModifierFlags.Readonly);
}

/** What the iterator that a method returns yields. */
function readYielded(scope: Scope, method: ts.Type): TsType {
  const { checker } = scope.reader;
  const iterator = method.getCallSignatures()[0]?.getReturnType();
  const next = iterator?.getProperty("next");
  const step = next && checker.getTypeOfSymbol(next).getCallSignatures()[0]?.getReturnType();
  const result = step && checker.getAwaitedType(step);
  const [element] =
    result?.aliasSymbol?.name === "IteratorResult"
      ? (result.aliasTypeArguments ?? [])
      : iterator
        ? typeArgumentsOf(checker, iterator)
        : [];
  return element ? readType(within(scope, "item"), element) : lost("computed-type");
}

/** Own members first, then each base's. The checker's order depends on where the bases stand. */
export function orderedProperties(type: ts.Type): ts.Symbol[] {
  const own = type.getSymbol()?.declarations ?? [];
  return sortBy(type.getProperties(), (property) => {
    const node = declarationOf(property);
    if (!node) return `2${property.name}`;
    const owner = ts.findAncestor(node.parent, (each) => "name" in each && !!each.name) as
      ts.NamedDeclaration | undefined;
    return own.includes(node.parent as ts.Declaration) ? "0" : `1${owner?.name?.getText() ?? ""}`;
  });
}
