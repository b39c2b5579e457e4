import { existsSync } from "node:fs";
import { mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";
import { withEntryLock } from "./cache-lock.js";
import { hashOf } from "./cache.js";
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
  if (!existsSync(hook))
    await withEntryLock(hook, () => buildHook(sdk, hook, netstandard, signal), signal);
  // .NET takes the hook's path as a list of paths.
  if (existsSync(hook) && !hook.includes(delimiter)) return createFscServers(sdk, hook, signal);
  return (responseFile) => runDotnet([sdk.fsc, `@${responseFile}`], directory, signal);
}

async function buildHook(
  sdk: Sdk,
  hook: string,
  netstandard: string,
  signal: AbortSignal,
): Promise<void> {
  if (existsSync(hook)) return;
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
    if (!failure) await rename(join(scratch, "Server.dll"), hook);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
