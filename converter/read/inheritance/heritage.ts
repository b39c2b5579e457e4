// Splits a type's supertypes into those that F# can inherit and those that it can only convert to.
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import { builtinOf } from "../checker/builtins.js";
import { classAmong, isClass } from "./classes.js";
import { type Checker, substitute } from "../checker/internals.js";
import { declaresInterface } from "../declarations/read-declaration.js";
import type { Reader } from "../reader.js";
import {
  isObjectLike,
  mappedSource,
  nominalSymbol,
  typeArgumentsOf,
  typeParametersOf,
} from "../checker/type-facts.js";
import { structureOf } from "../names/structure.js";

export interface Heritage {
  bases: ts.Type[];
  conformsTo: ts.Type[];
  /** Whether a base brings members that the type itself omits. */
  keepsOmitted: boolean;
}

const mostConversions = 12;

// A type belongs to one checker, and so to one reader.
const copyCounts = new WeakMap<ts.Type, number>();
const extendedParents = new WeakMap<ts.Type, readonly ts.Type[]>();

export function heritageOf(reader: Reader, type: ts.Type): Heritage {
  const supertypes = ancestorsOf(reader, type, true);
  const bases = isClass(reader, type)
    ? classBase(reader, supertypes, type)
    : interfaceBases(reader, type);
  const inherited = new Set(
    bases.flatMap((base) => [base, ...ancestorsOf(reader, base, false)]).map(symbolOf),
  );
  const isSubtype = (other: ts.Type): boolean =>
    inherited.has(symbolOf(other)) &&
    (isClass(reader, type)
      ? isClass(reader, other) || isError(reader, other)
      : isInheritable(reader, other));
  // The DOM has hundreds of elements, each with a dozen mixins that its base already converts to.
  const isSettled =
    bases.some((base) => base.getProperties().length > limits.nestedCopies) &&
    isClass(reader, type);
  const settled = new Set(
    isSettled ? bases.flatMap((base) => ancestorsOf(reader, base, true)).map(symbolOf) : [],
  );
  const conformsTo = supertypes
    .filter((other) => !settled.has(symbolOf(other)))
    .filter(
      (other) => !isSubtype(other) && (!!nominalSymbol(other) || isInheritable(reader, other)),
    )
    .slice(0, mostConversions);
  const keepsOmitted = bases.some((base) => missingFrom(reader.checker, type, base) > 0);
  return { bases, conformsTo, keepsOmitted };
}

function isError(reader: Reader, type: ts.Type): boolean {
  return type.getSymbol()?.name === "Error" && !!builtinOf(reader, type.getSymbol());
}

function symbolOf(type: ts.Type): ts.Symbol | undefined {
  return nominalSymbol(type) ?? type.aliasSymbol;
}

function isInheritable(reader: Reader, type: ts.Type): boolean {
  const symbol = symbolOf(type);
  if (!symbol || isClass(reader, type)) return false;
  return builtinOf(reader, symbol)?.inheritable ?? declaresInterface(reader, symbol);
}

/** An error class inherits `exn` even through an interface such as `TypeError`, to be caught. */
function classBase(reader: Reader, supertypes: ts.Type[], type: ts.Type): ts.Type[] {
  const base =
    classAmong(reader, parentsOf(reader, type, false)) ??
    supertypes.find((other) => isError(reader, other));
  return base ? [base] : [];
}

function interfaceBases(reader: Reader, type: ts.Type): ts.Type[] {
  const { checker } = reader;
  const bases: ts.Type[] = [];
  const instantiations = new Map<ts.Symbol | undefined, string>();
  const visited = new Set<ts.Type>([type]);
  const consider = (candidate: ts.Type, isMapped: boolean): void => {
    if (visited.has(candidate) || visited.size > 200) return;
    visited.add(candidate);
    if (
      isInheritable(reader, candidate) &&
      (!isMapped || isWorthInheriting(checker, type, candidate))
    ) {
      // F# refuses two instantiations of one interface if they may unify.
      const family = [candidate, ...ancestorsOf(reader, candidate, false)].filter(symbolOf);
      const keys = family.map((each) => [symbolOf(each), instantiationKey(reader, each)] as const);
      if (instantiations.has(symbolOf(candidate))) return;
      if (keys.every(([symbol, key]) => (instantiations.get(symbol) ?? key) === key)) {
        for (const [symbol, key] of keys) instantiations.set(symbol, key);
        bases.push(candidate);
        return;
      }
    }
    if (isClass(reader, candidate) || builtinOf(reader, symbolOf(candidate))?.inheritable === false)
      return;
    descend(candidate, isMapped);
  };
  const descend = (from: ts.Type, isMapped: boolean): void => {
    const source = mappedSource(checker, from);
    if (source && isObjectLike(source)) consider(source, true);
    else for (const parent of parentsOf(reader, from, false)) consider(parent, isMapped);
  };
  descend(type, false);
  return bases;
}

function instantiationKey(reader: Reader, type: ts.Type): string {
  const { key, parameters } = structureOf(reader, type);
  return [key, ...parameters.map((parameter) => parameter.symbol.name)].join();
}

/** Under `Omit` and its kin: copying hundreds of members to drop a few costs more than it gives. */
function isWorthInheriting(checker: Checker, type: ts.Type, base: ts.Type): boolean {
  const members = base.getProperties();
  if (members.length < limits.copiedMembers || base.getCallSignatures().length > 0) return false;
  return missingFrom(checker, type, base) * 10 <= members.length;
}

function missingFrom(checker: Checker, type: ts.Type, base: ts.Type): number {
  if (base.getProperties().length < limits.copiedMembers) return 0;
  const names = new Set(checker.getPropertiesOfType(type).map((member) => member.escapedName));
  return base.getProperties().filter((member) => !names.has(member.escapedName)).length;
}

/** What a type extends or is the intersection of, with its own type arguments filled in. */
function parentsOf(reader: Reader, type: ts.Type, withImplemented: boolean): readonly ts.Type[] {
  return withImplemented
    ? findParents(reader, type, true)
    : cached(extendedParents, type, () => findParents(reader, type, false));
}

function findParents(reader: Reader, type: ts.Type, withImplemented: boolean): readonly ts.Type[] {
  const { checker } = reader;
  if (type.isIntersection()) return type.types;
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
    if (found.size > 200) break;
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

/** How many members a type would have to declare itself. */
export function countCopies(reader: Reader, type: ts.Type): number {
  return cached(copyCounts, type, () => {
    const inherited = new Set(
      heritageOf(reader, type).bases.flatMap((base) =>
        base.getProperties().map((each) => each.escapedName),
      ),
    );
    return type.getProperties().filter((each) => !inherited.has(each.escapedName)).length;
  });
}
