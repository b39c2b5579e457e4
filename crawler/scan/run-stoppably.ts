import { createContext, Script } from "node:vm";

/** The work did not end in its time. */
export class OutOfTime extends Error {}

/** Watching for Ctrl-C costs a thread, which shorter work can do without. */
const noticeableSeconds = 5;

let runner: { script: Script; context: { work?: () => unknown } } | undefined;

/** Runs synchronous work on this thread. Neither a timer nor a signal handler could stop that. */
export function runStoppably<T>(seconds: number, work: () => T): T {
  const { script, context } = (runner ??= {
    script: new Script("work()"),
    context: createContext(),
  });
  context.work = work;
  try {
    return script.runInContext(context, {
      timeout: Math.ceil(seconds * 1000),
      breakOnSigint: seconds > noticeableSeconds,
      displayErrors: false,
    }) as T;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") throw new OutOfTime();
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
