import type { ScannedFile } from "../../crawler/scan/scan-imports.js";
import type { ScanTask } from "../../crawler/scan/scan-within-limits.js";
import { workerLimits } from "../build/time-limit.js";

/**
 * Finds a file's imports in a worker, where the limits on time and memory can stop it. Few files
 * need that, so each gets a worker of its own.
 */
export async function scanInWorker(task: ScanTask): Promise<ScannedFile> {
  const { createWorkerPool } = await import("../../common/workers/worker-pool.js");
  const worker = new URL("./scan-worker.js", import.meta.url);
  const pool = createWorkerPool<ScanTask, ScannedFile>(worker, 1, workerLimits("Parsing"));
  try {
    return await pool.run(task);
  } finally {
    await pool.close();
  }
}
