// A random package: typings, and JavaScript in which every function records how it was called.
import fc from "fast-check";

const parameterTypes = [
  ...["string", "number", "boolean", "any", "T", "Mode", "Thing", "Options", "Options"],
  ...["string[]", "number[]", "Thing[]", "readonly number[]", "[string, number]"],
  ...[
    "string | number",
    "string | string[]",
    "number | number[]",
    "number | null",
    "Mode | number",
  ],
  ...[
    "Record<string, string>",
    "Record<string, string | number>",
    "{ width: number; tags?: number[] }",
  ],
  ...[
    "() => void",
    "(a: string, b: number) => string",
    "(a: string, b: number, c: boolean) => any",
  ],
  ...["string | ((a: string, b: number) => string)", "(...all: any[]) => void"],
];

/** Each result's type, and a value of it. */
export const results = {
  string: '"text"',
  number: "4.5",
  boolean: "true",
  void: "undefined",
  any: "{ some: 1 }",
  "string[]": '["a"]',
  Options: "{ level: 1 }",
  "string | undefined": '"text"',
};

/** Names that F#, .NET or an `Emit` template gives a meaning. */
const names = ["run", "end", "type", "ToString", "$get", "base", "member", "_private", "Item"];

/** How each kind of owner is declared, implemented and reached. `id` sets its names apart. */
const hosts = {
  function: {
    typings: (id, name, list) =>
      list.map((each) => `export function ${name}${id}${each};`).join("\n"),
    code: (id, name, body) => [`${name}${id}`, `(...args) => ${body("undefined")}`],
    uses: (id, name) => [{ fsharp: "Exports", javascript: "pkg", key: `${name}${id}` }],
    owner: () => "Exports",
  },
  namespace: {
    typings: (id, name, list) =>
      `export namespace space${id} { ${list.map((each) => `function ${name}${each};`).join(" ")} }`,
    code: (id, name, body) => [
      `space${id}`,
      `{ tag: "space", ${name}(...args) { return ${body("this.tag")}; } }`,
    ],
    uses: (id, key) => [{ fsharp: `space${id}`, javascript: `pkg.space${id}`, key }],
    owner: (id) => `space${id}`,
  },
  object: {
    typings: (id, name, list) =>
      `export interface Api${id} { ${list.map((each) => `${name}${each};`).join(" ")} }\nexport const api${id}: Api${id};`,
    code: (id, name, body) => [
      `api${id}`,
      `{ tag: "api", ${name}(...args) { return ${body("this.tag")}; } }`,
    ],
    uses: (id, key) => [{ fsharp: `Exports.api${id}`, javascript: `pkg.api${id}`, key }],
    owner: (id) => `Api${id}`,
  },
  callable: {
    typings: (id, _, list) =>
      `export interface Call${id} { level: number; ${list.map((each) => `${each};`).join(" ")} }\nexport const call${id}: Call${id};`,
    code: (id, _, body) => [`call${id}`, `(...args) => ${body("undefined")}`],
    uses: (id) => [{ fsharp: `Exports.call${id}`, javascript: `pkg.call${id}` }],
    owner: (id) => `Call${id}`,
  },
  method: classHost("", "this.constructor.name", (name) => [`${name}()`, `new pkg.${name}()`]),
  static: classHost("static ", "this.name", (name) => [name, `pkg.${name}`]),
  construct: {
    typings: (id, _, list) =>
      `export class Made${id} { ${list.map((each) => `constructor${each.replace(/^<T>|: [^)]*$/g, "").replaceAll(/\bT\b/g, "any")};`).join(" ")} }`,
    code: (id, _, body) => [
      `Made${id}`,
      `class Made { constructor(...args) { ${body("new.target.name")}; } }`,
    ],
    uses: (id) => [{ fsharp: `Made${id}`, javascript: `new pkg.Made${id}`, isConstructor: true }],
    owner: (id) => `Made${id}`,
  },
};

/** A member is called on the class that declares it, and on one that inherits it. */
function classHost(modifier, receiver, reach) {
  return {
    typings: (id, name, list) =>
      `export class Base${id} { ${list.map((each) => `${modifier}${name}${each};`).join(" ")} }\nexport class Derived${id} extends Base${id} {}`,
    code: (id, name, body) => [
      `Base${id}`,
      `class Base { ${modifier}${name}(...args) { return ${body(receiver)}; } }`,
      `Derived${id}`,
      `class Derived extends Base${id} {}`,
    ],
    uses: (id, key) =>
      [`Base${id}`, `Derived${id}`]
        .map(reach)
        .map(([fsharp, javascript]) => ({ fsharp, javascript, key })),
    owner: (id) => `Base${id}`,
  };
}

const type = fc.constantFrom(...parameterTypes);
const signature = fc.record({
  required: fc.array(type, { maxLength: 2 }),
  optional: fc.array(type, { maxLength: 2 }),
  rest: fc.option(type, { freq: 2 }),
});
const callable = fc.record({
  host: fc.constantFrom(...Object.keys(hosts)),
  name: fc.constantFrom(...names),
  result: fc.constantFrom(...Object.keys(results)),
  first: signature,
  /** A second overload, which a first parameter of its own sets apart. */
  second: fc.option(fc.tuple(fc.constantFrom('"open"', "Date"), signature), { freq: 2 }),
});

function signatureText({ required, optional, rest }, result, leading: string[] = []) {
  const parameters = [
    ...[...leading, ...required].map((each, at) => `p${at}: ${each}`),
    ...optional.map((each, at) => `q${at}?: ${each}`),
    ...(rest ? [`...more: Array<${rest}>`] : []),
  ].join(", ");
  return `${/\bT\b/.test(parameters) ? "<T>" : ""}(${parameters}): ${result}`;
}

const sharedTypings = `export type Mode = "on" | "off";
export class Thing { kind: string }
export interface Options {
  level?: number; name?: string; size?: number | string; mode?: Mode; marks?: number | number[];
  things?: Thing[]; limit?: number | null; each?: boolean | ((a: string, b: number) => string);
}`;

/** The three ways in which a package's names are exported, each with its `type`. */
const formats = [
  ["module", (name) => `export { ${name} };`, ""],
  ["commonjs", (name) => `Object.assign(module.exports, { ${name} });`, ""],
  [
    "commonjs",
    (name) => `exports.${name} = ${name};`,
    'Object.defineProperty(exports, "__esModule", { value: true });',
  ],
] as const;

export function randomPackage(seed: number, size: number) {
  const name = `random${seed}`;
  const callables = fc.sample(callable, { seed, numRuns: size, unbiased: true }).map((each, id) => {
    const { first, second, result } = each;
    const host = hosts[each.host];
    const list = [
      ...(second ? [signatureText(second[1], result, [second[0]])] : []),
      signatureText(first, result),
    ];
    const body = (receiver) => `(globalThis.record(${receiver}, args), ${results[result]})`;
    return {
      typings: host.typings(id, each.name, list),
      values: host.code(id, each.name, body),
      uses: host.uses(id, each.name),
      owner: host.owner(id),
    };
  });
  const [moduleType, exporting, heading] = formats[seed % formats.length];
  const values = [
    "Thing",
    'class Thing { kind = "thing"; }',
    ...callables.flatMap((each) => each.values),
  ];
  const code = values.flatMap((each, at) =>
    at % 2 === 0 ? `const ${each} = ${values[at + 1]};\n${exporting(each)}` : [],
  );
  const files = {
    "package.json": JSON.stringify({
      name,
      version: "1.0.0",
      type: moduleType,
      main: "index.js",
      types: "index.d.ts",
    }),
    "index.d.ts": [sharedTypings, ...callables.map((each) => each.typings)].join("\n"),
    "index.js": [heading, ...code].join("\n"),
  };
  return { name, files, callables };
}
