// The attributes of a property. In a template, `{{ = $1}}` is written only when it is being set.
import type { FsAttribute, FsDeclaration, FsMember, JsProperty } from "../../model/fs-tree.js";
import type { TsMember } from "../../model/ts-tree.js";
import { emit, hasPlainMembers, jsMember, targetOf } from "./javascript.js";

export function propertyAttributes(
  owner: FsDeclaration,
  { name, settable }: FsMember,
  from: TsMember,
  { noneIsNull }: JsProperty,
): FsAttribute[] {
  const { root, expression } = targetOf(from);
  const sendsNull = settable && noneIsNull;
  const isPlain = from.access
    ? expression === "$0" && !settable
    : hasPlainMembers(owner) && expression === `$0${jsMember(name)}`;
  const template = settable ? `${expression}{{ = $1${sendsNull ? " ?? null" : ""}}}` : expression;
  return [...(root ? [root] : []), ...(isPlain && !sendsNull ? [] : [emit(template)])];
}
