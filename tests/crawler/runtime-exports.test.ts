// @module-tag integration
import { join } from "node:path";
import { expect, test } from "vitest";
import { crawlLocal } from "../../crawler/local/local-typings.js";
import { exec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";
import { empty, useRegistry } from "./use-registry.js";

const { publish, crawl } = useRegistry();

async function install(json: object, files: Record<string, string>) {
  const all = {
    "package.json": JSON.stringify({ name: "p", ...json }),
    "index.d.ts": empty,
    ...files,
  };
  const cwd = await scratchDirectory(
    Object.fromEntries(Object.entries(all).map(([path, text]) => [`node_modules/p/${path}`, text])),
  );
  return { cwd, entry: (await crawlLocal(join(cwd, "node_modules/p"))).entries[0] };
}

test("a Flow entry that imports a type and assigns getters is not taken to export nothing", async () => {
  const text = `import typeof * as Api from "./index.js.flow";
module.exports = { get View() { return require("./view").default; } } as Api;`;
  const { entry } = await install({}, { "index.js": text });
  expect(entry).toEqual({ subpath: ".", specifier: "p", file: "/p@0.0.0/index.d.ts" });
});

test.each([
  [
    "ES modules, through stars and a cycle",
    "esm",
    { type: "module" },
    {
      "index.js": 'export default 1; export * from "./a.js"; export * as ns from "./b.js";',
      "a.js":
        'export default 2; export const a = 1; export*from"./index.js"; export * from "./c.cjs";',
      "b.js": "export const hidden = 1;",
      "c.cjs": "exports.c = 1;",
    },
  ],
  [
    "CommonJS, through re-exports",
    "commonjs",
    { main: "lib" },
    {
      "lib/index.js": 'module.exports = require("./a");',
      "lib/a.js":
        'Object.defineProperty(exports, "__esModule", { value: true }); exports.a = 1; exports["b" + 1] = 2;',
    },
  ],
  [
    "a nested package.json",
    "esm",
    { type: "commonjs", main: "esm/a.js" },
    {
      "esm/package.json": '{ "type": "module" }',
      "esm/a.js": "globalThis.loaded = true;",
    },
  ],
  ["syntax, when nothing declares the format", "esm", {}, { "index.js": "export const a = 1;" }],
  [
    "conditions and mapped imports",
    "esm",
    {
      types: "index.d.ts",
      exports: { browser: "./b.mjs", node: { import: "./a.mjs" } },
      imports: { "#c": { node: "./c.mjs" } },
    },
    { "a.mjs": 'export * from "#c";', "b.mjs": "", "c.mjs": "export let c;" },
  ],
])("the names are those that Node sees: %s", async (_, format, json, files) => {
  const { cwd, entry } = await install(json, files);
  const script = 'import("p").then((m) => console.log(JSON.stringify(Object.keys(m))))';
  const seen: string[] = JSON.parse(await exec(process.execPath, ["-e", script], { cwd }));
  // Node adds these to every CommonJS module.
  const added = format === "commonjs" ? ["default", "module.exports"] : ["module.exports"];
  const names = seen.filter((name) => !added.includes(name));
  expect(entry.runtime).toEqual({ format, names, complete: true });
});

test.each([
  [{ module: "other.js" }],
  [{ browser: { "./index.js": "./other.js" } }],
  [{ exports: { types: "./index.d.ts", browser: "./other.js", default: "./index.js" } }],
])("a bundler loads another file with %j", async (json) => {
  const { entry } = await install(json, {
    "index.js": "exports.a = 1;",
    "other.js": "export let b;",
  });
  expect(entry.runtime).toEqual({ format: "commonjs", names: ["a"], complete: true });
  expect(entry.bundled).toEqual({ format: "esm", names: ["b"], complete: true });
});

test("a re-export that cannot be read makes the list incomplete", async () => {
  const { entry } = await install({}, { "index.js": 'export let a; export * from "node:fs";' });
  expect(entry.runtime).toEqual({ format: "esm", names: ["a"], complete: false });
  expect(entry).not.toHaveProperty("bundled");
});

test("re-exports are followed into a dependency, and no code or script runs", async () => {
  await publish("inner@1.0.0", { "index.js": "exports.inner = 1; process.exit(1);" });
  await publish(
    "outer@1.0.0",
    { "index.d.ts": empty, "index.js": 'module.exports = require("inner");' },
    { dependencies: { inner: "1" }, scripts: { prepare: "exit 1", postinstall: "exit 1" } },
  );
  const { entry, sources } = await crawl("outer");
  expect(entry.runtime).toEqual({ format: "commonjs", names: ["inner"], complete: true });
  expect(sources.map(({ name }) => name)).toEqual(["outer", "inner"]);
});
