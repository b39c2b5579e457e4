import pLimit from "p-limit";
import { withinLimits, type WorkerLimits } from "./worker-limits.js";
import { startWorkerProcess, type WorkerProcess } from "./worker-process.js";

export interface WorkerPool<Task, Result> {
  /** Rejects when the task throws, is aborted, passes a limit or loses its worker. Later ones go on. */
  run: (task: Task, options?: { signal?: AbortSignal }) => Promise<Result>;
  close: () => Promise<void>;
}

/**
 * Workers that run the default export of `module`, named by its `.js` URL. They start on demand
 * and stay until the pool is closed, because what they have parsed serves the next task.
 */
export function createWorkerPool<Task, Result>(
  module: URL,
  size: number,
  limits?: WorkerLimits,
): WorkerPool<Task, Result> {
  const heapMb = limits ? limits.bytes / 2 ** 20 : 8192;
  const started: WorkerProcess<Task, Result>[] = [];
  let idle: WorkerProcess<Task, Result>[] = [];
  let isClosed = false;

  async function runOnce(task: Task, signal: AbortSignal): Promise<Result> {
    signal.throwIfAborted();
    if (isClosed) throw new Error("The workers were closed.");
    idle = idle.filter(({ isUsable }) => isUsable());
    const worker = idle.pop() ?? startWorkerProcess<Task, Result>(module, heapMb);
    if (!started.includes(worker)) started.push(worker);
    const stop = (): void => void worker.stop();
    signal.addEventListener("abort", stop);
    try {
      return await worker.run(task);
    } catch (error) {
      // What it has parsed may be half made, and a late answer must not meet the next task.
      await worker.stop();
      signal.throwIfAborted();
      throw error;
    } finally {
      signal.removeEventListener("abort", stop);
      idle.push(worker);
    }
  }

  const limit = pLimit(size);
  return {
    run: (task, options) =>
      limit(withinLimits<Result>, limits, (deadline) =>
        runOnce(task, AbortSignal.any([deadline, options?.signal].filter((each) => !!each))),
      ),
    async close() {
      isClosed = true;
      await Promise.all(started.map(({ stop }) => stop()));
    },
  };
}
