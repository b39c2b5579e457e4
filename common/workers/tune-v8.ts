import { setFlagsFromString } from "node:v8";

/**
 * TypeScript and Fable have thousands of warm functions and few hot ones. By default Node 20 spends
 * a third of a conversion optimising the warm ones. Later versions do not have this flag.
 */
export function tuneV8(): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
}

/** With a high limit, V8 lets a heap grow to four times what is in use. This allows half more. */
export function limitHeapGrowth(): void {
  setFlagsFromString("--heap-growing-percent=50");
}
