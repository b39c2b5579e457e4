// A class may extend a value that is no class, and the members of that value's interface are then
// its static members. Hundreds of classes may share a large one, so none of them repeats it.
//
//   declare const base: Model<User>; class User extends base {}   →   User.Class: Model<User>
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import { declarationOf } from "../checker/property-facts.js";
import { nominalSymbol } from "../checker/type-facts.js";
import type { Reader } from "../reader.js";

const largeBases = new WeakMap<Reader, Map<ts.Symbol, ts.Type | undefined>>();

/** The type of the value that the class extends, directly or not, if it is too large to repeat. */
export function largeStaticBase(reader: Reader, owner: ts.Symbol): ts.Type | undefined {
  const known = cached(largeBases, reader, () => new Map<ts.Symbol, ts.Type | undefined>());
  if (known.has(owner)) return known.get(owner);
  // Faulty typings may have a class extend itself.
  known.set(owner, undefined);
  const found = findLargeBase(reader, owner);
  known.set(owner, found);
  return found;
}

function findLargeBase(reader: Reader, owner: ts.Symbol): ts.Type | undefined {
  const { checker } = reader;
  const written = owner.declarations
    ?.find(ts.isClassLike)
    ?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  if (!written) return undefined;
  const base = checker.getTypeAtLocation(written.expression);
  const parent = classOfStaticSide(base);
  if (parent) return largeStaticBase(reader, parent);
  let signatures = 0;
  const isLarge = base.getProperties().some((property) => {
    if (!isOfInterface(property)) return false;
    signatures += Math.max(1, property.declarations?.length ?? 0);
    return signatures > limits.copiedStatics;
  });
  return isLarge ? base : undefined;
}

/** Whether the class gets the static member from its large base, and so does not repeat it. */
export function isOfLargeBase(reader: Reader, owner: ts.Symbol, property: ts.Symbol): boolean {
  return !!largeStaticBase(reader, owner) && isOfInterface(property);
}

/** The `C` of `typeof C`. */
export function classOfStaticSide(type: ts.Type): ts.Symbol | undefined {
  const symbol = nominalSymbol(type) ? undefined : type.getSymbol();
  return symbol && symbol.flags & ts.SymbolFlags.Class ? symbol : undefined;
}

function isOfInterface(property: ts.Symbol): boolean {
  const node = declarationOf(property);
  return !!node && ts.isTypeElement(node) && !ts.isClassLike(node.parent);
}
