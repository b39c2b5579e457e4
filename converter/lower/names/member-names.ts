// The names of members and parameters, before clashes are resolved.
import type { TsKey, TsMember } from "../../model/ts-tree.js";
import { spell } from "./case-names.js";

/** Members that .NET or Fable gives a meaning. */
const reserved = /^(ToString|Equals|GetHashCode|GetType|Finalize|GetEnumerator|_|op_.*|[gs]et_.*)$/;

/** Whether the name can be written in F#, between double backticks if need be. */
function isWritable(name: string): boolean {
  return (
    /^[\p{L}\p{Nd}_$ :.#*+/<>=!?%&|~^,-]+$/u.test(name) &&
    name.trim() === name &&
    // F# takes a name of only signs for an operator.
    /[\p{L}\p{Nd}_$]/u.test(name) &&
    !/[\u{10000}-\u{10ffff}]|^\./u.test(name)
  );
}

/**
 * A field's key is the name of its argument, so one that F# cannot write, or that Fable would change,
 * is set as a property instead.
 */
export function isArgumentName(name: string): boolean {
  return isWritable(name) && !/^(_|base|ToString|Symbol\..*)$/.test(name);
}

const namesWithoutKey = {
  call: "Invoke",
  construct: "Create",
  constructor: "new",
  index: "Item",
  iterator: "",
};

export function wantedMemberName(member: TsMember): string {
  return "key" in member ? memberName(member.key) : namesWithoutKey[member.kind];
}

/** The JavaScript name wherever F# can have it. */
export function memberName({ name, symbol, renamed, suffix }: TsKey): string {
  if (suffix !== undefined) return memberName({ name: (renamed ?? name) + suffix });
  if (renamed !== undefined) return memberName({ name: renamed });
  const legal = isWritable(name) ? name : spell(name);
  if (symbol === "well-known") return `symbol_${legal}`;
  return reserved.test(legal)
    ? legal.replace(/^(op|get|set)_/, "$1__").replace(/^(?!(op|get|set)__).*/, "$&_")
    : legal;
}

/** Adds underscores until the name is not in `taken`, and then adds it there. */
export function freeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name)) name += "_";
  taken.add(name);
  return name;
}

/** In a pattern, these would be the union cases and active patterns of FSharp.Core. */
const patterns =
  /^(Some|None|Ok|Error|ValueSome|ValueNone|Failure|Lazy|KeyValue|Null|NonNull|NullV|NonNullV|NonNullQuick|NonNullQuickV|Choice\dOf\d|MatchFailureException)$/;

export function isPatternName(name: string): boolean {
  return patterns.test(name);
}

export function parameterName(name: string, taken: Set<string>): string {
  const plain = name.replace(/[^\p{L}\p{Nd}_]/gu, "").replace(/^_*$|^(?=\d)/, "arg");
  return freeName(isPatternName(plain) || plain === "base" ? `${plain}_` : plain, taken);
}
