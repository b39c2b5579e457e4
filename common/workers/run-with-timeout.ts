import { createContext, Script } from "node:vm";

/** The work did not end in its time. */
export class TimeoutError extends Error {}

/** Watching for Ctrl-C starts a thread, so it is done only when the timeout is longer than this. */
const interruptibleAfterSeconds = 5;

let runner: { script: Script; context: { work?: () => unknown } } | undefined;

/** Runs synchronous work with a timeout. A timer could not interrupt it, but `node:vm` can. */
export function runWithTimeout<T>(seconds: number, work: () => T): T {
  const { script, context } = (runner ??= {
    script: new Script("work()"),
    context: createContext(),
  });
  context.work = work;
  try {
    return script.runInContext(context, {
      timeout: Math.ceil(seconds * 1000),
      breakOnSigint: seconds > interruptibleAfterSeconds,
      displayErrors: false,
    }) as T;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") throw new TimeoutError();
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED" && !process.emit("SIGINT", "SIGINT"))
      process.kill(process.pid, "SIGINT");
    throw error;
  } finally {
    context.work = undefined;
  }
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && error.message === "Maximum call stack size exceeded";
}
