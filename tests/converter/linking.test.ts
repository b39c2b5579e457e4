import { describe, expect, test } from "vitest";
import { convertPlatform } from "../../converter/convert.js";
import { runProgram } from "../support/fable.js";
import { integration } from "../support/tags.js";
import { bind, complaints, platform, typingsOf } from "./typings.js";

const es = convertPlatform("Es", { id: "Bindery.Es", prefix: "Bindery", platform, links: [] });
const shared = { ...es, shared: true };
// Link tables cross threads and caches as JSON.
const linksTo = (...bindings) => ({
  links: JSON.parse(JSON.stringify(bindings.map(({ linkTable }) => linkTable))),
});
const signatures = ({ mappings }) => mappings.map(({ fsharp }) => fsharp);

const state = `
  export declare class State { constructor(text: string); text: string; describe(): string }
  export interface Settings { mode?: "read" | "write" }
  export type Source = string | State;
  export interface Unreached { nobody: string }`;
const view = `
  import { State, Settings, Source } from "state";
  export { State };
  export declare class Draft extends State { describe(): string; revision: number }
  export interface ViewSettings extends Settings { wide?: boolean }
  export declare function show(source: Source, settings: ViewSettings): string;
  declare module "state" { interface State { shout(): string } }`;
const module = (name, source) => ({
  [`node_modules/${name}/package.json`]: '{ "type": "module", "main": "index.js" }',
  [`node_modules/${name}/index.js`]: source,
});

describe("a dependency that has a binding", () => {
  const stateBinding = bind(typingsOf({ state }), linksTo(es));
  const viewBinding = bind(typingsOf({ view, state }), linksTo(es, stateBinding));

  test("is referenced and not declared again", () => {
    expect(viewBinding.references).toEqual(["Bindery.Es", "Bindery.State"]);
    expect(signatures(viewBinding)).toContain("type State = Bindery.State.State");
    expect(signatures(viewBinding).join()).not.toMatch(
      /(interface|union) \S*Settings(Mode)?\b(?<!ViewSettings)/,
    );
  });

  test("compiles against it", integration, async () => {
    expect(await complaints(viewBinding, [shared, stateBinding])).toEqual([]);
  });

  test("takes its values without a cast, and adds members to its types", integration, async () => {
    const { stdout } = await runProgram(
      `open Bindery.State
open Bindery.View
let state = Bindery.State.State("a")
printfn "%s" (Exports.show (state, ViewSettings.Create(mode = SettingsMode.Read, wide = true)))
printfn "%s" (Exports.show (Draft("b"), mode = SettingsMode.Write))
printfn "%s" (state.shout ())`,
      {
        bindings: [shared, stateBinding, viewBinding],
        files: {
          ...module("state", "export class State { constructor(text) { this.text = text; } }"),
          ...module(
            "view",
            `import { State } from "state";
             State.prototype.shout = function () { return this.text + "!"; };
             export class Draft extends State {}
             export const show = (source, settings) => source.text + JSON.stringify(settings);`,
          ),
        },
      },
    );
    expect(stdout).toBe('a{"wide":true,"mode":"read"}\nb{"mode":"write"}\na!\n');
  });
});

test(
  "of a dependency without a binding, only what is reached is embedded",
  integration,
  async () => {
    const binding = bind(typingsOf({ view, state }), linksTo(es));
    expect(binding.references).toEqual(["Bindery.Es"]);
    expect(signatures(binding)).toContain("interface State.Settings");
    expect(signatures(binding).join()).not.toContain("Unreached");
    expect(await complaints(binding, [shared])).toEqual([]);
  },
);

test(
  "of two packages that import each other, the first embeds and the second references",
  integration,
  async () => {
    const hen = `import { Egg } from "egg"; export interface Hen { lay(): Egg }`;
    const egg = `import { Hen } from "hen"; export interface Egg { hatch(): Hen }`;
    const first = bind(typingsOf({ egg, hen }), linksTo(es));
    const second = bind(typingsOf({ hen, egg }), linksTo(es, first));
    expect(signatures(first)).toContain("Egg.hatch: unit -> Hen.Hen");
    expect(signatures(second)).toEqual(
      expect.arrayContaining(["interface Hen", "Hen.lay: unit -> Egg.Egg"]),
    );
    expect(await complaints(second, [shared, first])).toEqual([]);
  },
);

test("entry points share one set of types", integration, async () => {
  const typings = typingsOf({ kit: "export declare class Part {}" });
  const file = "/kit@1.0.0/tools.d.ts";
  const text = `import { Part } from "kit"; export { Part }; export declare function fix(part: Part): void;`;
  typings.files[file] = { ...typings.files[typings.entries[0].file], text };
  typings.entries.push({ subpath: "./power-tools", specifier: "kit/power-tools", file });
  const binding = bind(typings);
  expect(binding.mappings).toContainEqual(
    expect.objectContaining({
      path: "power-tools:fix",
      interop: 'Import("fix", "kit/power-tools")',
    }),
  );
  expect(signatures(binding)).toContain("type PowerTools.Part = Bindery.Kit.Part");
  expect(await complaints(binding)).toEqual([]);
});

test(
  "a binding too large for one recursive namespace is layered, and compiles",
  integration,
  async () => {
    const members = Array.from({ length: 30 }, (_, index) => `m${index}: string;`).join("");
    const links = Array.from(
      { length: 100 },
      (_, index) =>
        `export interface Link${index} { next: Link${index + 1}; version: CaseRules; ${members} }`,
    );
    const binding = bind(
      typingsOf({
        chain: `${links.join("\n")} export interface Link100 {} export interface CaseRules { major: number }`,
      }),
    );
    expect(binding.files[0].text.match(/^namespace rec/gm)).toHaveLength(2);
    // Fable.Core has a `CaseRules` too.
    const use = {
      name: "Use.fs",
      text: "module Use\nlet major (link: Bindery.Chain.Link0) = link.version.major",
      spans: [],
    };
    expect(await complaints({ ...binding, files: [...binding.files, use] })).toEqual([]);
  },
);
