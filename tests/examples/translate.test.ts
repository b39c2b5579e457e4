// `shop/README.md` has an example for each kind of syntax, and `shop/examples.fs` their translations.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import { addExamples } from "../../converter/print/add-examples.js";
import { compileExamples } from "../../converter/verify/compile-examples.js";
import { createVerifier } from "../../converter/verify/verify.js";
import { compileAssemblies, dotnetTest } from "../support/dotnet.js";
import { compilePrograms } from "../support/fable.js";
import { integration } from "../support/tags.js";
import { outputOf } from "./compare-output.js";
import { fenced, translate } from "./translate.js";

const read = (name) => readFileSync(new URL(`shop/${name}`, import.meta.url), "utf8");
const declarations = read("index.d.ts");
const { examples, binding, es } = translate(declarations, read("README.md"));
const bodyOf = (block, typings = declarations, overrides?) => {
  const [{ fsharp, untranslated }] = translate(typings, fenced(block), overrides).examples;
  return fsharp?.replace(/^(open .*\n)+\n/, "") ?? `not translated: ${untranslated}`;
};

test("every block of the README counts, and becomes its expected F#", async () => {
  const blocks = read("README.md").match(/^```\w/gm).length;
  expect(examples.filter(({ documents }) => documents.length === 0)).toHaveLength(blocks);
  const texts = examples.map(
    ({ title, fsharp, untranslated }) => `// ${title}\n${fsharp ?? untranslated}\n`,
  );
  await expect(texts.join("\n")).toMatchFileSnapshot("shop/examples.fs");
});

dotnetTest(
  "each translation, compiled against the assembly, prints what its original prints",
  async () => {
    const sources = Object.fromEntries(examples.map(({ fsharp }, at) => [`Example${at}`, fsharp]));
    const documented = { ...binding, files: [addExamples(binding.files[0], examples)] };
    const { assemblies, complaints } = await compileAssemblies(sources, [es, documented]);
    expect(complaints).toEqual([]);
    const files = {
      "node_modules/shop/package.json": '{ "main": "index.mjs" }',
      "node_modules/shop/index.mjs": read("index.mjs"),
    };
    const { programs, directory } = await compilePrograms(sources, { assemblies, files });
    for (const [at, { title, program }] of examples.entries()) {
      const original = await outputOf(program, directory, `original${at}`, "shop");
      const { javascript, path } = programs[`Example${at}`];
      expect(original, title).not.toBe("");
      expect(await outputOf(javascript, join(path, ".."), `translated${at}`, "shop"), title).toBe(
        original,
      );
    }
  },
);

test("no translation has a cast or a box, and only the TypeScript one has annotations", () => {
  const having = (pattern) =>
    examples
      .filter(({ fsharp }) => pattern.test(fsharp.replace(/"(\\.|[^"\\])*"|\/\/.*/g, "")))
      .map(({ title }) => title);
  expect(having(/\b(un)?box\b|!!|!\^|\w\?\w|:\??>|\.Case\d|\.As[A-Z]/)).toEqual([]);
  expect(having(/\w: \w/)).toEqual(["Types"]);
});

test("names come from the mapping, so a rename reaches the example", () => {
  const rename = { order: "buy", "Cart.add": "put" };
  expect(bodyOf('new Cart("a").add(order("tea"));', declarations, { rename })).toBe(
    'Cart("a").put(buy("tea")) |> ignore',
  );
});

test("a value is written with its type where `open type` would hide a name", () => {
  expect(
    bodyOf(
      "console.log(string() + size());",
      "export function string(): string; export function size(): number;",
    ),
  ).toBe("JS.console.log(Exports.string() + string (Exports.size()))");
  expect(bodyOf('import * as shop from "shop"; const order = shop.order("tea");')).toBe(
    'let order = Exports.order("tea")',
  );
});

test("a function that is passed on gets the value that it marks as optional", () => {
  const typings = `export function keep(test: (value: string, at: number) => boolean): void;
export function isWord(value?: string): boolean;`;
  expect(bodyOf("keep(isWord);", typings)).toBe("keep(fun value -> isWord(value))");
});

test("a dictionary of any one type is made from a record if its values differ in type", () => {
  const typings = "export function count<T>(values: Record<string, T>): void;";
  expect(bodyOf('count({ a: 1, b: "2" });', typings)).toBe(
    'count(Bindery.Dict.From {| a = 1.0; b = "2" |})',
  );
});

test.each([
  ["function* all() { yield order('tea'); }", "a generator"],
  ["class Big extends Cart {}", "a class declaration"],
  ["function name(item) { return label(item.name); }", "a member of a value whose type is any"],
  ["const mixed = [1, 'a']; show(mixed);", "an array of several types"],
  ["label('a').normalize();", "the built-in String.normalize"],
])("%s is not translated", (block, reason) => {
  expect(bodyOf(block)).toBe(`not translated: ${reason}`);
});

test("text from the package stays in its string or its comment", () => {
  const block = 'label("\\"); exit 1 //\\n\\u2028"); /// <b> (* \u001b[31m\n/* a\n#r "x" */';
  expect(bodyOf(block)).toBe(
    'label("\\"); exit 1 //\\n\\u2028") |> ignore // <b> (*  [31m\n// a\n// #r "x"',
  );
});

test("a compiled @example goes into the doc comment of its declaration", () => {
  expect(addExamples(binding.files[0], examples).text).toContain(`
    /// <summary>Shows its arguments.</summary>
    /// <example><code lang="fsharp">
    /// JS.console.log(show("tag", 1.0 &lt; 2.0))
    /// </code></example>
    [<Import("show", "shop")>]`);
});

describe(
  "a first draft that the binding does not take is refused, and no other",
  integration,
  () => {
    const typings = `export function read<T extends object>(shape: T): T extends { id: infer Id } ? { id: Id } : unknown;
export function greet(name: string): string;`;
    const blocks = ['greet("a");', 'read({ id: "a" }).id;', 'greet(greet("b"));'];

    async function refusedLines(choice) {
      const own = translate(typings, fenced(...blocks));
      const verifier = await createVerifier(choice, defaultCacheDirectory());
      const available = [{ ...own.es, shared: true }, own.binding];
      const verdicts = await compileExamples(
        own.binding.id,
        own.examples,
        verifier,
        available,
      ).finally(verifier.close);
      return verdicts.map(({ error }) => error?.source);
    }
    const expected = [undefined, 'read({| id = "a" |}).id |> ignore', undefined];

    dotnetTest("by .NET", async () => {
      expect(await refusedLines("dotnet")).toEqual(expected);
    });

    test("by Fable", async () => {
      expect(await refusedLines("fable")).toEqual(expected);
    });
  },
);
