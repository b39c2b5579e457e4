import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";
import { withEntryLock } from "../../../common/cache/cache-lock.js";
import { copyToCache, hashOf, isIntact } from "../../../common/cache/cache.js";
import { dotnetEnvironment, runDotnet, type Sdk } from "./dotnet-sdk.js";
import { parseFscOutput } from "./fsc-output.js";
import { serverSource } from "./fsc-server-source.js";
import { createFscServers, type Fsc } from "./fsc-server.js";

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
  const server = join(directory, `server-${hashOf([sdk.version, serverSource])}.dll`);
  const problem = await prepareServer(server, options);
  if (problem === undefined) return createFscServers(sdk, server, signal, heapBytes);
  onWarning?.(
    `The F# compiler cannot stay running, so it starts again for each binding, which is slower. ${problem}`,
  );
  return (responseFile, stop = signal) =>
    runDotnet(
      [sdk.fsc, `@${responseFile}`],
      directory,
      AbortSignal.any([signal, stop]),
      dotnetEnvironment(heapBytes),
    );
}

/** Builds the server unless it is cached. Gives the reason if it cannot be used. */
async function prepareServer(server: string, options: FscOptions): Promise<string | undefined> {
  // The path goes in DOTNET_STARTUP_HOOKS, which is a list like PATH.
  if (server.includes(delimiter))
    return `.NET cannot load its server from ${options.directory}, because that path has a "${delimiter}". BINDERY_CACHE_DIR moves the cache.`;
  if (await isIntact(server)) return undefined;
  const buildIfMissing = async (): Promise<string | undefined> =>
    (await isIntact(server)) ? undefined : buildServer(server, options);
  return withEntryLock(server, buildIfMissing, options.signal);
}

async function buildServer(
  server: string,
  { sdk, directory, netstandard, signal }: FscOptions,
): Promise<string | undefined> {
  const scratch = await mkdtemp(join(directory, "build-"));
  try {
    await writeFile(join(scratch, "Server.fs"), serverSource);
    const ofSdk = ["FSharp.Core.dll", "FSharp.Compiler.Service.dll"];
    const references = [netstandard, ...ofSdk.map((name) => join(dirname(sdk.fsc), name))];
    const args = [
      "--target:library",
      "--targetprofile:netstandard",
      "--noframework",
      "--simpleresolution",
      "--nocopyfsharpcore",
      "--flaterrors",
      ...references.map((dll) => `-r:${dll}`),
      "Server.fs",
    ];
    const { failure, output } = await runDotnet([sdk.fsc, ...args], scratch, signal);
    signal.throwIfAborted();
    if (failure) {
      const error = parseFscOutput(output, []).find(({ severity }) => severity === "error");
      const cause = error ? `${error.code}: ${error.message}` : `fsc ended with ${failure}.`;
      return `Its server does not build with .NET SDK ${sdk.version}. ${cause}`;
    }
    await copyToCache(join(scratch, "Server.dll"), server);
    return undefined;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
