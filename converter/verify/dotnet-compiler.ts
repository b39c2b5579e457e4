import { setMaxListeners } from "node:events";
import { existsSync, rmSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import pLimit from "p-limit";
import { readCached, writeCached } from "./cache.js";
import {
  brokenReference,
  hasErrors,
  type Compiler,
  type CompilerMessage,
  type Unit,
} from "./compiler.js";
import { nugetPackages, restoreAssemblies, restoreReferences } from "./dotnet-references.js";
import { runDotnet, type Sdk } from "./dotnet-sdk.js";
import { parseFscOutput } from "./fsc-output.js";

/** The checks of `dotnet build`, XML docs (3390) included, without its optimiser or symbols. */
const options = [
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
  "--utf8output",
  "--preferreduilang:en-US",
];

/** Calls `fsc.dll` without MSBuild. Each binding becomes a DLL once, kept under its hash. */
export async function createDotnetCompiler(sdk: Sdk, cacheDirectory: string): Promise<Compiler> {
  const root = join(cacheDirectory, "dotnet");
  const baseReferences = await restoreReferences(root);
  const limit = pLimit(availableParallelism());
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const builds = new Map<string, Promise<CompilerMessage[]>>();
  const assemblyOf = ({ hash, id }: Unit): string => join(root, hash, `${id}.dll`);

  // Without this, an interrupted run would leave compilers running and their folders behind.
  const scratches = new Set<string>();
  function abandon(): void {
    closing.abort();
    for (const scratch of scratches)
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
  process.on("exit", abandon);

  function compile(unit: Unit): Promise<CompilerMessage[]> {
    const started = builds.get(unit.hash) ?? build(unit);
    builds.set(unit.hash, started);
    return started;
  }

  async function build(unit: Unit): Promise<CompilerMessage[]> {
    const record = join(root, unit.hash, "messages.json");
    const earlier = await readCached<CompilerMessage[]>(record);
    if (earlier && existsSync(assemblyOf(unit))) return earlier;
    for (const reference of unit.references) {
      const messages = await compile(reference);
      if (hasErrors(messages)) return [brokenReference(reference.id, messages)];
    }
    return limit(async () => {
      const scratch = await mkdtemp(join(root, "build-"));
      scratches.add(scratch);
      try {
        const messages = await runFsc(unit, scratch);
        if (hasErrors(messages)) return messages;
        await mkdir(dirname(record), { recursive: true });
        await rename(join(scratch, `${unit.id}.dll`), assemblyOf(unit));
        await writeCached(record, messages);
        return messages;
      } finally {
        scratches.delete(scratch);
        await rm(scratch, { recursive: true, force: true });
      }
    });
  }

  async function runFsc(unit: Unit, scratch: string): Promise<CompilerMessage[]> {
    for (const { name, text } of unit.files) {
      await mkdir(dirname(join(scratch, name)), { recursive: true });
      await writeFile(join(scratch, name), text);
    }
    const names = unit.files.map(({ name }) => name);
    const assemblies = await restoreAssemblies(root, unit);
    const references = [...baseReferences, ...assemblies, ...unit.references.map(assemblyOf)];
    const args = [
      ...options,
      `--out:${unit.id}.dll`,
      ...references.map((dll) => `-r:${dll}`),
      ...names,
    ];
    // A response file, because Windows limits the length of a command line.
    await writeFile(join(scratch, "fsc.rsp"), args.join("\n"));
    const { failure, output } = await runDotnet([sdk.fsc, "@fsc.rsp"], scratch, closing.signal);
    const messages = parseFscOutput(output, names);
    if (failure && !hasErrors(messages)) throw new Error(`${failure}. ${output.slice(0, 500)}`);
    return messages;
  }

  return {
    name: "dotnet",
    label: `.NET SDK ${sdk.version}`,
    fingerprint: JSON.stringify([sdk.version, options, nugetPackages]),
    compile,
    close() {
      process.off("exit", abandon);
      abandon();
      return Promise.resolve();
    },
  };
}
