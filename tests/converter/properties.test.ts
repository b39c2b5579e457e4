import fc from "fast-check";
import { expect, test } from "vitest";
import { integration } from "../support/tags.js";
import { arbitraryModule } from "./arbitrary-declarations.js";
import { bind, complaints, typingsOf } from "./typings.js";

const seed = Number(process.env.BINDERY_SEED ?? 2026);
const samples = fc.sample(arbitraryModule, { seed, numRuns: 24 }).map((sample, index) => {
  const convert = (declarations) =>
    bind(typingsOf({ [`sample${index}`]: declarations.join("\n") }));
  return { ...sample, index, convert, binding: convert(sample.declarations) };
});

test("generated declarations compile without a warning", integration, async () => {
  const files = samples.flatMap(({ binding }) => binding.files);
  expect(await complaints({ id: "Samples", files, references: [] })).toEqual([]);
});

test.each(samples)(
  "sample $index gives the same bytes twice",
  ({ declarations, convert, binding }) => {
    expect(JSON.stringify(convert(declarations))).toBe(JSON.stringify(binding));
  },
);

test.each(samples)(
  "sample $index keeps its mappings in another order",
  ({ declarations, convert, binding }) => {
    const length = declarations.length;
    const [shuffled] = fc.sample(fc.shuffledSubarray(declarations, { minLength: length }), {
      seed,
      numRuns: 1,
    });
    expect(shuffled).not.toEqual(declarations);
    expect(convert(shuffled).mappings).toEqual(binding.mappings);
  },
);

test.each(samples)(
  "sample $index keeps its mappings when one is added",
  ({ declarations, addition, convert, binding }) => {
    // Whether callers pass a type or receive it does follow from the others. Its F# must not.
    const lines = ({ mappings }) =>
      mappings.map(({ modifiers = [], ...mapping }) =>
        JSON.stringify([
          mapping,
          modifiers.filter((each) => !["passed", "received"].includes(each)),
        ]),
      );
    const after = new Set(lines(convert([addition, ...declarations])));
    expect(lines(binding).filter((line) => !after.has(line))).toEqual([]);
    expect(after.size).toBeGreaterThan(new Set(lines(binding)).size);
  },
);
