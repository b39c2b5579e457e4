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

test("values pass both ways between packages that import each other", integration, async () => {
  const hen = `
    import { Egg } from "egg";
    export declare class Hen { constructor(name: string); name: string; lay(): Egg }
    export declare class Bantam extends Hen {}
    export interface Nest<T> { content: T }
    export interface Bird { name: string }
    export interface Visitor extends Egg {}
    export type Mood = "calm" | "cross";
    export type Guest = Hen | Bird | number;
    export type Step = (depth: number, next: Step) => void;
    export declare enum Size { Small = 1, Large = 2 }
    export declare function describe(hen: Hen, mood: Mood, size: Size): string;
    export declare function open(nest: Nest<string>): string;
    export declare function build(): Nest<string>;
    export declare function call(bird: Bird): string;
    export declare function visit(): Visitor;
    export declare function seat(guests: { first: Guest }): string;`;
  const egg = `
    import { Bird, Hen, Mood, Nest, Size, Step } from "hen";
    export interface Egg extends Bird { hatch(): Hen; mood: Mood; size: Size; nest: Nest<string>; steps: Step[] }
    export type Parent = Hen | Egg | number;
    export declare function describe(hen: Hen, mood: Mood, size: Size): string;
    export declare function open(nest: Nest<string>): string;
    export declare function greet(family: { parent: Parent }): string;`;
  const first = bind(typingsOf({ egg, hen }), linksTo(es));
  const second = bind(typingsOf({ hen, egg }), linksTo(es, first));
  expect(await complaints(second, [shared, first])).toEqual([]);
  expect(signatures(second)).toContain("type Step = Egg.Hen.Step");
  expect(second.measures.members.kept).toBe(second.measures.members.total);

  const both = `
    export const describe = (hen, mood, size) => [hen.name, mood, size].join();
    export const open = (nest) => nest.content;`;
  const { stdout } = await runProgram(
    `open Bindery.Hen
type Eggs = Bindery.Egg.Exports
let egg = Hen("Ada").lay ()
printfn "%s" (Exports.describe (egg.hatch (), egg.mood, egg.size))
printfn "%s" (Eggs.describe (Hen("Bea"), Mood.Calm, Size.Small))
printfn "%s" (Eggs.describe (Bantam("Cy"), Mood.Calm, Size.Large))
printfn "%s %s" (Exports.\`\`open\`\` egg.nest) (Eggs.\`\`open\`\` (Exports.build ()))
printfn "%s %s" (Exports.call egg) (Exports.call (Exports.visit ()))
printfn "%s" (Exports.seat (SeatGuests.Create(first = egg.hatch ())))
printfn "%s" (Eggs.greet (Bindery.Egg.GreetFamily.Create(parent = Hen("Di"))))`,
    {
      bindings: [shared, first, second],
      files: {
        ...module("egg", `${both} export const greet = ({ parent }) => parent.name;`),
        ...module(
          "hen",
          `${both}
           export class Hen {
             constructor(name) { this.name = name; }
             lay() {
               const hatch = () => new Hen("chick");
               return { name: "egg", hatch, mood: "cross", size: 2, nest: { content: "straw" } };
             }
           }
           export class Bantam extends Hen {}
           export const build = () => ({ content: "twigs" });
           export const call = (bird) => bird.name;
           export const visit = () => ({ name: "visitor" });
           export const seat = ({ first }) => first.name;`,
        ),
      },
    },
  );
  expect(stdout.trimEnd().split("\n")).toEqual([
    "chick,cross,2",
    "Bea,calm,1",
    "Cy,calm,2",
    "straw twigs",
    "egg visitor",
    "chick",
    "Di",
  ]);
});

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
