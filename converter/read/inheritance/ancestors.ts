// What a type extends in TypeScript, whatever F# can make of it.
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import { builtinOf } from "../checker/builtins.js";
import { substitute } from "../checker/internals.js";
import { nominalSymbol, typeArgumentsOf, typeParametersOf } from "../checker/type-facts.js";
import type { Reader } from "../reader.js";
import { classOfStaticSide, largeStaticBase } from "./static-base.js";

// A type belongs to one checker, and so to one reader.
const extendedParents = new WeakMap<ts.Type, readonly ts.Type[]>();

/** What a type extends or is the intersection of, with its own type arguments filled in. */
export function parentsOf(
  reader: Reader,
  type: ts.Type,
  withImplemented: boolean,
): readonly ts.Type[] {
  return withImplemented
    ? findParents(reader, type, true)
    : cached(extendedParents, type, () => findParents(reader, type, false));
}

function findParents(reader: Reader, type: ts.Type, withImplemented: boolean): readonly ts.Type[] {
  const { checker } = reader;
  if (type.isIntersection()) return type.types;
  const owner = classOfStaticSide(type);
  const staticBase = owner && largeStaticBase(reader, owner);
  if (staticBase) return [staticBase];
  const symbol = nominalSymbol(type);
  if (!symbol || builtinOf(reader, symbol)) return [];
  const clauses = withImplemented
    ? (symbol.declarations?.find(ts.isClassLike)?.heritageClauses ?? [])
    : [];
  const implemented = clauses
    .filter((clause) => clause.token === ts.SyntaxKind.ImplementsKeyword)
    .flatMap((clause) => clause.types.map((node) => checker.getTypeAtLocation(node)));
  const declared = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
  const args = typeArgumentsOf(checker, type);
  const replacements = new Map<ts.Type, ts.Type>(
    declared === type
      ? []
      : typeParametersOf(checker, symbol).map((each, index) => [each, args[index] ?? each]),
  );
  return [...checker.getBaseTypes(declared), ...implemented].map((parent) =>
    substitute(checker, parent, replacements),
  );
}

export function ancestorsOf(reader: Reader, type: ts.Type, withImplemented: boolean): ts.Type[] {
  const found = new Set(parentsOf(reader, type, withImplemented));
  for (const ancestor of found) {
    if (found.size > limits.ancestors) break;
    for (const parent of parentsOf(reader, ancestor, withImplemented)) found.add(parent);
  }
  found.delete(type);
  return [...found];
}

/** The nearest type that all of them extend, as `Element` is for the DOM's elements. */
export function commonAncestor(reader: Reader, types: readonly ts.Type[]): ts.Type | undefined {
  const [first = [], ...others] = types.map((type) => [type, ...ancestorsOf(reader, type, false)]);
  const families = others.map((family) => new Set(family));
  return first.find((type) => nominalSymbol(type) && families.every((family) => family.has(type)));
}
