import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { createBuildQueue } from "../../pipeline/build/build-queue.js";

function queueWith(priorities: Record<string, number>) {
  const queue = createBuildQueue(1);
  for (const [id, priority] of Object.entries(priorities)) queue.prioritize(id, priority);
  const order: string[] = [];
  return { queue, order, add: (id) => queue.run(id, async () => void order.push(id)) };
}

test("the largest work that waits goes next, also if it came last or gained priority", async () => {
  const { queue, order, add } = queueWith({ small: 1, needed: 2, medium: 5, large: 9 });
  const all = ["small", "medium"].map(add);
  all.push(add("needed").then(() => add("large")));
  queue.prioritize("needed", 9);
  await Promise.all(all);
  expect(order).toEqual(["needed", "large", "medium", "small"]);
});

test("a priority is never lowered, and equal ones keep their order", async () => {
  const { queue, order, add } = queueWith({ large: 9, first: 5, second: 5 });
  const all = ["first", "second", "large"].map(add);
  queue.prioritize("large", 1);
  await Promise.all(all);
  expect(order).toEqual(["large", "first", "second"]);
});

test("no more work runs at once than there are workers", async () => {
  const queue = createBuildQueue(2);
  let [running, most] = [0, 0];
  async function work(id) {
    most = Math.max(most, ++running);
    queue.prioritize(id, 1);
    await setImmediate();
    running--;
  }
  await Promise.all([..."abcde"].map((id) => queue.run(id, () => work(id))));
  expect(most).toBe(2);
});

test("work that fails frees its worker", async () => {
  const queue = createBuildQueue(1);
  const failing = queue.run("first", () => Promise.reject(new Error("Broken.")));
  const next = queue.run("second", async () => "done");
  await expect(failing).rejects.toThrow("Broken.");
  expect(await next).toBe("done");
});
