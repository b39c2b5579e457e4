import { existsSync } from "node:fs";
import { totalmem } from "node:os";
import pLimit from "p-limit";
import { Piscina } from "piscina";

/** Both compilers recurse deeply and hold whole programs, past Node's defaults for a thread. */
const resourceLimits = {
  stackSizeMb: 64,
  maxYoungGenerationSizeMb: 192,
  maxOldGenerationSizeMb: Math.max(2048, Math.min(8192, Math.floor(totalmem() / 2 ** 21))),
};

export interface WorkerPool<Task, Result> {
  /** Rejects when the task throws, is aborted or its thread dies. Later tasks get a new thread. */
  run: (task: Task, options?: { signal?: AbortSignal }) => Promise<Result>;
  close: () => Promise<void>;
}

/**
 * Threads that run the default export of `module`, named by its `.js` URL. They start on demand
 * and stay until the pool is closed, because what they have parsed serves the next task.
 */
export function createWorkerPool<Task, Result>(
  module: URL,
  threads: number,
): WorkerPool<Task, Result> {
  const fromSource = !existsSync(module);
  const pool = new Piscina<Task, Result>({
    filename: fromSource ? module.href.replace(/\.js$/, ".ts") : module.href,
    execArgv: fromSource ? ["--import", typeScriptLoader()] : [],
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Infinity,
    atomics: "disabled",
    resourceLimits,
  });
  // A thread that fails while it loads has no task yet, so Piscina would leave that task waiting.
  const waiting = new Set<(error: Error) => void>();
  pool.on("error", (error: Error) => {
    for (const reject of waiting) reject(error);
  });
  const start = (task: Task, signal?: AbortSignal): Promise<Result> =>
    new Promise((resolve, reject) => {
      waiting.add(reject);
      void pool
        .run(task, { signal })
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  // The queue is kept here because Piscina replaces a dead thread only when it is given a task.
  const limit = pLimit(threads);
  return {
    run: (task, options) => limit(start, task, options?.signal),
    close: () => pool.destroy(),
  };
}

/** Scripts and the tests' own workers run unbuilt, and a thread does not inherit their loader. */
function typeScriptLoader(): string {
  const api = import.meta.resolve("tsx/esm/api");
  const code = `import { register } from ${JSON.stringify(api)}; register();`;
  return `data:text/javascript,${encodeURIComponent(code)}`;
}
