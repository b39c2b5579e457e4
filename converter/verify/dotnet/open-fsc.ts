import { mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";
import { withEntryLock } from "../../../common/cache/cache-lock.js";
import { hashOf, isIntact, sealFile } from "../../../common/cache/cache.js";
import { runDotnet, type Sdk } from "./dotnet-sdk.js";
import { serverSource } from "./fsc-server-source.js";
import { createFscServers, type Fsc } from "./fsc-server.js";

/** Servers, or a process for each compilation if this SDK cannot build the server. */
export async function openFsc(
  sdk: Sdk,
  directory: string,
  netstandard: string,
  signal: AbortSignal,
): Promise<Fsc> {
  const hook = join(directory, `server-${hashOf([sdk.version, serverSource])}.dll`);
  if (!(await isIntact(hook)))
    await withEntryLock(hook, () => buildHook(sdk, hook, netstandard, signal), signal);
  // .NET takes the hook's path as a list of paths.
  if ((await isIntact(hook)) && !hook.includes(delimiter))
    return createFscServers(sdk, hook, signal);
  return (responseFile, stop = signal) =>
    runDotnet([sdk.fsc, `@${responseFile}`], directory, AbortSignal.any([signal, stop]));
}

async function buildHook(
  sdk: Sdk,
  hook: string,
  netstandard: string,
  signal: AbortSignal,
): Promise<void> {
  if (await isIntact(hook)) return;
  const scratch = await mkdtemp(join(dirname(hook), "build-"));
  try {
    await writeFile(join(scratch, "Server.fs"), serverSource);
    const own = ["FSharp.Core.dll", "FSharp.Compiler.Service.dll"];
    const references = [netstandard, ...own.map((name) => join(dirname(sdk.fsc), name))];
    const args = [
      "--target:library",
      "--targetprofile:netstandard",
      "--noframework",
      "--simpleresolution",
      "--nocopyfsharpcore",
      ...references.map((dll) => `-r:${dll}`),
      "Server.fs",
    ];
    const { failure } = await runDotnet([sdk.fsc, ...args], scratch, signal);
    if (failure) return;
    await rename(join(scratch, "Server.dll"), hook);
    await sealFile(hook);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
