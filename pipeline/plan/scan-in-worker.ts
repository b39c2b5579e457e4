import type { ScannedFile } from "../../crawler/scan/scan-imports.js";
import type { ScanTask } from "../../crawler/scan/scan-within-limits.js";
import { workerLimits } from "../build/time-limit.js";

/** Few files need this, so each gets a worker that ends with it. */
export async function scanApart(task: ScanTask): Promise<ScannedFile> {
  const { createWorkerPool } = await import("../../common/workers/worker-pool.js");
  const worker = new URL("./scan-worker.js", import.meta.url);
  const pool = createWorkerPool<ScanTask, ScannedFile>(worker, 1, workerLimits("Parsing"));
  try {
    return await pool.run(task);
  } finally {
    await pool.close();
  }
}
