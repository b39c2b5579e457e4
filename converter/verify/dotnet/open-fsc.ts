import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";
import { withEntryLock } from "../../../common/cache/cache-lock.js";
import { copyToCache, hashOf, isIntact } from "../../../common/cache/cache.js";
import { NuGetError, restoreHarmony } from "./dotnet-references.js";
import { dotnetEnvironment, runDotnet, type Sdk } from "./dotnet-sdk.js";
import { attributesSource } from "./fsc-attributes-source.js";
import { importsSource } from "./fsc-imports-source.js";
import { internalsSource } from "./fsc-internals-source.js";
import { parseFscOutput } from "./fsc-output.js";
import { serverSource } from "./fsc-server-source.js";
import { createFscServers, type Fsc, type ServerFiles } from "./fsc-server.js";
import { shortcutsSource } from "./fsc-shortcuts-source.js";

const sources = {
  "Internals.fs": internalsSource,
  "SharedImports.fs": importsSource,
  "CheckedAttributes.fs": attributesSource,
  "Shortcuts.fs": shortcutsSource,
  "Server.fs": serverSource,
};

/** No server can run. The message is for users. */
class ServerError extends Error {}

export interface FscOptions {
  sdk: Sdk;
  /** The folder of the cache that keeps the server's assembly. */
  directory: string;
  /** The path of `netstandard.dll`, which the server is compiled against. */
  netstandard: string;
  /** Ends every compiler that is running. */
  signal: AbortSignal;
  /** The most that the heap of one compiler may take. */
  heapBytes?: number;
  onWarning?: (warning: string) => void;
}

/** Compiles with servers that stay running. Where none can run, it warns and starts fsc each time. */
export async function openFsc(options: FscOptions): Promise<Fsc> {
  const { sdk, directory, signal, heapBytes, onWarning } = options;
  try {
    return createFscServers(sdk, await prepareServer(options), signal, heapBytes);
  } catch (error) {
    if (!(error instanceof ServerError || error instanceof NuGetError)) throw error;
    onWarning?.(
      `The F# compiler cannot stay running, so it starts again for each binding, which is slower. ${error.message}`,
    );
  }
  return (responseFile, stop = signal) =>
    runDotnet(
      [sdk.fsc, `@${responseFile}`],
      directory,
      AbortSignal.any([signal, stop]),
      dotnetEnvironment(heapBytes),
    );
}

/** Builds the server unless it is cached. */
async function prepareServer(options: FscOptions): Promise<ServerFiles> {
  const { sdk, directory, signal } = options;
  // The path goes in DOTNET_STARTUP_HOOKS, which is a list like PATH.
  if (directory.includes(delimiter))
    throw new ServerError(
      `.NET cannot load its server from ${directory}, because that path has a "${delimiter}". BINDERY_CACHE_DIR moves the cache.`,
    );
  const harmony = await restoreHarmony(directory);
  const hook = join(directory, `server-${hashOf([sdk.version, harmony, sources])}.dll`);
  const buildIfMissing = async (): Promise<void> => {
    if (!(await isIntact(hook))) await buildServer({ hook, harmony }, options);
  };
  if (!(await isIntact(hook))) await withEntryLock(hook, buildIfMissing, signal);
  return { hook, harmony };
}

async function buildServer(
  { hook, harmony }: ServerFiles,
  { sdk, directory, netstandard, signal }: FscOptions,
): Promise<void> {
  const scratch = await mkdtemp(join(directory, "build-"));
  try {
    for (const [name, text] of Object.entries(sources)) await writeFile(join(scratch, name), text);
    const ofSdk = ["FSharp.Core.dll", "FSharp.Compiler.Service.dll"];
    const references = [
      netstandard,
      ...ofSdk.map((name) => join(dirname(sdk.fsc), name)),
      // Harmony has no build for .NET Standard, whose facade takes the one for .NET Framework.
      join(dirname(netstandard), "mscorlib.dll"),
      join(harmony, "net48", "0Harmony.dll"),
    ];
    const args = [
      "--target:library",
      "--targetprofile:netstandard",
      "--noframework",
      "--simpleresolution",
      "--nocopyfsharpcore",
      "--flaterrors",
      ...references.map((dll) => `-r:${dll}`),
      ...Object.keys(sources),
    ];
    const { failure, output } = await runDotnet([sdk.fsc, ...args], scratch, signal);
    signal.throwIfAborted();
    if (failure) {
      const error = parseFscOutput(output, []).find(({ severity }) => severity === "error");
      const cause = error ? `${error.code}: ${error.message}` : `fsc ended with ${failure}.`;
      throw new ServerError(`Its server does not build with .NET SDK ${sdk.version}. ${cause}`);
    }
    await copyToCache(join(scratch, "Server.dll"), hook);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
