// An implicit conversion needs the exact type, so it takes no lambda, subtype or integer literal.
// Overloads do: `load(from: U2<float, string>)` gains `load(from: float)` and `load(from: string)`.
import { uniqueBy } from "../../common/collections.js";
import { alternativesOf, isArgumentVariable } from "./alternatives.js";
import { casesOf, erasedKey, expand, isInHierarchy } from "./heads.js";
import type { Lowering } from "./lowering.js";
import type { CoreName, FsMember, FsParameter, FsType } from "../model/fs-tree.js";
import { isCore, variablesOf } from "../model/fs-types.js";

/** The method, unless they replace it, then at most `limit` overloads for the first `count` of its parameters. */
export function unionOverloads(
  lowering: Lowering,
  method: FsMember,
  limit: number,
  count = method.parameters.length,
): FsMember[] {
  if (method.role === "explicit" || method.role === "keyed") return [method];
  const candidates = method.parameters.slice(0, count).flatMap(({ type, rest }, index) => {
    const generic = method.kind === "method" && !rest ? index : undefined;
    const types = uniqueBy(alternativesOf(lowering, type, generic), (each) =>
      erasedKey(lowering, each),
    );
    const others = types.filter((each) => erasedKey(lowering, each) !== erasedKey(lowering, type));
    // A conversion serves these just as well, so they are the first to go past the limit.
    // F# infers a lambda's argument types only from overloads that need no conversion before it.
    const leadsToLambda = method.parameters
      .slice(index + 1)
      .some((each) => isCore(expand(lowering, each.type), "Func", "Action"));
    const needsString = leadsToLambda || types.some(({ kind }) => kind === "variable");
    const isNeeded =
      needsString ||
      others.some((each) => !isCore(expand(lowering, each), "string", "bool", "DateTime", "Regex"));
    return others.length > 0 && (isNeeded || method.role !== "named")
      ? [{ index, types, isNeeded, needsString }]
      : [];
  });
  const chosen = new Map<number, FsType[]>();
  let isCut = false;
  let isWhole = true;
  for (const { index, types, isNeeded, needsString } of candidates.sort(
    (a, b) => Number(b.isNeeded) - Number(a.isNeeded),
  )) {
    if (combinations(method, new Map([...chosen, [index, types]])).length <= limit) {
      chosen.set(index, types);
      continue;
    }
    isCut ||= isNeeded;
    isWhole = false;
    const few = byNeed(lowering, types, needsString).slice(0, limit);
    if (isNeeded && chosen.size === 0 && few.length > 0) chosen.set(index, few);
  }
  const withTypes = (parameters: FsParameter[]): FsParameter[] =>
    parameters.map((each, index) => ({
      ...each,
      hasPlainOverloads: chosen.has(index) && !!casesOf(lowering, each.type),
    }));
  const role = method.role === "named" ? "named" : "variant";
  const variants = combinations(method, chosen).map((parameters): FsMember => {
    const added = variablesOf(parameters.map(({ type }) => type)).filter(isArgumentVariable);
    const typeParameters = [...method.typeParameters, ...added.map((name) => ({ name }))];
    return { ...method, role, losses: [], typeParameters, parameters: withTypes(parameters) };
  });
  // Named arguments leave no way to rank it below the others, and a union's value has the plain call.
  if (method.role === "named" && isWhole && variants.length > 0) return variants;
  const losses = isCut ? [...method.losses, "overload-limit" as const] : method.losses;
  return [{ ...method, losses, parameters: withTypes(method.parameters) }, ...variants];
}

/** An optional parameter is required once it has a plain type, so the list may also end before it. */
function combinations({ parameters }: FsMember, chosen: Map<number, FsType[]>): FsParameter[][] {
  const finished: FsParameter[][] = [];
  let lists: FsParameter[][] = [[]];
  let isVaried = false;
  for (const [index, parameter] of parameters.entries()) {
    const types = chosen.get(index);
    if (!types) {
      lists = lists.map((list) => [...list, parameter]);
      continue;
    }
    if (parameter.optional && isVaried) finished.push(...lists);
    const required = lists.map((list) => list.map((each) => ({ ...each, optional: false })));
    lists = required.flatMap((list) =>
      types.map((type) => [...list, { ...parameter, type, optional: false }]),
    );
    isVaried = true;
  }
  return isVaried ? [...finished, ...lists] : [];
}

/** The types that calls are most likely to need an overload for, in that order. */
function byNeed(lowering: Lowering, types: FsType[], needsString: boolean): FsType[] {
  const kinds: CoreName[][] = [
    ["Func", "Action"],
    needsString ? ["string"] : [],
    ["obj", "IList", "array"],
    ["float"],
  ];
  const plain = types.filter((type) => !casesOf(lowering, type));
  return [
    ...kinds.flatMap((names) => plain.filter((type) => isCore(expand(lowering, type), ...names))),
    ...plain.filter((type) => isInHierarchy(lowering, type)),
  ];
}
