import { existsSync } from "node:fs";
import pLimit from "p-limit";
import { Piscina } from "piscina";
import { withinLimits, type WorkerLimits } from "./worker-limits.js";

export interface WorkerPool<Task, Result> {
  /** Rejects when the task throws, is aborted, passes a limit or loses its thread. Later ones go on. */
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
  limits?: WorkerLimits,
): WorkerPool<Task, Result> {
  const fromSource = !existsSync(module);
  const heapMb = limits ? limits.bytes / 2 ** 20 : 8192;
  const pool = new Piscina<Task, Result>({
    filename: fromSource ? module.href.replace(/\.js$/, ".ts") : module.href,
    execArgv: fromSource ? ["--import", typeScriptLoader()] : [],
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Infinity,
    atomics: "disabled",
    // Both compilers recurse deeply and hold whole programs, past Node's defaults for a thread.
    resourceLimits: {
      stackSizeMb: 64,
      maxYoungGenerationSizeMb: Math.min(192, heapMb / 8),
      maxOldGenerationSizeMb: heapMb,
    },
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
    run: (task, options) =>
      limit(withinLimits<Result>, limits, (deadline) =>
        start(task, AbortSignal.any([deadline, options?.signal].filter((each) => !!each))),
      ),
    close: () => pool.destroy(),
  };
}

/** Scripts and the tests' own workers run unbuilt, and a thread does not inherit their loader. */
function typeScriptLoader(): string {
  const api = import.meta.resolve("tsx/esm/api");
  const code = `import { register } from ${JSON.stringify(api)}; register();`;
  return `data:text/javascript,${encodeURIComponent(code)}`;
}
