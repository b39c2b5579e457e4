import { describe, expect, test } from "vitest";
import { fenced, translate } from "./translate.js";

const declarations = `export function greet(name: string): string;
export class Greeter { say(): string }
export default function shop(): Greeter;`;
const found = (readme, typings = declarations) => translate(typings, readme).examples;
const texts = (readme, typings?) => found(readme, typings).map(({ text }) => text);

describe("a block counts", () => {
  test.each([
    ["with an import", 'import { greet as hello } from "shop"; hello("a");'],
    ["with require", 'const { greet } = require("shop"); greet("a");'],
    ["with require inside an expression", 'require("shop").greet("a");'],
    ["with require of a default export", 'const open = require("shop"); open().say();'],
    ["with both ways to import", 'import shop from "shop"; const shop = require("shop"); shop();'],
    ["without an import of an export", 'greet("a");'],
    ["without an import of the package", "shop().say();"],
    ["with a name that it never declares", 'text = greet("a"); greet(text);'],
    ["with a name that it declares twice", 'const a = greet("a"); const a = shop(); a.say();'],
    ["with an untyped parameter", "function twice(name) { greet(name); }"],
    ["with a value that may be null", "greet(document.body.getAttribute('id'));"],
  ])("%s", (_, block) => {
    expect(texts(fenced(block))).toEqual([block]);
  });

  test("in a list, in a quote, and with no language", () => {
    const readme =
      '- a\n  ```ts\n  greet("a");\n  ```\n\n> ```js\n> greet("b");\n> ```\n\ntext\n\n    greet("c");';
    expect(found(readme).map(({ text, line }) => [text, line])).toEqual([
      ['greet("a");', 3],
      ['greet("b");', 7],
      ['greet("c");', 12],
    ]);
  });
});

test.each([
  ["a wrong argument", fenced("greet(1);")],
  ["a name that nothing declares", fenced("greet(somebody);")],
  ["a syntax error", fenced("greet(...);")],
  ["no use of the package", fenced('console.log("greet");')],
  ["only an import", fenced('import { greet } from "shop";')],
  ["an import of another package", fenced('import x from "other"; greet(x);')],
  ["another language", '```python\ngreet("a")\n```'],
  ["a shell command", "```\nshop\n```"],
])("a block does not count with %s", (_, readme) => {
  expect(texts(readme)).toEqual([]);
});

test("a block gets the declarations that it needs from those before it, and nothing else", () => {
  const first = 'const name = "a"; const greeter = new Greeter(); greet(name);';
  const [, second] = found(fenced(first, "greeter.say();"));
  expect(second.program).toBe(
    'import { Greeter } from "shop";\nconst greeter = new Greeter();\nexport {};\ngreeter.say();',
  );
});

test("an import from a URL does not hide the package from later blocks", () => {
  const fromUrl = 'import { greet } from "https://example.com/shop.js"; greet("a");';
  expect(texts(fenced(fromUrl, 'greet("b");'))).toEqual(['greet("b");']);
});

test("an example is titled after its heading, and keeps its ID when only its layout changes", () => {
  const [one] = found(`## [Say](#x) \`hello\`\n${fenced('greet("a"); greet("b");')}`);
  const [other] = found(`Text.\n\n${fenced('greet("a");\n  greet("b");')}`);
  expect([one.title, other.title, one.id]).toEqual(["Say hello", "", other.id]);
});

test("each @example counts, with a caption, in a fence, and with a variable of the README", () => {
  const typings = `export class Greeter {
    /**
     * @example <caption>Plain</caption>
     * greeter.say("a");
     * @example With a title
     * \`\`\`ts
     * // @ sign
     * new Greeter().say("b");
     * \`\`\`
     * @returns greeter.say("c")
     */
    say(text: string): string }`;
  const [, ...tags] = found(fenced("const greeter = new Greeter();"), typings);
  expect(tags.map(({ title, line, text }) => [title, line, text])).toEqual([
    ["Greeter.say", 12, 'greeter.say("a");'],
    ["Greeter.say", 12, '// @ sign\nnew Greeter().say("b");'],
  ]);
});
