// The two judgements behind `npm run history`: which releases are replayed, and what breaks TypeScript.
import { expect, test } from "vitest";
import { followedReleases } from "../../scripts/history/replay.js";
import { summarize } from "../../scripts/history/summary.js";
import { findTypeScriptBreak } from "../../scripts/history/typescript-breaks.js";
import { typingsOf } from "../converter/typings.js";
import { harmlessPairs } from "./harmless-changes.js";
import { rulePairs } from "./rule-pairs.js";

const breakIn = (pair) =>
  findTypeScriptBreak(typingsOf({ pkg: pair.old }), typingsOf({ pkg: pair.new }));

test("two years are replayed from the release before them, as a follower of the newest got them", () => {
  const releases = Object.entries({
    "1.0.0": "2023-01-01",
    "1.1.0": "2024-06-01",
    "2.0.0-beta.1": "2025-01-01",
    "2.0.0": "2025-02-01",
    "1.1.1": "2025-03-01",
    "2.0.1": "2025-04-01",
    "2.1.0": "2027-01-01",
  }).map(([version, day]) => ({ version, published: Date.parse(day) }));
  const followed = followedReleases(releases.toReversed(), new Date("2026-12-20"));
  expect(followed.map(({ version }) => version)).toEqual(["1.1.0", "2.0.0", "2.0.1"]);
});

test.each([
  "an export goes",
  "a type goes with its members",
  "an overload goes",
  "an optional field goes",
  "a required field comes",
  "a parameter goes",
  "a result may be absent",
  "a property becomes read-only",
  "a class becomes abstract",
  "a callback's argument gains a literal",
  "a callback loses a parameter",
])("TypeScript breaks when %s", (name) => {
  expect(breakIn(rulePairs[name])).toMatch(/ In: .*entry0/);
});

test.each([
  ...["a parameter is renamed", "a result gains a method", "a parameter gains a literal"].map(
    (title) => ({ ...rulePairs[title], title }),
  ),
  ...harmlessPairs(1, 1),
])("TypeScript does not break when $title", (pair) => {
  expect(breakIn(pair)).toBeUndefined();
});

test("the target is missed when a twentieth of the updates are needless majors", () => {
  const update = { before: "1.0.0", after: "1.1.0", isNpmMajor: false, bump: "major", breaks: [] };
  const passes = (harmless) => {
    const others = [
      { ...update, isNpmMajor: true },
      { ...update, typeScriptBreak: "It is gone." },
    ];
    const updates = [update, ...others, ...Array(harmless).fill({ ...update, bump: "minor" })];
    return summarize([{ name: "pkg", updates, failures: [] }]).passed;
  };
  expect([passes(17), passes(18)]).toEqual([false, true]);
});
