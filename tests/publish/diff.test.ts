import fc from "fast-check";
import { expect, test } from "vitest";
import { chooseBump } from "../../publish/diff/choose-bump.js";
import { diffMappings } from "../../publish/diff/diff-mappings.js";
import { mapping } from "./fixtures.js";

const text = mapping("f", "f: string -> unit", { typescript: "f(x: string)" });
const number = mapping("f", "f: float -> unit", { typescript: "f(x: number)" });
const unbound = { ...text, fsharp: null };

test.each([
  ["an overload is added", [text], [number, text], "minor", [1, 0, 0]],
  ["an overload is removed", [number, text], [text], "major", [0, 1, 0]],
  ["a signature changes", [text], [number], "major", [0, 0, 1]],
  ["only the TypeScript changes", [text], [{ ...text, typescript: "f(y)" }], "patch", [0, 0, 1]],
  ["only the import changes", [text], [{ ...text, interop: "Emit" }], "patch", [0, 0, 1]],
  ["an export becomes bound", [unbound], [text], "minor", [0, 0, 1]],
  ["an export is no longer bound", [text], [unbound], "major", [0, 0, 1]],
  ["an unbound export goes", [unbound], [], "patch", [0, 1, 0]],
  [
    "one of two equal F# forms goes",
    [text, { ...text, typescript: "" }],
    [text],
    "patch",
    [0, 1, 0],
  ],
  ["a value gives way to a type", [text], [{ ...number, kind: "type" }], "major", [1, 1, 0]],
] as const)("%s", (_, before, after, bump, counts) => {
  const { added, removed, changed } = diffMappings([...before], [...after]);
  expect([added.length, removed.length, changed.length]).toEqual(counts);
  expect(chooseBump([...before], [...after])).toBe(bump);
});

test("overloads are paired by what they still share, whatever their order", () => {
  const worse = { ...text, fsharp: "f: obj -> unit", losses: ["unresolved"] };
  const lossy = { ...number, losses: ["literal-widened"] };
  expect(diffMappings([lossy, text], [worse, number]).changed).toEqual([
    { before: lossy, after: number, lossesGained: [], lossesMended: ["literal-widened"] },
    { before: text, after: worse, lossesGained: ["unresolved"], lossesMended: [] },
  ]);
});

test("a listing equals itself in any order, and every difference is accounted for", () => {
  const letter = fc.constantFrom("a", "b", "c");
  const listing = fc.array(
    fc
      .tuple(letter, fc.option(letter), letter)
      .map(([path, fsharp, typescript]) => mapping(path, fsharp, { typescript })),
  );
  fc.assert(
    fc.property(listing, listing, (old, current) => {
      expect(diffMappings(old, old.toReversed())).toEqual({ added: [], removed: [], changed: [] });
      const { added, removed } = diffMappings(old, current);
      expect(old.length - removed.length + added.length).toBe(current.length);
    }),
  );
});
