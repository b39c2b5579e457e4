// The text of `api.json`: what is read back, how large it is, and how little of it a change touches.
import fc from "fast-check";
import { expect, test } from "vitest";
import { listingOf, parseListing, printListing } from "../../publish/api/listing.js";
import { bind, typingsOf } from "../converter/typings.js";

const client = (more = "") =>
  bind(
    typingsOf({
      pkg: `/** What to send. */
      export interface Options {
        ${Array.from({ length: 30 }, (_, at) => `setting${at}?: number;`).join(" ")} ${more}
        label?: string | (() => string);
        tags?: string | string[];
      }
      ${["get", "post", "put", "head"].map((name) => `export function ${name}(url: string, options?: Options): object;`).join("\n")}`,
    }),
  );
const inFormat = (format, { id, mappings }) => JSON.stringify({ format, id, mappings });
const read = (text) => parseListing("api.json", text);

test("every mapping is read back, from under half its size in format 2", () => {
  const binding = client();
  const text = printListing(binding);
  expect(read(text)).toEqual(listingOf(binding));
  expect(text.length).toBeLessThan(inFormat(2, binding).length / 2);
});

test("any text in a signature is read back", () => {
  const piece = fc.constantFrom("?a: x", "?b: y", "?``a: z``: x", " * ", " * ?c: (", ") ", " -> r");
  const fields = fc.array(fc.oneof(piece, fc.constantFrom(" * ?a: x", " * ?b: y", " * ?d: z")));
  const mapping = fc.record({
    path: fc.constantFrom("f", "f 1", "__proto__"),
    kind: fc.constant("value"),
    typescript: fc.string(),
    fsharp: fields.map((parts) => `f: ?p: t * ?q: t * ?r: t${parts.join("")} -> unit`),
    losses: fc.constant([]),
  });
  fc.assert(
    fc.property(fc.array(mapping), (mappings) => {
      const binding = { id: "Bindery.Pkg", mappings };
      expect(read(printListing(binding))).toEqual(listingOf(binding));
    }),
  );
});

test("any name, tilde and list of fields is read back", () => {
  const text = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(""));
  const fields = fc
    .shuffledSubarray([..."abcdef"], { minLength: 1 })
    .map((runs) => runs.flatMap((run) => [1, 2, 3, 4, 5].map((at) => `?${run}${at}: A`)));
  const signature = text("interface ", "A", "B", "<'T>", ".", "~", "!", " -> ", "m: ");
  const mapping = fc.record(
    {
      path: text("A", "B", ".", "~", "!"),
      kind: fc.constantFrom("type", "member"),
      typescript: fc.constantFrom("", "value", "member"),
      fsharp: fc.oneof(
        signature,
        fc.constant(null),
        fc
          .tuple(signature, fields, signature)
          .map(([head, list, tail]) => `${head}: ${list.join(" * ")} -> ${tail}`),
      ),
      interop: fc.constantFrom('Emit("~$0")', "Global"),
      losses: fc.constantFrom([], ["any-object"]),
    },
    { requiredKeys: ["path", "kind", "typescript", "fsharp", "losses"] },
  );
  const isRepeat = ({ path, fsharp }, at, all) =>
    all.slice(0, at).some((each) => each.path === path && each.fsharp === fsharp);
  fc.assert(
    fc.property(fc.array(mapping, { size: "medium" }), (all) => {
      const binding = { id: "Bindery.Pkg", mappings: all.filter((...args) => !isRepeat(...args)) };
      expect(read(printListing(binding))).toEqual(listingOf(binding));
    }),
    { numRuns: 1000 },
  );
});

test("overloads are read back, whatever their parameters share", () => {
  const type = fc.constantFrom("Entry", "^", "^!", "(x * y)", "(x -> y)", "``c: ^ * b: x``", "~");
  const parameter = fc.tuple(fc.constantFrom("a", "b", "?b"), type).map((each) => each.join(": "));
  const overloads = fc.uniqueArray(fc.array(parameter).map((all) => all.join(" * ")));
  const bindingOf = (lists) => ({
    id: "Bindery.Pkg",
    mappings: lists.map((list) => {
      const fsharp = `Box.put: ${list} -> unit`;
      return { path: "Box.put", kind: "member", typescript: "put()", fsharp, losses: [] };
    }),
  });
  fc.assert(
    fc.property(overloads.map(bindingOf), (binding) => {
      expect(read(printListing(binding))).toEqual(listingOf(binding));
    }),
    { numRuns: 1000 },
  );
  expect(printListing(bindingOf(["a: Entry * b: int", "a: Entry * b: string"]))).toContain(
    'a: ^ * b: string -> ^"',
  );
});

test("fields that two types have among their own are written once", () => {
  const common = Array.from({ length: 20 }, (_, at) => `common${at}?: number;`).join(" ");
  const own = (name) => Array.from({ length: 25 }, (_, at) => `${name}${at}?: string;`).join(" ");
  const binding = bind(
    typingsOf({
      pkg: `interface Common { ${common} }
      export interface Left extends Common { ${own("left")} }
      export interface Right extends Common { ${own("right")} }`,
    }),
  );
  const text = printListing(binding);
  expect(text.split("?common7: float")).toHaveLength(2);
  expect(read(text)).toEqual(listingOf(binding));
  const circular = text.replace('"?common7: float"', '["Right.Create","common7","common7"]');
  expect(() => read(circular)).toThrow(/api.json is damaged/);
});

test("a new option adds a line for its field and one for each list, and changes none", () => {
  const [before, after] = [client(), client("extra?: string;")].map((binding) =>
    printListing(binding).split("\n"),
  );
  expect(before.filter((line) => !after.includes(line))).toEqual([]);
  expect(after.length - before.length).toBeLessThan(5);
});

test.each([1, 2])("format %i is still read", (format) => {
  const { id, mappings } = listingOf(client());
  expect(read(inFormat(format, { id, mappings }))).toEqual({ format, id, mappings });
});

test.each([
  ["a list of fields is missing", (text) => text.replace('"Options.Create": [', '"Other": [')],
  [
    "a declaration has no form",
    (text) => text.replace(/"declarations": \[/, '$&["f","value",""],'),
  ],
  ["a declaration is no list", (text) => text.replace(/"declarations": \[/, "$&null,")],
  ["a path is no text", (text) => text.replace('["get",', "[7,")],
])("it is damaged if %s", (_, damage) => {
  expect(() => read(damage(printListing(client())))).toThrow(/api.json is damaged/);
});
