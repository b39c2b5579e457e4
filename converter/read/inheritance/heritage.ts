// Splits a type's supertypes into those that F# can inherit and those that it can only convert to.
//
//   class Socket extends Stream implements Closable   →   bases: Stream, conformsTo: Closable
import type ts from "typescript";
import { cached } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import { resemblesSource } from "../checker/anonymous-facts.js";
import { builtinOf } from "../checker/builtins.js";
import type { Checker } from "../checker/internals.js";
import { isObjectLike, mappedSource, nominalSymbol } from "../checker/type-facts.js";
import { declaresInterface } from "../declarations/declared-form.js";
import { structureOf } from "../names/structure.js";
import type { Reader } from "../reader.js";
import { ancestorsOf, parentsOf } from "./ancestors.js";
import { classAmong, isClass } from "./classes.js";
import { likenessOf } from "./likeness.js";

export interface Heritage {
  bases: ts.Type[];
  conformsTo: ts.Type[];
  /** Whether a base brings members that the type itself omits. */
  keepsOmitted: boolean;
}

// A type belongs to one checker, and so to one reader.
const copyCounts = new WeakMap<ts.Type, number>();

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
  const hasLargeBase =
    bases.some((base) => base.getProperties().length > limits.nestedCopies) &&
    isClass(reader, type);
  const convertedByBase = new Set(
    hasLargeBase ? bases.flatMap((base) => ancestorsOf(reader, base, true)).map(symbolOf) : [],
  );
  const conformsTo = [...supertypes, ...likenessOf(reader, type)]
    .filter((other) => !convertedByBase.has(symbolOf(other)))
    .filter(
      (other) => !isSubtype(other) && (!!nominalSymbol(other) || isInheritable(reader, other)),
    )
    .slice(0, limits.ofOneKind);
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

/**
 * `class E extends TypeError` inherits `exn`, so that F# can catch it, though `TypeError` is an
 * interface.
 */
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
    if (visited.has(candidate) || visited.size > limits.ancestors) return;
    visited.add(candidate);
    if (
      isInheritable(reader, candidate) &&
      (!isMapped || isWorthInheriting(checker, type, candidate))
    ) {
      // F# refuses to inherit both `Box<'T>` and `Box<string>`, since they may be the same type.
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
    if (!source || !isObjectLike(source))
      for (const parent of parentsOf(reader, from, false)) consider(parent, isMapped);
    else if (
      source.getProperties().length >= limits.copiedMembers &&
      resemblesSource(checker, from, source)
    )
      consider(source, true);
  };
  descend(type, false);
  return bases;
}

function instantiationKey(reader: Reader, type: ts.Type): string {
  const { key, parameters } = structureOf(reader, type);
  return [key, ...parameters.map((parameter) => parameter.symbol.name)].join();
}

/**
 * `Omit<InputProps, "size">` inherits a large `InputProps`, since copying all the rest costs too
 * much.
 */
function isWorthInheriting(checker: Checker, type: ts.Type, base: ts.Type): boolean {
  const members = base.getProperties();
  if (members.length < limits.copiedMembers || base.getCallSignatures().length > 0) return false;
  return missingFrom(checker, type, base) * limits.membersPerOmitted <= members.length;
}

function missingFrom(checker: Checker, type: ts.Type, base: ts.Type): number {
  if (base.getProperties().length < limits.copiedMembers) return 0;
  const names = new Set(checker.getPropertiesOfType(type).map((member) => member.escapedName));
  return base.getProperties().filter((member) => !names.has(member.escapedName)).length;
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
