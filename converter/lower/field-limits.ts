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

/** How many fields get an overload of their own, where those may have `room` arguments in all. */
export function mostVaried(fields: readonly FsParameter[], room: number): number {
  const usual = Math.min(fields.length, Math.sqrt(room));
  return Math.max(1, Math.floor(room / Math.max(1, usual, borrowedCount(fields))));
}
