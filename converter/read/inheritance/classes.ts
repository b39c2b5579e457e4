// Which types become F# classes. Besides giving constructors, subtyping and `:?`, a class is cheap
// to mention, while the compiler goes through all members of an interface at every mention.
import { declarationOf } from "../checker/property-facts.js";
import { isPlatform, packageOfNode } from "../names/identity.js";
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import { builtinOf } from "../checker/builtins.js";
import { nominalSymbol } from "../checker/type-facts.js";
import type { Reader } from "../reader.js";

const { SymbolFlags } = ts;
const knownClasses = new WeakMap<Reader, Map<ts.Type, boolean>>();

/**
 * A class, or an interface beside a variable with a `prototype`, which is how the DOM writes one.
 */
export function isClassSymbol(reader: Reader, symbol: ts.Symbol): boolean {
  if (symbol.flags & SymbolFlags.Class) return true;
  const isPair = symbol.flags & SymbolFlags.Interface && symbol.flags & SymbolFlags.Variable;
  if (!isPair || builtinOf(reader, symbol)) return false;
  const { checker } = reader;
  const statics = checker.getTypeOfSymbol(symbol);
  const hasPrototype = statics.getProperties().some(({ name }) => name === "prototype");
  const bases = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
  const losesBase = bases.some((base) => builtinOf(reader, base.getSymbol())?.inheritable);
  return hasPrototype && statics.getConstructSignatures().length > 0 && !losesBase;
}

/**
 * Also true of an interface or an intersection that gets at least half of its inherited members
 * from a class, as `interface Server extends EventEmitter` does.
 */
export function isClass(reader: Reader, type: ts.Type): boolean {
  const symbol = nominalSymbol(type);
  if (symbol && isClassSymbol(reader, symbol)) return true;
  if (symbol ? builtinOf(reader, symbol) : !type.isIntersection()) return false;
  const declared = symbol ? reader.checker.getDeclaredTypeOfSymbol(symbol) : type;
  const known = cached(knownClasses, reader, () => new Map<ts.Type, boolean>());
  return cached(known, declared, () => {
    const parents = declared.isIntersection() ? declared.types : (declared.getBaseTypes() ?? []);
    const base = classAmong(reader, parents);
    const inherited = new Set(
      parents.flatMap((parent) => parent.getProperties().map(({ name }) => name)),
    );
    return !!base && base.getProperties().length * 2 >= inherited.size;
  });
}

/**
 * JavaScript calls an inherited static member on the subclass, so each subclass repeats it. Those of
 * the platform's classes do not depend on that, and F# finds them on the base.
 */
export function isPlatformStatic(reader: Reader, owner: ts.Symbol, property: ts.Symbol): boolean {
  const node = declarationOf(property);
  if (!node || !(owner.flags & SymbolFlags.Class)) return false;
  const isOwn = owner.declarations?.some((each) => each === node.parent);
  return !isOwn && isPlatform(packageOfNode(reader, node));
}

/** The parent that becomes the F# base class, of which there can be only one. */
export function classAmong(reader: Reader, parents: readonly ts.Type[]): ts.Type | undefined {
  const classes = parents
    .flatMap((parent) => (parent.isIntersection() ? parent.types : [parent]))
    .filter((parent) => nominalSymbol(parent) && isClass(reader, parent));
  // A class's own `extends` comes first, and stays its base whatever an interface merges in.
  const declared = classes.find((each) => isClassSymbol(reader, each.symbol));
  return declared ?? classes.sort((a, b) => b.getProperties().length - a.getProperties().length)[0];
}
