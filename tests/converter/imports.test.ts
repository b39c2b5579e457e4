// @module-tag integration
// Each package here is real JavaScript whose exports are read by the crawler and loaded by Node.
import { join } from "node:path";
import { expect, test } from "vitest";
import { crawlLocal } from "../../crawler/local/local-typings.js";
import { runBundled } from "../support/bundle.js";
import { compilePrograms } from "../support/fable.js";
import { scratchDirectory } from "../support/files.js";
import { bind } from "./typings.js";

const named = "export declare function go(): string;";
const byDefault = "export default function go(): string;";
const equals = "declare namespace whole { function go(): string; } export = whole;";
const body = 'function () { return "went"; }';

const packages = {
  visible: { typings: named, cjs: `exports.go = ${body};`, selector: "go" },
  hidden: {
    typings: named,
    cjs: `Object.assign(exports, { go: ${body} });`,
    selector: "default.go",
  },
  transpiled: {
    typings: byDefault,
    cjs: `exports.__esModule = true; exports.default = ${body};`,
    selector: "default",
  },
  assigned: { typings: byDefault, cjs: `module.exports = ${body};`, selector: "default" },
  modern: { typings: equals, esm: `export const go = ${body};`, selector: "go" },
  wrapped: { typings: equals, esm: `export default { go: ${body} };`, selector: "default.go" },
  dual: {
    typings: "export default class Walker { go(): string; }",
    cjs: 'exports.__esModule = true; exports.default = class { go() { return "went"; } };',
    bundled: 'export default class { go() { return "went"; } }',
    call: "Walker().go ()",
  },
  lacking: {
    typings: `${named} export declare const gone: string;`,
    esm: `export const go = ${body};`,
    selector: "go",
  },
};

const files = {};
for (const [name, { typings, cjs, esm, bundled }] of Object.entries(packages)) {
  files[`node_modules/${name}/package.json`] = JSON.stringify({
    name,
    version: "1.0.0",
    type: esm ? "module" : "commonjs",
    main: "index.js",
    module: bundled && "index.mjs",
  });
  if (bundled) files[`node_modules/${name}/index.mjs`] = bundled;
  files[`node_modules/${name}/index.js`] = cjs ?? esm;
  files[`node_modules/${name}/index.d.ts`] = typings;
}
const directory = await scratchDirectory(files);
const names = Object.keys(packages);
const bindings = {};
for (const name of names)
  bindings[name] = bind(await crawlLocal(join(directory, "node_modules", name)));
const { programs } = await compilePrograms(
  Object.fromEntries(
    names.map((name) => [
      name,
      `printfn "%s" (${bindings[name].id}.${packages[name].call ?? "Exports.go ()"})`,
    ]),
  ),
  { bindings: Object.values(bindings), files },
);

test.each(names)("%s is imported in a form that Node and a bundler load", async (name) => {
  const { selector = "default" } = packages[name];
  const { interop } = bindings[name].mappings.find(({ path }) => /^go$|\.new$/.test(path));
  expect(interop).toContain(`Import("${selector}", "${name}")`);
  expect(await programs[name].run()).toBe("went\n");
  expect(await runBundled(programs[name].path)).toBe("went\n");
});

test("an export that the JavaScript lacks is reported", () => {
  expect(bindings.lacking.warnings).toEqual([
    "The typings promise what the JavaScript does not export: gone.",
  ]);
  expect(bindings.lacking.measures.losses).toEqual({ "missing-export": 1 });
});
