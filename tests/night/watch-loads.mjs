// Preloaded into a process, to list at its exit the CommonJS modules that it loaded.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { isMainThread } from "node:worker_threads";

const { cache } = createRequire(import.meta.url);
if (isMainThread)
  process.on("exit", () => writeFileSync(process.env.LOADS_FILE, Object.keys(cache).join("\n")));
