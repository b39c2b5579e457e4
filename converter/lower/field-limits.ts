// Each overload with named arguments repeats all of them, which is slow to compile. But a package
// that adds an option must not lose an overload for it, so only borrowed fields count.
import type { FsParameter } from "../model/fs-tree.js";
import { limits } from "../model/limits.js";

export function borrowedCount(fields: readonly FsParameter[]): number {
  return fields.filter(({ isBorrowed }) => isBorrowed).length;
}

/** Whether `With` and the calls that take the object may list its fields again. */
export function mayRepeat(fields: readonly FsParameter[]): boolean {
  return borrowedCount(fields) <= limits.repeatedFields;
}

/**
 * Those of the `wanted` overloads that are written, each for one of the `fields`. Those for borrowed
 * fields may have `room` arguments in all.
 */
export function withinRoom<T extends FsParameter>(
  wanted: T[],
  fields: readonly FsParameter[],
  room: number,
): T[] {
  const usual = Math.min(fields.length, Math.sqrt(room));
  const most = Math.max(1, Math.floor(room / Math.max(1, usual, borrowedCount(fields))));
  const isExempt =
    mayRepeat(fields) &&
    fields.length <= limits.ofOneKind &&
    wanted.length <= limits.ownVariedFields;
  const counted = isExempt ? wanted.filter(({ isBorrowed }) => isBorrowed) : wanted;
  const cut = new Set(counted.slice(most));
  return wanted.filter((each) => !cut.has(each));
}
