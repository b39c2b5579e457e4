import { setFlagsFromString } from "node:v8";

/**
 * Makes V8 wait longer before it optimises a function. TypeScript and Fable call thousands of
 * functions a moderate number of times, and Node 20 would spend a third of a conversion optimising
 * those. Later versions of Node do not have this flag.
 */
export function tuneV8(): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
}

/** Under a high memory limit, V8 lets a heap grow to 4 times its live data. This allows 1.5. */
export function limitHeapGrowth(): void {
  setFlagsFromString("--heap-growing-percent=50");
}
