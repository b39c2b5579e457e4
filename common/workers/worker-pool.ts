import pLimit from "p-limit";
import { withinLimits, type WorkerLimits } from "./worker-limits.js";
import { startWorkerProcess, type WorkerProcess } from "./worker-process.js";

export interface WorkerPool<Task, Result> {
  /** Rejects if the task throws, is aborted, exceeds a limit or crashes. Other tasks go on. */
  run: (task: Task, options?: { signal?: AbortSignal }) => Promise<Result>;
  close: () => Promise<void>;
}

/** V8 is slow to give memory back, so a worker without a task ends when it passes either of these. */
export interface IdleLimits {
  bytes: number;
  seconds: number;
}

/**
 * Workers that run the default export of `module`, which is a `.js` URL. They start on demand and
 * stay between tasks, so that the next task reuses the files that they have parsed.
 */
export function createWorkerPool<Task, Result>(
  module: URL,
  size: number,
  limits?: WorkerLimits,
  idleLimits?: IdleLimits,
): WorkerPool<Task, Result> {
  const heapMb = limits ? limits.bytes / 2 ** 20 : 8192;
  const started: WorkerProcess<Task, Result>[] = [];
  let idle: WorkerProcess<Task, Result>[] = [];
  const endings = new Map<WorkerProcess<Task, Result>, NodeJS.Timeout>();
  let isClosed = false;

  async function runOnce(task: Task, signal: AbortSignal): Promise<Result> {
    signal.throwIfAborted();
    if (isClosed) throw new Error("The workers were closed.");
    idle = idle.filter(({ isUsable }) => isUsable());
    const worker = idle.pop() ?? startWorkerProcess<Task, Result>(module, heapMb);
    if (!started.includes(worker)) started.push(worker);
    clearTimeout(endings.get(worker));
    const stop = (): void => void worker.stop();
    signal.addEventListener("abort", stop);
    try {
      const result = await worker.run(task);
      if (!idleLimits) return result;
      if (worker.residentBytes() > idleLimits.bytes) await worker.stop();
      else endings.set(worker, setTimeout(stop, idleLimits.seconds * 1000).unref());
      return result;
    } catch (error) {
      // Its caches may be half filled, and a late reply could be taken for the next task's.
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
