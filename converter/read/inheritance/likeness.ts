// TypeScript takes any value of the right structure. Comparing all types with each other would cost
// too much, but a name tells which one an interface was written for.
//
//   PointLike   →   takes the class Point
//   HostNode, MinimalAbortSignal   →   take the platform's Node and AbortSignal
//   Pick<User, "id">   →   takes User
import ts from "../typescript.cjs";
import { keepsMembers } from "../checker/anonymous-facts.js";
import {
  isObjectLike,
  isOptional,
  mappedSource,
  nominalSymbol,
  typeParametersOf,
} from "../checker/type-facts.js";
import { idOf, isPlatform, packageOf, resolveAlias } from "../names/identity.js";
import type { Reader } from "../reader.js";
import { ancestorsOf } from "./ancestors.js";
import { isClass, isClassSymbol } from "./classes.js";

/** By convention `PointLike` is what takes a `Point`, though the class need not say so. */
export function likenessOf(reader: Reader, type: ts.Type): ts.Type[] {
  const { checker } = reader;
  const symbol = nominalSymbol(type);
  const [node] = symbol && isClassSymbol(reader, symbol) ? (symbol.declarations ?? []) : [];
  const found =
    node && checker.resolveName(`${symbol?.name ?? ""}Like`, node, ts.SymbolFlags.Type, true);
  const like = found && resolveAlias(checker, found);
  if (!like || typeParametersOf(checker, like).length > 0) return [];
  const likeness = checker.getDeclaredTypeOfSymbol(like);
  const isDeclared = ancestorsOf(reader, type, true).includes(likeness);
  return !isDeclared && isObjectLike(likeness) && checker.isTypeAssignableTo(type, likeness)
    ? [likeness]
    : [];
}

/** The platform's class that the interface's name ends with, if its values fit the interface. */
export function platformClassOf(reader: Reader, type: ts.Type): ts.Type | undefined {
  const { checker } = reader;
  const symbol = nominalSymbol(type);
  // In a single file, the platform's types are empty stand-ins.
  if (!symbol || reader.inheritedPlatformTypes || isPlatform(packageOf(reader, symbol)))
    return undefined;
  if (isClass(reader, type) || typeParametersOf(checker, symbol).length > 0) return undefined;
  if (type.getProperties().every(isOptional)) return undefined;
  const name = symbol.name.replace(/Like$/, "");
  return Array.from(name.matchAll(/\p{Lu}/gu), ({ index }) => name.slice(index))
    .flatMap((ending) => checker.resolveName(ending, undefined, ts.SymbolFlags.Type, false) ?? [])
    .filter((each) => isPlatform(packageOf(reader, each)) && isClassSymbol(reader, each))
    .filter((each) => typeParametersOf(checker, each).length === 0)
    .map((each) => checker.getDeclaredTypeOfSymbol(each))
    .find((each) => checker.isTypeAssignableTo(each, type));
}

/** The type that a mapped type takes its members from, if callers can name it and its values fit. */
export function wholeOf(reader: Reader, type: ts.Type): ts.Type | undefined {
  const { checker } = reader;
  const source = mappedSource(checker, type);
  const symbol = source && isObjectLike(source) && (source.aliasSymbol ?? nominalSymbol(source));
  if (!symbol || !(reader.exportedNames.has(symbol) || reader.isLinked(idOf(reader, symbol))))
    return undefined;
  return type.getProperties().length > 0 && keepsMembers(checker, type, source)
    ? source
    : undefined;
}
