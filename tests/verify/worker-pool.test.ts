import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { createWorkerPool } from "../../common/workers/worker-pool.js";
import { scratchDirectory } from "../support/files.js";

async function poolOf(source, limits?, idleLimits?) {
  const directory = await scratchDirectory({ "worker.mjs": source });
  const pool = createWorkerPool(
    pathToFileURL(join(directory, "worker.mjs")),
    limits ? 2 : 1,
    limits,
    idleLimits,
  );
  onTestFinished(pool.close);
  return pool;
}

test("a worker that dies fails its own task and no other", async () => {
  const pool = await poolOf("export default (n) => (n === 2 ? process.exit(7) : n * 10);");
  const [first, second, third] = await Promise.allSettled([1, 2, 3].map((n) => pool.run(n)));
  expect([first.value, second.status, third.value]).toEqual([10, "rejected", 30]);
});

test("a worker is replaced only after a task that left it large", async () => {
  const source = `const held = [];
    export default (megabytes) => (held.push(Buffer.alloc(megabytes * 2 ** 20, 1)), process.pid);`;
  const pool = await poolOf(source, undefined, { bytes: 500 * 2 ** 20, seconds: 600 });
  const [first, large, next] = [await pool.run(1), await pool.run(500), await pool.run(1)];
  expect(large).toBe(first);
  expect(next).not.toBe(first);
});

test("a worker that gets no task ends, but not one whose task is long", async () => {
  const source = `export default (ms) => new Promise((done) => setTimeout(done, ms, process.pid));`;
  const pool = await poolOf(source, undefined, { bytes: Infinity, seconds: 0.01 });
  const [first, second] = [await pool.run(0), await pool.run(200)];
  expect(second).toBe(first);
  await vi.waitFor(() => expect(() => process.kill(first, 0)).toThrow("ESRCH"), 60_000);
  expect(await pool.run(0)).not.toBe(first);
});

test("a worker that cannot load fails its tasks instead of hanging", async () => {
  const pool = await poolOf("throw new Error('cannot load');");
  await expect(pool.run(1)).rejects.toThrow("cannot load");
  await expect(pool.run(2)).rejects.toThrow("cannot load");
});

test("a task that never ends can be aborted, and the next one still runs", async () => {
  const pool = await poolOf("export default (forever) => { while (forever); return 'done'; };");
  await pool.run(false);
  await expect(pool.run(true, { signal: AbortSignal.timeout(50) })).rejects.toThrow("aborted");
  expect(await pool.run(false)).toBe("done");
});

test.each(
  Object.entries({
    "in small steps": "for (let all = []; ; ) all = [all];",
    "in one step": "for (const all = []; ; ) all.push(new Array(2 ** 24).fill(0.5));",
  }),
)("a task that passes the memory limit %s fails alone", async (_, growth) => {
  const limits = {
    seconds: 600,
    outOfTime: "Too slow.",
    bytes: 2 ** 25,
    outOfMemory: "Too large.",
  };
  const source = `export default (n) => { if (n === 2) ${growth} return n; };`;
  const pool = await poolOf(source, limits);
  const results = await Promise.allSettled([1, 2, 3, 4].map((n) => pool.run(n)));
  expect(results.map(({ value, reason }) => value ?? reason.message)).toEqual([
    1,
    "Too large.",
    3,
    4,
  ]);
});
