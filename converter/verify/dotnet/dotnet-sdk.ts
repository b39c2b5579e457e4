import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

export interface Sdk {
  version: string;
  /** The path of `fsc.dll`. */
  fsc: string;
}

export const oldestSdk = 8;

export interface DotnetResult {
  /** Undefined after exit code 0. */
  failure?: string;
  output: string;
}

/** The compiler either reports it as an error, or dies of it. */
export function isOutOfMemory({ output }: DotnetResult): boolean {
  return /System\.OutOfMemoryException|^Out of memory\./m.test(output);
}

export function dotnetEnvironment(heapBytes?: number): NodeJS.ProcessEnv {
  return {
    ...process.env,
    DOTNET_NOLOGO: "1",
    DOTNET_CLI_UI_LANGUAGE: "en",
    // Profile-guided JIT costs more to start than it saves in short compilations.
    DOTNET_TieredPGO: "0",
    // The type checker has one thread, and a quarter of its time is the collector's, which can use a
    // second core. More heaps would multiply the memory of a run, which has a compiler for each core.
    DOTNET_gcServer: "1",
    DOTNET_GCHeapCount: "2",
    DOTNET_GCDynamicAdaptationMode: "0",
    DOTNET_GCNoAffinitize: "1",
    DOTNET_gcConcurrent: "0",
    // It also makes much short-lived garbage: 256 MB for each heap between collections.
    DOTNET_GCgen0size: "0x10000000",
    ...(heapBytes && { DOTNET_GCHeapHardLimit: `0x${Math.ceil(heapBytes).toString(16)}` }),
  };
}

export function runDotnet(
  args: string[],
  cwd?: string,
  signal?: AbortSignal,
  env = dotnetEnvironment(),
): Promise<DotnetResult> {
  return new Promise((resolve) => {
    execFile("dotnet", args, { cwd, env, signal, maxBuffer: Infinity }, (error, stdout, stderr) => {
      const failure = error ? (error.signal ?? `exit code ${error.code ?? "unknown"}`) : undefined;
      resolve({ failure, output: `${stdout}\n${stderr}`.trim() });
    });
  });
}

/** The newest SDK that the `dotnet` on PATH knows. A runtime alone does not count. */
export async function findSdk(): Promise<Sdk | undefined> {
  const { output } = await runDotnet(["--list-sdks"]);
  return Array.from(output.matchAll(/^(\S+) \[(.+)\]/gm), ([, version = "", root = ""]) => ({
    version,
    fsc: join(root, version, "FSharp", "fsc.dll"),
  })).findLast(({ version, fsc }) => parseInt(version) >= oldestSdk && existsSync(fsc));
}
