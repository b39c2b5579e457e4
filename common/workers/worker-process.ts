// When one large allocation passes a thread's memory limit, Node aborts the thread's whole process.
// So each worker has a process of its own.
import { fork } from "node:child_process";
import { existsSync } from "node:fs";
import { Socket } from "node:net";
import { outOfMemoryCode } from "./worker-limits.js";

export type Answer<Result> =
  { result: Result; residentBytes: number } | { error: NodeJS.ErrnoException };

export interface WorkerProcess<Task, Result> {
  /** One task at a time. */
  run: (task: Task) => Promise<Result>;
  isUsable: () => boolean;
  /** The memory that it held after its last task. */
  residentBytes: () => number;
  /** Ends the process, and with it the task that is running. */
  stop: () => Promise<void>;
}

export function startWorkerProcess<Task, Result>(
  module: URL,
  heapMb: number,
): WorkerProcess<Task, Result> {
  const built = new URL("./worker-main.js", import.meta.url);
  const main = existsSync(built) ? built : new URL("./worker-main.ts", import.meta.url);
  const child = fork(main, [module.href, String(heapMb)], {
    execArgv: main === built ? [] : loaderFlags(),
    serialization: "advanced",
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  let isUsable = true;
  let residentBytes = 0;
  let stderrTail = "";
  let settle: ((answer: Answer<Result>) => void) | undefined;

  /** An idle worker does not keep this process alive, and ends when its channel closes. */
  function keepAlive(isKept: boolean): void {
    for (const handle of [child, child.channel, child.stderr instanceof Socket && child.stderr])
      if (handle) handle[isKept ? "ref" : "unref"]();
  }

  function finish(answer: Answer<Result>): void {
    settle?.(answer);
    settle = undefined;
  }

  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    stderrTail = (stderrTail + text).slice(-20_000);
  });
  child.on("message", finish);
  const ended = new Promise<void>((resolve) => {
    const end = (answer: Answer<Result>): void => {
      isUsable = false;
      finish(answer);
      resolve();
    };
    child.on("error", (error) => {
      end({ error });
    });
    child.on("close", (code, signal) => {
      const message = `The worker ended with ${signal ?? `exit code ${code ?? "unknown"}`}.`;
      const isOutOfMemory = stderrTail.includes("heap out of memory");
      end({ error: { name: "Error", message, code: isOutOfMemory ? outOfMemoryCode : undefined } });
    });
  });

  return {
    isUsable: () => isUsable,
    residentBytes: () => residentBytes,
    async run(task) {
      keepAlive(true);
      const answer = await new Promise<Answer<Result>>((resolve) => {
        settle = resolve;
        child.send({ task });
      });
      keepAlive(!isUsable);
      if ("error" in answer) throw Object.assign(new Error(answer.error.message), answer.error);
      residentBytes = answer.residentBytes;
      return answer.result;
    },
    stop() {
      if (!isUsable) return ended;
      isUsable = false;
      keepAlive(true);
      child.kill(settle ? "SIGKILL" : "SIGTERM");
      return ended;
    },
  };
}

/** Node's flags for running `.ts` files. A forked process or a thread does not inherit tsx. */
export function loaderFlags(): string[] {
  const api = import.meta.resolve("tsx/esm/api");
  const code = `import { register } from ${JSON.stringify(api)}; register();`;
  return ["--import", `data:text/javascript,${encodeURIComponent(code)}`];
}
