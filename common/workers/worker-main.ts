// The main module of a worker's process. Tasks run in a second thread, for two reasons: only a
// thread can be given a large stack on every system, and the main thread stays free to notice that
// the parent process has gone.
import { existsSync } from "node:fs";
import { Piscina } from "piscina";
import { limitHeapGrowth, tuneV8 } from "./tune-v8.js";
import { type Answer, loaderFlags } from "./worker-process.js";

const [module = "", megabytes] = process.argv.slice(2);
const heapMb = Number(megabytes);
const fromSource = !existsSync(new URL(module));

tuneV8();
limitHeapGrowth();
const thread = new Piscina({
  filename: fromSource ? module.replace(/\.js$/, ".ts") : module,
  execArgv: fromSource ? loaderFlags() : [],
  minThreads: 0,
  maxThreads: 1,
  idleTimeout: Infinity,
  atomics: "disabled",
  // TypeScript and Fable need more stack and heap than Node gives a thread by default.
  resourceLimits: {
    stackSizeMb: 64,
    maxYoungGenerationSizeMb: Math.min(192, heapMb / 8),
    maxOldGenerationSizeMb: heapMb,
  },
});

function answer(message: Answer<unknown>): void {
  if (process.connected) process.send?.(message);
}

/** Sends plain fields, since cloning an error loses `code`, and every field if its thread died. */
function fail({ name, message, stack, code }: NodeJS.ErrnoException): void {
  answer({ error: { name, message, stack, code } });
}

// A thread that fails while it loads has no task yet, so Piscina would leave that task waiting.
thread.on("error", fail);
process.on("message", ({ task }: { task: unknown }) => {
  thread.run(task).then((result: unknown) => {
    answer({ result, residentBytes: process.memoryUsage.rss() });
  }, fail);
});
for (const event of ["disconnect", "SIGTERM"]) process.on(event, () => process.exit());
// Ctrl-C reaches every process of the terminal, and it is the parent's to handle.
process.on("SIGINT", () => undefined);
