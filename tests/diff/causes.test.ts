import { expect, test } from "vitest";
import { comparable, listingOf } from "../../publish/api/listing.js";
import { diffBindings } from "../../publish/diff/diff.js";
import { bind, typingsOf } from "../converter/typings.js";
import { compare, madeFrom } from "./compare.js";

const causes = ({ findings }) =>
  Object.fromEntries(
    findings.map(({ path, cause, otherCauses }) => [path, [cause, ...otherCauses].join(" or ")]),
  );

/** The same typings, as a converter that gives up on one result would bind them. */
function withWorseResult(binding, path) {
  const worsen = (mapping) => ({
    ...mapping,
    fsharp: mapping.fsharp.replace(/-> .*/, "-> obj"),
    losses: ["unreadable"],
  });
  return {
    ...binding,
    mappings: binding.mappings.map((each) => (each.path === path ? worsen(each) : each)),
  };
}

const text = "export function size(): number; export function name(): string;";
const old = bind(typingsOf({ pkg: text }));

test("the same typings and a worse mapping are the converter's regression", () => {
  const { findings } = compare(
    old,
    withWorseResult(old, "size"),
    madeFrom(),
    madeFrom({ converter: "next" }),
  );
  expect(findings).toMatchObject([
    { path: "size", cause: "converter", otherCauses: [], quality: "regression" },
  ]);
});

test("an export that the converter drops is a regression, and one that the package drops is not", () => {
  const without = { ...old, mappings: old.mappings.filter(({ path }) => path !== "size") };
  const byConverter = compare(old, without, madeFrom(), madeFrom({ converter: "next" }));
  expect(byConverter.findings).toMatchObject([
    { rule: "removed", cause: "converter", quality: "regression" },
  ]);
  expect(compare(old, without).findings).toMatchObject([
    { rule: "removed", cause: "package", quality: null },
  ]);
});

test("when the package and the converter change on one night, each change gets its own cause", () => {
  const next = withWorseResult(bind(typingsOf({ pkg: text.replace("string", "boolean") })), "size");
  const diff = compare(old, next, madeFrom(), madeFrom({ version: "2.0.0", converter: "next" }));
  expect(causes(diff)).toEqual({ name: "package", size: "converter or package" });
});

test("an override is the manifest's doing, also beside a new release", () => {
  const next = bind(typingsOf({ pkg: `${text} export const fresh: string;` }), {
    overrides: { exclude: ["size"] },
  });
  expect(
    causes(compare(old, next, madeFrom(), madeFrom({ version: "2.0.0", manifest: "next" }))),
  ).toEqual({
    fresh: "package",
    size: "manifest or package",
  });
});

test("a change in an embedded type is its dependency's, also beside a new release", () => {
  const pkg = 'import { Point } from "dep"; export function move(to: Point): void;';
  const bindWith = (own, field) =>
    bind(typingsOf({ pkg: pkg + own, dep: `export class Point { x: ${field} }` }));
  const sources = (version) => madeFrom({ version, others: [{ name: "dep", version }] });
  const diff = compare(
    bindWith("", "number"),
    bindWith("export const fresh: string;", "bigint"),
    sources("1.0.0"),
    sources("2.0.0"),
  );
  expect(causes(diff)).toEqual({ "dep:Point.x": "dependency", fresh: "package" });
});

test("a member that is copied from the platform changes with the platform", () => {
  const binding = bind(
    typingsOf({
      pkg: "export function open(options: Partial<ScrollToOptions>): void; export function at(p: Required<DOMPointInit>): void;",
    }),
  );
  const copied = binding.mappings.find(
    ({ path, kind }) => kind === "member" && path.endsWith(".w"),
  );
  const next = { ...binding, mappings: binding.mappings.filter((each) => each !== copied) };
  const diff = compare(
    binding,
    next,
    madeFrom(),
    madeFrom({ platform: "next", converter: "next" }),
  );
  expect(causes(diff)).toEqual({ [copied.path]: "platform" });
});

test("one cause that touches 400 members is one entry, and so is one renamed type", () => {
  const members = (type) =>
    Array.from({ length: 400 }, (_, index) => `m${index}(): ${type};`).join("\n");
  const bindWith = (name, type) =>
    bind(
      typingsOf({
        pkg: `export class ${name} { a: string; b: string } export class Big { ${members(type)} }`,
      }),
    );

  const retyped = compare(bindWith("Id", "number"), bindWith("Id", "bigint")).entries;
  expect(retyped).toMatchObject([
    { rule: "retyped", replacement: ["float", "bigint"], findings: { length: 400 } },
  ]);
  const [renamed, ...others] = compare(bindWith("Id", "Id"), bindWith("Key", "Key")).findings;
  expect([renamed.rule, renamed.path, others]).toEqual(["renamed", "Id", []]);
  expect(renamed.consequences.length).toBeGreaterThan(400);
});

test("a listing in the first format is compared without the keys that it lacks", () => {
  const binding = bind(
    typingsOf({
      pkg: "/** A box. */ export class Box<T> implements Iterable<T> { static of(): Box<string>; get(): T; [Symbol.iterator](): Iterator<T> }",
    }),
  );
  const fsharp = [
    "class Box<'T>",
    "Box.Constructor: Constructor<Box<'T>>",
    "Box.get: unit -> 'T",
    "Box.new: unit -> Box<'T>",
  ];
  const listing = listingOf(binding);
  const [, first] = comparable({ ...listing, format: 1 }, listing);
  expect(first.mappings.map((each) => each.fsharp)).toEqual(expect.arrayContaining(fsharp));

  const diff = diffBindings(
    { ...madeFrom(), listing: { ...first, format: 1 } },
    { ...madeFrom(), listing },
  );
  expect(diff.entries).toEqual([]);
});
