// A change that breaks no TypeScript caller has no breaking finding, and neither has more of one thing.
// verdicts.test.ts compiles the usual F# calls for the first kind. Names do not follow the npm version.
import { expect, test } from "vitest";
import { bind, typingsOf } from "../converter/typings.js";
import { compare } from "./compare.js";
import { growing } from "./growing-typings.js";
import { harmlessPairs } from "./harmless-changes.js";
import { bindPair } from "./rule-pairs.js";

const seed = Number(process.env.BINDERY_SEED ?? 1);
const isSlow = import.meta.env.MODE === "slow";
const pairs = harmlessPairs(seed, isSlow ? 40 : 4);
const doublings = (most) => (most > 1 ? [...doublings(Math.ceil(most / 2)), most] : [1]);

const breaksBetween = (old, next) =>
  compare(old, next)
    .findings.filter(({ effect }) => effect === "breaking")
    .map(({ rule, path, example }) => `${rule} ${path}: ${example}`);

test.each(pairs)("$title", (pair) => {
  expect(breaksBetween(...bindPair(pair)), pair.new).toEqual([]);
});

test.each(Object.entries(growing))("more %s break no call", (_, { most, typings, dep }) => {
  const sizes = isSlow ? doublings(most) : [2, most];
  const bindings = sizes.map((n) => bind(typingsOf({ pkg: typings(n), ...(dep && { dep }) })));
  for (const [index, next] of bindings.slice(1).entries()) {
    expect(next.files).not.toEqual(bindings[index].files);
    expect(breaksBetween(bindings[index], next), `to ${sizes[index + 1]}`).toEqual([]);
  }
});

test("types that want one name keep theirs in every release of a major", () => {
  const text = `
    declare namespace one { interface Hit { key: string } interface Miss { key: number } }
    declare namespace two { interface Hit { key: string } interface Miss { key: number } }
    export function first(): one.Hit | one.Miss;
    export function second(): two.Hit | two.Miss;
    export {};`;
  const filesAt = (version) =>
    bind(JSON.parse(JSON.stringify(typingsOf({ pkg: text })).replaceAll("1.0.0", version))).files[0]
      .text;
  const first = filesAt("1.0.0");
  expect(first).toMatch(/type HitOrMiss' =/);
  for (let minor = 1; minor < 9; minor++) expect(filesAt(`1.${minor}.0`)).toBe(first);
});
