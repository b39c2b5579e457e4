// F# has no `| null` or `| undefined`. What stands for them depends on where the type is used.
import type { FsType } from "../../model/fs-tree.js";
import { argumentsOf, core, isCore, withLoss, withRule } from "../../model/fs-types.js";
import type { Nullish } from "../../model/type-info.js";
import { admitsNull, expandsTo } from "../type-queries.js";
import type { Direction, Translator } from "./translator.js";

/** A type with its `null` and `undefined` set aside. */
export interface Nullable extends Nullish {
  type: FsType;
}

/**
 * `number | null` is `float option` as a result, but `OrNull<float>` as an input, because `None`
 * compiles to `undefined`.
 */
export function addNullish(
  translator: Translator,
  nullable: Nullable,
  direction: Direction,
): FsType {
  const { type } = nullable;
  if ((!nullable.null && !nullable.undefined) || expandsTo(translator, type, "obj", "unit"))
    return type;
  if (direction === "out" || nullable.undefined) return withRule(core("option", type), "option");
  if (admitsNull(translator, type)) return type;
  // `OneOf` admits `null` and `U2` does not.
  const wrapped = isCore(type, "U")
    ? withLoss(core("OneOf", ...argumentsOf(type)), type.loss)
    : core("OrNull", type);
  return withRule(wrapped, "or-null");
}

/** For a recursive alias, whose info may not be there yet. */
export function writtenNullish(translator: Translator, id: string): Nullish | undefined {
  const source = translator.sources.get(id);
  const members =
    source?.kind === "alias" && source.type.kind === "union" ? source.type.members : [];
  const has = (name: string): boolean =>
    members.some((each) => each.kind === "keyword" && each.name === name);
  return has("null") || has("undefined")
    ? { null: has("null"), undefined: has("undefined") }
    : undefined;
}
