// Whether a named type becomes an interface, or an alias of something simpler.
import ts from "../typescript.cjs";
import { needsInterface } from "../checker/anonymous-facts.js";
import { hasObjectFlag } from "../checker/internals.js";
import {
  isArrayLike,
  isDeclarableAlias,
  isDeferred,
  isObjectLike,
  nominalSymbol,
  objectKind,
} from "../checker/type-facts.js";
import { ancestorsOf } from "../inheritance/ancestors.js";
import { isClass } from "../inheritance/classes.js";
import { elementTypeOf, unextendedBase } from "../jsx/elements.js";
import { writtenSymbol } from "../names/identity.js";
import type { Reader } from "../reader.js";

const { SymbolFlags } = ts;

/** Whether a symbol's F# declaration is an interface, which others can inherit. */
export function declaresInterface(reader: Reader, symbol: ts.Symbol): boolean {
  const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
  if (!(symbol.flags & SymbolFlags.TypeAlias))
    return (
      !isCallback(reader, type) &&
      !arrayBase(reader, type) &&
      !(elementTypeOf(reader, type) && unextendedBase(type))
    );
  return (
    isDeclarableAlias(reader, symbol) && !isClass(reader, type) && ownsObject(reader, symbol, type)
  );
}

/**
 * Whether the alias declares an object type, as `type A = { … }` does and `type B = A` does not.
 */
export function ownsObject(reader: Reader, symbol: ts.Symbol, type: ts.Type): boolean {
  const { checker } = reader;
  if (
    !isObjectLike(type) ||
    nominalSymbol(type) ||
    checker.isTupleType(type) ||
    isDeferred(checker, type)
  )
    return false;
  const isOtherName = (other: ts.Symbol | undefined): boolean =>
    !!other &&
    other !== symbol &&
    !!(other.flags & SymbolFlags.TypeAlias) &&
    isDeclarableAlias(reader, other);
  if (isOtherName(writtenSymbol(checker, aliasNode(symbol))) || isOtherName(type.aliasSymbol))
    return false;
  const isOwn = type.aliasSymbol === symbol || !hasObjectFlag(type, ts.ObjectFlags.Anonymous);
  return isOwn && needsInterface(checker, type);
}

export function aliasNode(symbol: ts.Symbol): ts.TypeNode | undefined {
  return symbol.declarations?.find(ts.isTypeAliasDeclaration)?.type;
}

export function isCallback(reader: Reader, type: ts.Type): boolean {
  return !isClass(reader, type) && objectKind(reader.checker, type) === "function";
}

/**
 * The `Item[]` of `interface List extends Array<Item> {}`, an old way to write a recursive alias.
 */
export function arrayBase(reader: Reader, type: ts.Type): ts.Type | undefined {
  if (isClass(reader, type) || !isArrayLike(reader.checker, type)) return undefined;
  const array = ancestorsOf(reader, type, false).find((base) => reader.checker.isArrayType(base));
  return array?.getProperties().length === type.getProperties().length ? array : undefined;
}
