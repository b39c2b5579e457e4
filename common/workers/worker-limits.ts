/** The time and memory that one task may use, and the error message for exceeding each. */
export interface WorkerLimits {
  seconds: number;
  outOfTime: string;
  /** The heap of its worker. */
  bytes: number;
  outOfMemory: string;
}

export const outOfMemoryCode = "ERR_WORKER_OUT_OF_MEMORY";

/** The work was stopped at a limit. The message is for users. */
export class LimitError extends Error {}

/** Aborts `signal` when the time is up. Work that fails at a limit gets that limit's message. */
export async function withinLimits<T>(
  limits: WorkerLimits | undefined,
  work: (signal?: AbortSignal) => Promise<T>,
): Promise<T> {
  if (!limits) return work();
  const deadline = new AbortController();
  const timer = setTimeout(() => {
    deadline.abort();
  }, limits.seconds * 1000);
  try {
    return await work(deadline.signal);
  } catch (cause) {
    if (deadline.signal.aborted) throw new LimitError(limits.outOfTime, { cause });
    if ((cause as NodeJS.ErrnoException).code !== outOfMemoryCode) throw cause;
    throw new LimitError(limits.outOfMemory, { cause });
  } finally {
    clearTimeout(timer);
  }
}
