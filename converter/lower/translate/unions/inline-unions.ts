// The unions that need no declaration: `string | number` is `U2<float, string>`.
import { sortBy, uniqueBy } from "../../../../common/collections.js";
import type { FsType } from "../../../model/fs-tree.js";
import { core, isCore, withLoss, withRule } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { casesOf, erasedKey, infoOfType, isMatchable, isRecursive } from "../../type-queries.js";
import type { UnionParts } from "./declared-unions.js";
import { primitiveOf } from "./literals.js";
import { payloadName, sortKey } from "./payload-names.js";
import type { Translator } from "../translator.js";

/** Undefined if the union needs a declaration. */
export function inlineUnion(
  translator: Translator,
  { literals, types, tag, nullish }: UnionParts,
): FsType | undefined {
  const [literal] = literals;
  const [first] = types;
  if (literal !== undefined)
    return literals.length + types.length === 1 ? primitiveOf(literal) : undefined;
  if (!first)
    return nullish.null ? withLoss(core("obj"), "only-null") : withRule(core("unit"), "void");
  if (types.length === 1) return first;
  if (tag) return undefined;
  const awaited =
    types.length === 2 &&
    types.find((type) => types.some((other) => isPromiseOf(translator, other, type)));
  if (awaited && !casesOf(translator, awaited))
    return withRule(core("MaybePromise", awaited), "maybe-promise");
  // F# applies one implicit conversion at most, so a plain value cannot reach a union in a union.
  const flat = uniqueBy(
    types.flatMap((type) => flatten(translator, type)),
    (type) => erasedKey(translator, type),
  );
  const hasPrimitive = flat.some((type) => isCore(type, "string", "float", "bool"));
  const cases = flat.length <= limits.erasedCases || hasPrimitive ? flat : types;
  if (cases.length > limits.erasedCases) return undefined;
  // `string | number` and `number | string` must be one type.
  const sorted = sortBy(
    cases,
    (type) => `${payloadName(translator, type)} ${sortKey(translator, type)}`,
  );
  if (sorted.length === 1) return sorted[0];
  return isMatchable(translator, sorted)
    ? withRule(core("U", ...sorted), "erased-union")
    : withRule(core("OneOf", ...sorted), "opaque-union");
}

function isPromiseOf(translator: Translator, type: FsType, value: FsType): boolean {
  return erasedKey(translator, type) === erasedKey(translator, core("JS.Promise", value));
}

/** A union that is recursive or has literals stays whole. */
function flatten(translator: Translator, type: FsType): FsType[] {
  if (isRecursive(translator, type) || infoOfType(translator, type)?.literals?.length)
    return [type];
  return casesOf(translator, type)?.flatMap((each) => flatten(translator, each)) ?? [type];
}
