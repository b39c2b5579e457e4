import type { Compiler, CompilerMessage, Unit } from "./compiler.js";
import { fableOptions, fablePackageVersions, fableVersion } from "./fable-packages.js";
import { createWorkerPool } from "./worker-pool.js";

/** Fable's build for Node, on one thread: a second would have to check the platform again. */
export function createFableCompiler(): Compiler {
  const worker = new URL("./fable-worker.js", import.meta.url);
  const pool = createWorkerPool<Unit, CompilerMessage[]>(worker, 1);
  return {
    name: "fable",
    label: `Fable ${fableVersion}`,
    fingerprint: JSON.stringify([fablePackageVersions, fableOptions]),
    compile: pool.run,
    close: pool.close,
  };
}
