// A change that breaks no TypeScript caller breaks no F# caller. Here the diff says so, and in
// verdicts.test.ts the compiler does.
import { expect, test } from "vitest";
import { bind, typingsOf } from "../converter/typings.js";
import { compare } from "./compare.js";
import { harmlessPairs } from "./harmless-changes.js";
import { bindPair } from "./rule-pairs.js";

const seed = Number(process.env.BINDERY_SEED ?? 1);
const pairs = harmlessPairs(seed, import.meta.env.MODE === "slow" ? 40 : 4);

test.each(pairs)("$title", (pair) => {
  const breaks = compare(...bindPair(pair)).findings.filter(({ effect }) => effect === "breaking");
  expect(
    breaks.map(({ rule, path, example }) => `${rule} ${path}: ${example}`),
    pair.new,
  ).toEqual([]);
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
