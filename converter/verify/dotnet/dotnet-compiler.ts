import { setMaxListeners } from "node:events";
import { existsSync, rmSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import pLimit from "p-limit";
import { withEntryLock } from "../../../common/cache/cache-lock.js";
import { copyToCache, isIntact, readCached, writeCached } from "../../../common/cache/cache.js";
import { cached } from "../../../common/collections.js";
import {
  brokenReference,
  hasErrors,
  type Compiler,
  type CompilerMessage,
  type CompilerOptions,
  type CompilationUnit,
} from "../compiler.js";
import {
  isFromSourcePackage,
  nugetPackages,
  restoreAssemblies,
  restoreReferences,
} from "./dotnet-references.js";
import { isOutOfMemory, type Sdk } from "./dotnet-sdk.js";
import { sharedReference } from "./fsc-imports-source.js";
import { parseFscOutput } from "./fsc-output.js";
import type { Fsc } from "./fsc-server.js";
import { openFsc } from "./open-fsc.js";
import { outOfMemoryCode, withinLimits } from "../../../common/workers/worker-limits.js";

/** The checks of `dotnet build`, XML docs (3390) included, without its optimiser or symbols. */
export const fscOptions = [
  "--target:library",
  "--targetprofile:netstandard",
  "--noframework",
  "--simpleresolution",
  "--nocopyfsharpcore",
  "--nologo",
  // Fable cannot read compressed signatures, and the tests hand it these assemblies.
  "--compressmetadata-",
  "--optimize-",
  "--debug-",
  "--warn:3",
  "--warnon:3390",
  "--warnaserror:3239",
  "--flaterrors",
  // Each refused example has errors, and the compiler would stop at 100.
  "--maxerrors:100000",
  "--utf8output",
  "--preferreduilang:en-US",
];

/** Calls the SDK's compiler without MSBuild. Each binding's DLL is cached under its hash. */
export async function createDotnetCompiler(
  sdk: Sdk,
  cacheDirectory: string,
  options: CompilerOptions = {},
): Promise<Compiler> {
  const { sdkLimits: limits = options.limits, onWarning, needsAssemblies = false } = options;
  const root = resolve(cacheDirectory, "dotnet");
  const baseReferences = await restoreReferences(root);
  const limit = pLimit(availableParallelism());
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const builds = new Map<string, Promise<CompilerMessage[]>>();
  const assemblyOf = ({ hash, id }: CompilationUnit): string => join(root, hash, `${id}.dll`);
  const docsOf = ({ hash, id }: CompilationUnit): string => join(root, hash, `${id}.xml`);
  const outputsOf = (unit: CompilationUnit): string[] =>
    needsAssemblies ? [assemblyOf(unit), docsOf(unit)] : [assemblyOf(unit)];
  const recordOf = ({ hash }: CompilationUnit): string => join(root, hash, "messages.entry");
  let opening: Promise<Fsc> | undefined;

  // Without this, an interrupted run would leave compilers running and their folders behind.
  const scratches = new Set<string>();
  function abandon(): void {
    closing.abort();
    for (const scratch of scratches)
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
  process.on("exit", abandon);

  function open(): Promise<Fsc> {
    const [netstandard = ""] = baseReferences;
    const { signal } = closing;
    const heapBytes = limits?.bytes;
    return (opening ??= openFsc({
      sdk,
      directory: root,
      netstandard,
      signal,
      heapBytes,
      onWarning,
    }));
  }

  function compile(unit: CompilationUnit): Promise<CompilerMessage[]> {
    return cached(builds, unit.hash, () => build(unit));
  }

  async function build(unit: CompilationUnit): Promise<CompilerMessage[]> {
    const earlier = await readEarlier(unit);
    if (earlier) return earlier;
    for (const reference of unit.references) {
      const messages = await compile(reference);
      if (hasErrors(messages)) return [brokenReference(reference.id, messages)];
    }
    const buildIfMissing = async (): Promise<CompilerMessage[]> =>
      (await readEarlier(unit)) ?? buildAssembly(unit);
    // Taking the lock after the references are built means that two runs cannot deadlock.
    return limit(() => withEntryLock(join(root, unit.hash), buildIfMissing, closing.signal));
  }

  async function readEarlier(unit: CompilationUnit): Promise<CompilerMessage[] | undefined> {
    const intact = await Promise.all(outputsOf(unit).map(isIntact));
    return intact.includes(false) ? undefined : readCached(recordOf(unit));
  }

  async function buildAssembly(unit: CompilationUnit): Promise<CompilerMessage[]> {
    const scratch = await mkdtemp(join(root, "build-"));
    scratches.add(scratch);
    try {
      const messages = await runFsc(unit, scratch);
      if (hasErrors(messages)) return messages;
      for (const file of outputsOf(unit)) await copyToCache(join(scratch, basename(file)), file);
      await writeCached(recordOf(unit), messages);
      return messages;
    } finally {
      scratches.delete(scratch);
      await rm(scratch, { recursive: true, force: true });
    }
  }

  async function runFsc(unit: CompilationUnit, scratch: string): Promise<CompilerMessage[]> {
    for (const { name, text } of unit.files) {
      await mkdir(dirname(join(scratch, name)), { recursive: true });
      await writeFile(join(scratch, name), text);
    }
    const names = unit.files.map(({ name }) => name);
    const assemblies = await restoreAssemblies(root, unit);
    const references = [...baseReferences, ...assemblies, ...unit.references.map(assemblyOf)];
    const platform = unit.references.filter(({ shared }) => shared).map(assemblyOf);
    const assembly = join(scratch, `${unit.id}.dll`);
    const args = [
      ...fscOptions,
      `--out:${assembly}`,
      ...(needsAssemblies ? [`--doc:${join(scratch, `${unit.id}.xml`)}`] : []),
      ...references.map((dll) => `-r:${dll}`),
      ...[...baseReferences, ...platform].map((dll) => sharedReference + dll),
      ...names.map((name) => join(scratch, name)),
    ];
    await writeFile(join(scratch, "fsc.rsp"), args.join("\n"));
    const fsc = await open();
    const { failure, output } = await withinLimits(limits, async (deadline) => {
      const result = await fsc(join(scratch, "fsc.rsp"), deadline);
      deadline?.throwIfAborted();
      if (isOutOfMemory(result))
        throw Object.assign(new Error("It ran out of memory."), { code: outOfMemoryCode });
      return result;
    });
    const messages = parseFscOutput(output, names);
    const cause = failure ?? (existsSync(assembly) ? undefined : "no assembly was written");
    if (cause && !hasErrors(messages)) throw new Error(`${cause}. ${output.slice(0, 500)}`);
    return messages;
  }

  return {
    name: "dotnet",
    label: `.NET SDK ${sdk.version}`,
    fingerprint: JSON.stringify([sdk.version, fscOptions, nugetPackages]),
    compile,
    // The first compilation reports a failure.
    prepare: () => void open().catch(() => undefined),
    async assemblyOf(unit) {
      const needsSourcePackage = (await restoreAssemblies(root, unit)).some(isFromSourcePackage);
      return { path: assemblyOf(unit), docs: docsOf(unit), needsSourcePackage };
    },
    close() {
      process.off("exit", abandon);
      abandon();
      return Promise.resolve();
    },
  };
}
