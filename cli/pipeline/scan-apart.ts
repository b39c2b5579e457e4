import type { ScannedFile } from "../../crawler/scan-imports.js";
import type { ScanTask } from "../../crawler/scan-within-limits.js";
import { workerLimits } from "./time-limit.js";

/** Few files need this, so each gets a worker that ends with it. */
export async function scanApart(task: ScanTask): Promise<ScannedFile> {
  const { createWorkerPool } = await import("../../converter/verify/worker-pool.js");
  const worker = new URL("./scan-worker.js", import.meta.url);
  const pool = createWorkerPool<ScanTask, ScannedFile>(worker, 1, workerLimits("Parsing"));
  try {
    return await pool.run(task);
  } finally {
    await pool.close();
  }
}
