// Small builders and tests for the nodes of the TypeScript tree.
import type { LossKind } from "./losses.js";
import type { TsAccess, TsField, TsKeyword, TsType } from "./ts-tree.js";

/** `any`, in place of a type that was given up for this reason. */
export function lost(loss: LossKind): TsType {
  return { kind: "keyword", name: "any", loss };
}

export function isKeyword(type: TsType, ...names: TsKeyword[]): boolean {
  return type.kind === "keyword" && names.includes(type.name);
}

/**
 * Marks a type as less exact than the source's. An upper bound that is only `any` is a full loss.
 */
export function approximately(type: TsType, loss: LossKind): TsType {
  const fallback = isKeyword(type, "any") && loss === "bounded-type" ? "computed-type" : loss;
  return { ...type, loss: type.loss ?? fallback };
}

export function memberAccess(owner: TsAccess, name: string): TsAccess {
  return { ...owner, path: [...owner.path, name] };
}

/** Whether the field always has one value, as `kind: "circle"` does. */
export function isTag(field: TsField): field is TsField & { type: { kind: "literal" } } {
  return field.type.kind === "literal" && !field.optional;
}
