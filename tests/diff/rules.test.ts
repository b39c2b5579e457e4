import { expect, test } from "vitest";
import { listingOf } from "../../publish/api/listing.js";
import { rules } from "../../publish/diff/rules.js";
import { compare } from "./compare.js";
import { bindDependency, bindPair, rulePairs } from "./rule-pairs.js";

test.each(Object.entries(rulePairs))("%s", (_, pair) => {
  const [old, next] = bindPair(pair);
  const references = pair.dep ? [listingOf(bindDependency())] : [];
  const { findings, counts, implementations } = compare(
    old,
    next,
    undefined,
    undefined,
    references,
  );

  const found = findings.map(({ rule, path, quality }) =>
    [rule, path, quality ?? []].flat().join(" "),
  );
  expect(found.sort()).toEqual(pair.finds.toSorted());
  if (pair.implementations) expect(implementations).toEqual(pair.implementations);
  const effects = pair.finds.map((text) => rules[text.split(" ")[0]].effect);
  expect(counts.bump).toBe(
    effects.includes("breaking")
      ? "major"
      : effects.some((each) => ["unusual", "additive"].includes(each))
        ? "minor"
        : "patch",
  );
  for (const binding of [old, next]) expect(compare(binding, binding).entries).toEqual([]);
});

test("every rule has a pair", () => {
  const covered = Object.values(rulePairs).flatMap(({ finds }) =>
    finds.map((text) => text.split(" ")[0]),
  );
  // Those three need more than two typings, and releases.test.ts has them.
  expect(Object.keys(rules).filter((rule) => !covered.includes(rule))).toEqual([
    "entry-removed",
    "moved",
    "entry-added",
  ]);
});

test("a parameter of an input type is tried with every type that converted to it", () => {
  const typings = (items: string): string =>
    `export interface A { a: 1 } export interface B { b: 1 } export interface C { c: 1 }
    export function f(items: (${items})[]): void;`;
  const [old, next] = bindPair({ old: typings("A | B | C"), new: typings("A | B") });
  const [{ path, changes }, ...others] = compare(old, next).findings;
  expect([path, others], "an input type is no finding").toEqual(["f", []]);
  expect(changes.find(({ before }) => before.fsharp.includes("Input")).rule).toBe("retyped");
});
