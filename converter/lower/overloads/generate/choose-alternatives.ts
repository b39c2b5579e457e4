// Each parameter's alternatives multiply with the others', so a method may not have room for all.
import { uniqueBy } from "../../../../common/collections.js";
import type { CoreName, FsMember, FsParameter, FsType } from "../../../model/fs-tree.js";
import { isCore, splitDelegate, variablesOf } from "../../../model/fs-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import {
  casesOf,
  erasedKey,
  expand,
  expandsTo,
  isInHierarchy,
  isTypedArray,
} from "../../type-queries.js";
import { alternativesOf } from "./alternatives.js";

/** By the index of each parameter that gets overloads: the types that it has in them. */
type Chosen = Map<number, FsType[]>;

export interface Choice {
  chosen: Chosen;
  isComplete: boolean;
  /** Whether a type was left out that no conversion takes. */
  lacksNeeded: boolean;
}

interface Candidate {
  index: number;
  alternatives: FsType[];
  /** False if conversions take them all, so that overloads are only a convenience. */
  isNeeded: boolean;
  needsString: boolean;
}

/** Chooses so that the combinations stay within `limit`. Named fields are not varied. */
export function chooseAlternatives(types: TypeTable, method: FsMember, limit: number): Choice {
  const candidates = method.parameters
    .slice(0, method.firstField)
    .flatMap((parameter, index) => candidateOf(types, method, parameter, index) ?? [])
    .sort((left, right) => Number(right.isNeeded) - Number(left.isNeeded));
  const choice: Choice = { chosen: new Map(), isComplete: true, lacksNeeded: false };
  const { chosen } = choice;
  for (const candidate of candidates) {
    const { index, alternatives, isNeeded } = candidate;
    // Nothing else gives a named form its lambda, so an earlier parameter must not use up the room.
    const isLastWay =
      method.role === "named" &&
      chosen.size > 0 &&
      alternatives.some((each) => expandsTo(types, each, "Func", "Action"));
    const room = isLastWay ? limit * limit : limit;
    if (combinations(method, new Map([...chosen, [index, alternatives]])).length <= room) {
      chosen.set(index, alternatives);
      continue;
    }
    choice.isComplete = false;
    choice.lacksNeeded ||= isNeeded;
    const few = mostNeeded(types, candidate).slice(0, limit);
    if (isNeeded && chosen.size === 0 && few.length > 0) chosen.set(index, few);
  }
  return choice;
}

function candidateOf(
  types: TypeTable,
  method: FsMember,
  { type, rest }: FsParameter,
  index: number,
): Candidate | undefined {
  const keyOf = (each: FsType): string => erasedKey(types, each);
  const mayAddVariables = method.kind === "method" && !rest;
  const all = uniqueBy(alternativesOf(types, type, mayAddVariables ? index : undefined), keyOf);
  // F# infers a lambda's argument types only from overloads that need no conversion before it.
  const leadsToLambda = method.parameters
    .slice(index + 1)
    .some((each) => expandsTo(types, each.type, "Func", "Action"));
  // `Grid("a", 3)` converts `3` in every overload, so they would tie, and a constructor has no rank.
  const wouldTie =
    method.kind === "constructor" &&
    !leadsToLambda &&
    method.parameters.some((each, at) => at !== index && expandsTo(types, each.type, "float"));
  const converting = wouldTie
    ? (casesOf(types, type) ?? []).filter((each) => isFinal(types, each)).map(keyOf)
    : [];
  const alternatives = all.filter(
    (each) =>
      !converting.includes(keyOf(each)) &&
      !all.some((other) => takesLambdasOf(types, method, other, each)),
  );
  const others = alternatives.filter((each) => each !== type && keyOf(each) !== keyOf(type));
  if (others.length === 0) return undefined;
  const needsString = leadsToLambda || alternatives.some(({ kind }) => kind === "variable");
  const isNeeded =
    needsString ||
    others.some((each) => !expandsTo(types, each, "string", "bool", "DateTime", "Regex"));
  return isNeeded || method.role !== "named"
    ? { index, alternatives, isNeeded, needsString }
    : undefined;
}

/** Whether it has no subtypes, so that a conversion takes all its values. A `Buffer` is a `Uint8Array`. */
function isFinal(types: TypeTable, type: FsType): boolean {
  const plain = expand(types, type);
  if (plain.kind !== "core") return false;
  const isTyped = isTypedArray(plain.name) && !plain.name.startsWith("JS.Uint8");
  return isTyped || isCore(plain, "string", "bool", "DateTime", "Regex");
}

/**
 * `Func<A, 'R>` takes every lambda that `Func<A, Promise<'R>>` does. If nothing else mentions `'R`, the
 * second would only keep F# from inferring a generic `A`.
 */
function takesLambdasOf(types: TypeTable, method: FsMember, wide: FsType, narrow: FsType): boolean {
  const [one, other] = [expand(types, wide), expand(types, narrow)];
  if (!isCore(one, "Func") || !isCore(other, "Func", "Action")) return false;
  const [[parameters, result], [others, otherResult]] = [splitDelegate(one), splitDelegate(other)];
  const keysOf = (list: FsType[]): string => list.map((each) => erasedKey(types, each)).join();
  return (
    result.kind === "variable" &&
    otherResult.kind !== "variable" &&
    method.typeParameters.some(({ name }) => name === result.name) &&
    !variablesOf([method.result, ...parameters]).includes(result.name) &&
    keysOf(parameters) === keysOf(others)
  );
}

/** The types that calls are most likely to need an overload for, in that order. */
function mostNeeded(types: TypeTable, { alternatives, needsString }: Candidate): FsType[] {
  const kinds: CoreName[][] = [
    ["Func", "Action"],
    needsString ? ["string"] : [],
    ["obj", "IList", "array"],
    ["float"],
  ];
  const plain = alternatives.filter((type) => !casesOf(types, type));
  return [
    ...kinds.flatMap((names) => plain.filter((type) => expandsTo(types, type, ...names))),
    ...plain.filter((type) => isInHierarchy(types, type)),
  ];
}

/** An optional parameter is required once it has a plain type, so a list may also end before it. */
export function combinations({ parameters }: FsMember, chosen: Chosen): FsParameter[][] {
  const shorter: FsParameter[][] = [];
  let lists: FsParameter[][] = [[]];
  let isVaried = false;
  for (const [index, parameter] of parameters.entries()) {
    const alternatives = chosen.get(index);
    if (!alternatives) {
      lists = lists.map((list) => [...list, parameter]);
      continue;
    }
    if (parameter.optional && isVaried) shorter.push(...lists);
    const required = lists.map((list) => list.map((each) => ({ ...each, optional: false })));
    lists = required.flatMap((list) =>
      alternatives.map((type) => [...list, { ...parameter, type, optional: false }]),
    );
    isVaried = true;
  }
  return isVaried ? [...shorter, ...lists] : [];
}
