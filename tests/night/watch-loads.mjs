// Preloaded into a process, to list at its exit the CommonJS modules that it loaded.
import { appendFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { isMainThread } from "node:worker_threads";

const { cache } = createRequire(import.meta.url);
if (isMainThread)
  process.on("exit", () =>
    appendFileSync(process.env.LOADS_FILE, `${Object.keys(cache).join("\n")}\n`),
  );
