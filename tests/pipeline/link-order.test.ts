import fc from "fast-check";
import { expect, test } from "vitest";
import { linkOrder } from "../../pipeline/plan/link-order.js";

const orderOf = (graph) => Object.fromEntries(linkOrder(new Map(Object.entries(graph))));

test("a package may reference what it reaches, dependencies first", () => {
  expect(orderOf({ app: ["view"], view: ["state"], state: [] }).app).toEqual(["state", "view"]);
});

test("in a cycle, the first name references none of the others", () => {
  const order = orderOf({ b: ["a"], a: ["b", "z"], z: [], top: ["b"] });
  expect(order).toEqual({ a: ["z"], b: ["z", "a"], z: [], top: ["z", "a", "b"] });
});

test("any graph gives a build order, whatever order it is listed in", () => {
  const names = [..."abcdef"];
  const graphs = fc.record(
    Object.fromEntries(
      names.map((name) => [name, fc.shuffledSubarray(names.filter((n) => n !== name))]),
    ),
  );
  const property = fc.property(graphs, (graph) => {
    const order = orderOf(graph);
    for (const [name, links] of Object.entries(order)) {
      expect(links).not.toContain(name);
      links.forEach((link, index) => {
        expect(links.slice(0, index)).toEqual(expect.arrayContaining(order[link]));
      });
    }
    const reversed = Object.entries(graph).map(([name, next]) => [name, next.toReversed()]);
    expect(orderOf(Object.fromEntries(reversed.reverse()))).toEqual(order);
  });
  fc.assert(property, { seed: 1 });
});
