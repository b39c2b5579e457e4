import { expect, test } from "vitest";
import { createTurns } from "../../pipeline/build/build-queue.js";

test("the heaviest work that waits goes next, also if it came last or gained weight", async () => {
  const weights = new Map(Object.entries({ small: 1, needed: 2, medium: 5, large: 9 }));
  const turn = createTurns(1, weights);
  const order: string[] = [];
  const take = (id) => turn(id, async () => void order.push(id));
  const all = ["small", "medium"].map(take);
  all.push(take("needed").then(() => take("large")));
  weights.set("needed", 9);
  await Promise.all(all);
  expect(order).toEqual(["needed", "large", "medium", "small"]);
});

test("work that fails gives up its turn", async () => {
  const turn = createTurns(1, new Map());
  const failing = turn("first", () => Promise.reject(new Error("Broken.")));
  const next = turn("second", async () => "done");
  await expect(failing).rejects.toThrow("Broken.");
  expect(await next).toBe("done");
});
