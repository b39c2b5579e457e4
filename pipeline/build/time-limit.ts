import { LimitError, type WorkerLimits } from "../../common/workers/worker-limits.js";
import { TimeoutError, runWithTimeout } from "../../common/workers/run-with-timeout.js";
import { overLimit, readLimits } from "../../common/limits.js";

/** The limits on one task, as the environment sets them, and the message for exceeding each. */
export function workerLimits(
  activity: "Parsing" | "Converting" | "Compiling",
  memory: "memoryBytes" | "compileBytes" = "memoryBytes",
): WorkerLimits {
  const limits = readLimits();
  const time = activity === "Compiling" ? "compileSeconds" : "convertSeconds";
  return {
    seconds: limits[time],
    outOfTime: `${activity} went ${overLimit(limits, time)}`,
    bytes: limits[memory],
    outOfMemory: `${activity} went ${overLimit(limits, memory, "of memory")}`,
  };
}

/** For a command that has one package, and so converts it without a worker. */
export function withinTimeLimit<T>(convert: () => T): T {
  const { seconds, outOfTime } = workerLimits("Converting");
  try {
    return runWithTimeout(seconds, convert);
  } catch (error) {
    throw error instanceof TimeoutError ? new LimitError(outOfTime) : error;
  }
}
