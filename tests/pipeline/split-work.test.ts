import fc from "fast-check";
import { expect, test } from "vitest";
import { splitWork } from "../../pipeline/shards/split-work.js";

const million = 1_000_000;

/** Each package as `[millions of characters, ...those that it needs]`. */
function split(packages, wanted?: number, skipped: string[] = []) {
  const tasks = Object.entries<[number, ...string[]]>(packages).map(([name, [size, ...needs]]) => ({
    build: { name },
    input: { typings: { length: size * million } },
    needs,
  }));
  const pending = Object.keys(packages).filter((name) => !skipped.includes(name));
  return splitWork({ pending, tasks } as never, wanted);
}

test("the number of shards follows the work", () => {
  const many = (length) => Object.fromEntries(Array.from({ length }, (_, at) => [`p${at}`, [0]]));
  const counts = [0, 12, 100, 5000].map((length) => split(many(length)).length);
  expect(counts).toEqual([0, 1, 5, 20]);
  expect(split(many(3), 8)).toHaveLength(3);
});

test("shards are balanced by size, and a skipped dependency ties nothing together", () => {
  expect(split({ a: [1], b: [9], c: [4], d: [4] }, 2)).toEqual([["b"], ["a", "c", "d"]]);
  const packages = { react: [1], x: [1, "react"], y: [1, "react"] };
  expect(split(packages, 2)).toEqual([["react", "x", "y"]]);
  expect(split(packages, 2, ["react"])).toEqual([["x"], ["y"]]);
});

test("each package is in one shard, with those that it needs", () => {
  const sketches = fc.array(fc.tuple(fc.nat(9), fc.array(fc.nat(30), { maxLength: 2 })));
  fc.assert(
    fc.property(sketches, fc.integer({ min: 1, max: 6 }), (list, wanted) => {
      const entries = list.map(([size, needs], at) => [
        `p${at}`,
        [size, ...needs.filter((other) => other < at).map((other) => `p${other}`)],
      ]);
      const shards = split(Object.fromEntries(entries), wanted);
      expect(shards.flat().sort()).toEqual(entries.map(([name]) => name).sort());
      for (const [name, [, ...needs]] of entries)
        expect(shards.find((names) => names.includes(name))).toEqual(expect.arrayContaining(needs));
    }),
  );
});
