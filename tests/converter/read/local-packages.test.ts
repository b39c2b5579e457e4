import { expect, test } from "vitest";
import { crawlLocal } from "../../../crawler/local/local-typings.js";
import { measuresTable } from "../../../publish/report/overview.js";
import { runProgram } from "../../support/fable.js";
import { scratchDirectory } from "../../support/files.js";
import { integration } from "../../support/tags.js";
import { bind } from "../typings.js";

const signatures = ({ mappings }) => mappings.map(({ fsharp }) => fsharp);
const packageJson = (json) => JSON.stringify({ name: "kit", type: "module", ...json });
const bindFolder = async (files) => bind(await crawlLocal(await scratchDirectory(files)));
const installed = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`node_modules/kit/${path}`, text]),
  );

const kit = {
  "package.json": packageJson({ exports: { ".": "./index.js", "./units/*": "./units/*.js" } }),
  "index.d.ts": `
    import { Scale } from "./units/mass.js";
    interface Options { exact: boolean }
    export * as tools from "./units/tools.js";
    export declare function weigh(scale: Scale, options: Options): number;
    export {};`,
  "index.js":
    "export const weigh = (scale) => scale.grams; export * as tools from './units/tools.js';",
  "units/mass.d.ts": `
    interface Options { round: boolean }
    export declare class Scale { constructor(grams: number); static zero(): Scale; grams: number }
    export declare function tare(options: Options): void;
    export {};`,
  "units/mass.js": `
    export class Scale { constructor(grams) { this.grams = grams; } static zero() { return new Scale(0); } }
    export function tare() {}`,
  "units/tools.d.ts": "export interface Ruler { length: number } export function ruler(): Ruler;",
  "units/tools.js": "export const ruler = () => ({ length: 30 });",
  "units/_cache.d.ts": "export const size: number;",
  "units/_cache.js": "export const size = 0;",
};

test("what a wildcard matches only adds names, and what is left out is counted", async () => {
  const before = await bindFolder({
    ...kit,
    "package.json": packageJson({ exports: "./index.js" }),
  });
  const after = await bindFolder(kit);
  const names = ({ linkTable }) =>
    Object.entries(linkTable.types).map(([id, { module, name }]) =>
      [id, ...module, name].join(" "),
    );
  expect(names(after)).toEqual(expect.arrayContaining(names(before)));
  expect(signatures(after)).toEqual(
    expect.arrayContaining([
      "type Units.Mass.Scale = Bindery.Kit.Scale",
      "Units.Mass.Exports.tare: options: MassOptions -> unit",
    ]),
  );
  expect(before.measures).not.toHaveProperty("entryPoints");
  expect(measuresTable({ before: before.measures, after: after.measures })).toContain(
    "| Entry points bound | all | 75% (3 of 4) |",
  );
});

test("a class that only a wildcard exports can be made", integration, async () => {
  const { stdout } = await runProgram(
    `open Bindery.Kit
printfn "%g" (Exports.weigh (Units.Mass.Scale(5.0), exact = true))
printfn "%g %g" (Units.Mass.Scale.zero ()).grams (Units.Tools.Exports.ruler ()).length`,
    { bindings: [await bindFolder(kit)], files: installed(kit) },
  );
  expect(stdout).toBe("5\n0 30\n");
});

const data = {
  "package.json": packageJson({ version: "1.2.3", main: "index.js" }),
  "index.d.ts": `
    import colours from "./colours.json";
    export { default } from "./sizes.json";
    export { default as limits } from "./limits.json";
    export declare const manifest: typeof import("./package.json");
    export declare function paint(name: keyof typeof colours): (typeof colours)["red"];`,
  "index.js": `
    export { default } from "./sizes.json" with { type: "json" };
    export { default as limits } from "./limits.json" with { type: "json" };
    export { default as manifest } from "./package.json" with { type: "json" };
    export const paint = (name) => ({ hex: name });`,
  "colours.json": '{ "red": { "hex": "f00" }, "green": { "hex": "0f0" } }',
  "sizes.json": '{ "small": 1, "names": ["s", "m"], "nested": { "on": true } }',
  "limits.json": "[3, 4]",
};

test("JSON that typings import is typed by its content", integration, async () => {
  const binding = await bindFolder(data);
  expect(signatures(binding)).toEqual(
    expect.arrayContaining([
      "Exports.manifest: PackageJson",
      "SizesJson.nested: SizesJsonNested with get, set",
    ]),
  );
  expect([binding.warnings, binding.measures.losses]).toEqual([[], {}]);
  const { stdout } = await runProgram(
    `open Bindery.Kit
printfn "%g %s %b" Exports.kit.small Exports.kit.names[1] Exports.kit.nested.on
printfn "%g %s %s" Exports.limits[1] Exports.manifest.version (Exports.paint PaintName.Green).hex`,
    { bindings: [binding], files: installed(data) },
  );
  expect(stdout).toBe("1 m true\n4 1.2.3 green\n");
});
