// Starting the F# compiler takes longer than compiling most bindings, so it runs as a server.
import { spawn } from "node:child_process";
import { Socket } from "node:net";
import { dirname } from "node:path";
import { dotnetEnvironment, isOutOfMemory, type DotnetResult, type Sdk } from "./dotnet-sdk.js";
import { endOfAnswer, harmonyVariable } from "./fsc-server-source.js";

/** The compiler leaks a little memory in each compilation, so a long run restarts its servers. */
const compilationsPerServer = 100;

/** Compiles as `fsc @responseFile` does. The paths in the file must be absolute. `stop` kills it. */
export type Fsc = (responseFile: string, stop?: AbortSignal) => Promise<DotnetResult>;

export interface ServerFiles {
  /** The server's assembly. */
  hook: string;
  /** The folder of Harmony's builds. */
  harmony: string;
}

interface Server {
  compile: Fsc;
  isUsable: () => boolean;
}

/** Starts as many servers as there are compilations at once. `signal` ends them all. */
export function createFscServers(
  sdk: Sdk,
  files: ServerFiles,
  signal: AbortSignal,
  heapBytes?: number,
): Fsc {
  let idle: Server[] = [];
  return async (responseFile, stop) => {
    signal.throwIfAborted();
    idle = idle.filter(({ isUsable }) => isUsable());
    const server = idle.pop() ?? startServer(sdk, files, signal, heapBytes);
    const result = await server.compile(responseFile, stop);
    idle.push(server);
    return result;
  };
}

function startServer(
  sdk: Sdk,
  { hook, harmony }: ServerFiles,
  signal: AbortSignal,
  heapBytes?: number,
): Server {
  const env = {
    ...dotnetEnvironment(heapBytes),
    DOTNET_STARTUP_HOOKS: hook,
    [harmonyVariable]: harmony,
  };
  const child = spawn("dotnet", [sdk.fsc], { cwd: dirname(hook), env, signal });
  const handles = [child, ...child.stdio.filter((pipe) => pipe instanceof Socket)];
  let remaining = compilationsPerServer;
  let output = "";
  let answer: ((result: DotnetResult) => void) | undefined;

  function finish(failure?: string): void {
    if (failure !== undefined || isOutOfMemory({ output })) remaining = 0;
    if (remaining === 0) child.stdin.end();
    // An idle server does not keep this process alive, and ends with it when its input closes.
    for (const handle of handles) handle.unref();
    answer?.({ failure, output });
    [answer, output] = [undefined, ""];
  }

  child.stderr.setEncoding("utf8").on("data", (text: string) => (output += text));
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    output += text;
    if (output.trimEnd().endsWith(`\n${endOfAnswer}`)) finish();
  });
  // A write fails only when the server has died, which is reported below.
  child.stdin.on("error", () => undefined);
  child.on("error", ({ message }) => {
    finish(message);
  });
  child.on("close", (code, killedBy) => {
    finish(killedBy ?? `exit code ${code ?? "unknown"}`);
  });

  return {
    isUsable: () => remaining > 0,
    compile: (responseFile, stop) =>
      new Promise((resolve) => {
        remaining--;
        answer = resolve;
        stop?.addEventListener("abort", () => child.kill("SIGKILL"));
        for (const handle of handles) handle.ref();
        child.stdin.write(`${responseFile}\n`);
      }),
  };
}
