import { join, resolve } from "node:path";
import { defaultCacheDirectory, readCached, tryToCache } from "../../common/cache/cache.js";
import { messageOf } from "../../common/errors.js";
import {
  hasErrors,
  type Assembly,
  type Compiler,
  type CompilerOptions,
  type CompilerMessage,
  type Project,
  type CompilationUnit,
} from "./compiler.js";
import { traceToOrigins, type Diagnostic } from "./diagnostics.js";
import { createDotnetCompiler } from "./dotnet/dotnet-compiler.js";
import { NuGetError } from "./dotnet/dotnet-references.js";
import { findSdk, oldestSdk } from "./dotnet/dotnet-sdk.js";
import { createFableCompiler } from "./fable/fable-compiler.js";
import { toUnit } from "./units.js";
import { LimitError } from "../../common/workers/worker-limits.js";

export type CompilerChoice = "auto" | "dotnet" | "fable";

export interface Verdict {
  /** The binding compiled if this is empty. */
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** True when an earlier success with the same inputs was reused. */
  cached: boolean;
}

export interface Verifier extends Pick<Compiler, "name" | "label" | "prepare" | "close"> {
  /** `available` holds at least the bindings that `project` references, direct or not. */
  verify: (project: Project, available?: Iterable<Project>) => Promise<Verdict>;
  /** For a project that `verify` has accepted, with `needsAssemblies`. */
  assemblyOf: (project: Project, available: Iterable<Project>) => Promise<Assembly>;
}

/** Throws when the chosen compiler cannot run here. */
export async function createVerifier(
  choice: CompilerChoice = "auto",
  cacheDirectory: string = defaultCacheDirectory(),
  options: CompilerOptions = {},
): Promise<Verifier> {
  const compiler = await chooseCompiler(choice, resolve(cacheDirectory), options);
  return {
    name: compiler.name,
    label: compiler.label,
    prepare: compiler.prepare,
    close: compiler.close,
    assemblyOf(project, available) {
      if (!compiler.assemblyOf) throw new RangeError(`${compiler.label} makes no assemblies.`);
      return compiler.assemblyOf(toUnit(project, available, compiler.fingerprint));
    },
    async verify(project, available = []) {
      const unit = toUnit(project, available, compiler.fingerprint);
      const entry = join(cacheDirectory, "verdicts", `${unit.hash}.entry`);
      // A verdict can outlast its assembly.
      const earlier = options.needsAssemblies
        ? undefined
        : await readCached<CompilerMessage[]>(entry);
      const messages = earlier ?? (await compileOrFail(compiler, unit));
      if (!earlier && !hasErrors(messages)) await tryToCache(entry, messages);
      const diagnostics = traceToOrigins(messages, project.files);
      return {
        errors: diagnostics.filter(({ severity }) => severity === "error"),
        warnings: diagnostics.filter(({ severity }) => severity === "warning"),
        cached: earlier !== undefined,
      };
    },
  };
}

async function chooseCompiler(
  choice: CompilerChoice,
  cacheDirectory: string,
  options: CompilerOptions,
): Promise<Compiler> {
  const sdk = choice === "fable" ? undefined : await findSdk();
  if (sdk) return createDotnetCompiler(sdk, cacheDirectory, options);
  if (choice !== "dotnet") return createFableCompiler(cacheDirectory, options.limits);
  throw new Error(
    `No .NET SDK ${oldestSdk} or later was found on PATH. Install one, or use --verify fable.`,
  );
}

async function compileOrFail(
  compiler: Compiler,
  unit: CompilationUnit,
): Promise<CompilerMessage[]> {
  try {
    return await compiler.compile(unit);
  } catch (error) {
    if (error instanceof NuGetError)
      return [{ severity: "error", code: "NUGET", message: error.message }];
    if (error instanceof LimitError)
      return [{ severity: "error", code: "LIMIT", message: error.message }];
    const message = `${compiler.label} stopped: ${messageOf(error)}`;
    return [{ severity: "error", code: "CRASH", message }];
  }
}
