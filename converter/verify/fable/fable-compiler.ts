import { join } from "node:path";
import type { Compiler, CompilerMessage, CompilationUnit } from "../compiler.js";
import { describePackages, NuGetError, restoreAssemblies } from "../dotnet/dotnet-references.js";
import { findSdk } from "../dotnet/dotnet-sdk.js";
import { fableOptions, fablePackageVersions, fableVersion } from "./fable-packages.js";
import type { WorkerLimits } from "../../../common/workers/worker-limits.js";
import { createWorkerPool } from "../../../common/workers/worker-pool.js";

/** Fable's build for Node, in one worker: a second would have to check the platform again. */
export function createFableCompiler(cacheDirectory: string, limits?: WorkerLimits): Compiler {
  const worker = new URL("./fable-worker.js", import.meta.url);
  const pool = createWorkerPool<CompilationUnit, CompilerMessage[]>(worker, 1, limits);
  return {
    name: "fable",
    label: `Fable ${fableVersion}`,
    fingerprint: JSON.stringify([fablePackageVersions, fableOptions]),
    async compile(unit) {
      if (unit.nuget.length > 0 && !(await findSdk())) {
        throw new NuGetError(
          `Fable's build for Node cannot get ${describePackages(unit.nuget)} from NuGet by itself. Install the .NET SDK, or take the package's types out of "map" and "presets".`,
        );
      }
      const assemblies = await restoreAssemblies(join(cacheDirectory, "dotnet"), unit);
      return pool.run({ ...unit, assemblies });
    },
    close: pool.close,
  };
}
