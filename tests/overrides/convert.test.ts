import { beforeAll, describe, expect, test } from "vitest";
import { convertPlatform } from "../../converter/convert.js";
import { bind, complaints, platform, typingsOf } from "../converter/typings.js";
import { compilePrograms } from "../support/fable.js";
import { integration } from "../support/tags.js";
import { app, javascript, kit, kitExtras, kitOverrides } from "./packages.js";

// These packages need only its support types, and the whole ES library takes long to compile.
const libraries = Object.fromEntries(Object.keys(platform.libraries).map((name) => [name, ""]));
const es = convertPlatform("Es", {
  id: "Bindery.Es",
  prefix: "Bindery",
  platform: { libraries },
  links: [],
});
const linksTo = (...bindings) =>
  JSON.parse(JSON.stringify(bindings.map(({ linkTable }) => linkTable)));
const signatures = ({ mappings }, path) =>
  mappings.filter((each) => each.path === path).map(({ fsharp }) => fsharp);

const kitTypings = typingsOf({ kit });
const file = "/kit@1.0.0/extras.d.ts";
kitTypings.files[file] = { ...kitTypings.files[kitTypings.entries[0].file], text: kitExtras };
kitTypings.entries.push({ subpath: "./extras", specifier: "kit/extras", file });
const bindKit = (overrides) => bind(kitTypings, { links: linksTo(es), overrides });

const kitBinding = bindKit(kitOverrides);
const appBinding = bind(typingsOf({ app, kit }), { links: linksTo(es, kitBinding) });
const bindings = [{ ...es, shared: true }, kitBinding, appBinding];

describe("at run time", integration, () => {
  const opening =
    "open Bindery.Kit\nopen type Bindery.Kit.Exports\nlet say (it: obj) = Fable.Core.JS.console.log it\n";
  const sources = {
    Renames: `${opening}
let settings = Settings.Create(level = 1, mode = Pace.Fast)
settings.depth <- Some 2
say (configure settings)
let motor = Motor "v8"
motor.label <- motor.label + "!"
say (motor.run 3)
say (motor.listen_stop (fun () -> ()))
say (Motor.backup().label)
say Gear.First
say (configure (Wide.Make(mode = Pace.Resting)))
say (close (openFile ()))
say (count () / 2)
match shape () with
| Shape.Circle circle -> say circle.kind
| Shape.Square _ -> say "square"`,
    Imports: `${opening}
for text in [ parse "it"; moved (); Clock.zone (); Clock().tick (); tools.sharpen (); Extras.Exports.bonus () ] do
    say text`,
    Dependent: `${opening}
open Bindery.App
say (Turbo("t").run (1, true))
say (Bindery.App.Exports.launch(AppOptions.Create(level = 4, mode = Pace.Slow)).depth)`,
  };
  let programs;
  beforeAll(async () => {
    ({ programs } = await compilePrograms(sources, { bindings, files: javascript }));
  });
  const lines = async (name) => (await programs[name].run()).trim().split("\n");

  test("a renamed type, value or member keeps its JavaScript name", async () => {
    expect(await lines("Renames")).toEqual([
      '{"level":2,"mode":"fast"}',
      "v8! starts 3",
      "on stop",
      "spare",
      "l",
      '{"mode":"Idle"}',
      "3",
      "3",
      "circle",
    ]);
  });

  test("an overridden import loads the other module or export", async () => {
    expect(await lines("Imports")).toEqual(["read it", "moved", "UTC", "tock", "sharp", "bonus"]);
  });

  test("a dependent has the new names in its subtypes and mapped types", async () => {
    expect(await lines("Dependent")).toEqual(["turbo 1 true", "4"]);
  });
});

test(
  "the bindings compile without a warning, and every override matched",
  integration,
  async () => {
    expect(await complaints(appBinding, bindings)).toEqual([]);
    expect(kitBinding.overrides.problems).toEqual([]);
  },
);

test("what is excluded is listed as not bound, and is in no factory or copy", () => {
  const gone = [
    "legacy",
    "Options.secret",
    "Engine.debug",
    "Gear.reverse",
    "Unwanted",
    "unstable.maybe",
    "unstable.Guess",
  ];
  expect(gone.map((path) => signatures(kitBinding, path))).toEqual(gone.map(() => [null]));
  expect(kitBinding.files[0].text + appBinding.files[0].text).not.toMatch(
    /\bsecret:|abstract nobody|cache/,
  );
  expect(signatures(kitBinding, "Wide.With")).toEqual([]);
  expect(signatures(kitBinding, "Public")).toEqual(["interface Public"]);
});

test("an opaque type, and an excluded one that is still mentioned, have no members", () => {
  for (const name of ["Handle", "Internal"])
    expect(kitBinding.files[0].text).toContain(`type ${name} = interface end`);
  expect(signatures(kitBinding, "Status")).toEqual(["interface Status"]);
});

test("a mapped type is replaced, also for dependents, and a subtype converts to it", () => {
  const target = "Fable.Core.JS.PropertyDescriptor";
  expect(signatures(kitBinding, "pack")).toEqual([`Exports.pack: unit -> ${target}`]);
  expect(signatures(kitBinding, "Box")).toContain(`type Box = ${target}`);
  expect(signatures(kitBinding, "Crate")).toEqual(["interface Crate inherit BoxBase"]);
  expect(signatures(kitBinding, "Crate.op_Implicit").join()).toContain(`-> ${target}`);
  expect(signatures(appBinding, "ship").join()).toContain(`box: ${target} * `);
  expect(appBinding.references).toEqual(["Bindery.Es", "Bindery.Kit"]);
});

describe("on a small package", () => {
  const typings = typingsOf({
    tiny: `import { Element } from "ui";
           export interface Handle { fd: number; mode: string }
           export declare function open(path: string): Handle;
           export declare function render(): Element;
           export declare function old(): string;`,
    ui: "export interface Element { tag: string }",
  });
  const bindTiny = (overrides) => bind(typings, { overrides });
  const element = { name: "Acme.Element", arity: 0 };

  test("leaving things out lowers the measures, and renaming does not", () => {
    const { measures } = bindTiny({});
    const all = (total) => ({ kept: total, total });
    expect(measures).toMatchObject({ values: all(3), members: all(6), fidelity: all(7) });
    expect(bindTiny({ rename: { open: "load", "Handle.fd": "id" } }).measures).toEqual(measures);
    expect(bindTiny({ exclude: ["old"], opaque: ["Handle"] }).measures).toMatchObject({
      values: { kept: 2, total: 3 },
      members: { kept: 3, total: 6 },
      fidelity: { kept: 3, total: 7 },
    });
  });

  test("an override without effect is reported with the likely fix, and changes nothing", () => {
    const binding = bindTiny({
      rename: { "Handle.fdd": "id", open: "old" },
      exclude: ["Zebra"],
      opaque: ["handle", "open"],
      imports: { opn: { from: "x" }, "./gone": { from: "x" } },
      map: [
        { path: "gui:Element", target: element },
        { path: "Handle", target: { ...element, arity: 1 } },
        { path: "ui:Elemnt", target: element, isShared: true },
        { path: "other:Thing", target: element, isPreset: true },
      ],
    });
    const lookUp = "Remove it, or look up the path in api.json.";
    expect(binding.overrides.problems.toSorted()).toEqual([
      `"./gone" under "imports" matches no entry point that has values. ${lookUp}`,
      '"Handle" under "map" is not applied, because it has fewer type parameters than Acme.Element. Remove a _.',
      '"Handle.fdd" under "rename" matches nothing. Did you mean "Handle.fd"?',
      `"Zebra" under "exclude" matches nothing. ${lookUp}`,
      '"gui:Element" under "map" matches no type. Did you mean "ui:Element"?',
      '"handle" under "opaque" matches no declared type. Did you mean "Handle"?',
      `"open" under "opaque" matches no declared type. ${lookUp}`,
      '"open" under "rename" is not applied, because old has the name old. Choose another.',
      '"opn" under "imports" matches no value. Did you mean "open"?',
    ]);
    expect(binding.overrides.idleMaps).toEqual([{ path: "ui:Elemnt", nearest: "ui:Element" }]);
    expect(binding.files).toEqual(bindTiny({}).files);
  });

  test("one path names a dependency's type whether it is embedded or has a binding", () => {
    const ui = bind(typingsOf({ ui: typings.files["/ui@1.0.0/index.d.ts"].text }), {
      links: linksTo(es),
    });
    const overrides = { map: [{ path: "ui:Element", target: element }] };
    for (const links of [linksTo(es), linksTo(es, ui)]) {
      const binding = bind(typings, { links, overrides });
      expect(signatures(binding, "render")).toEqual(["Exports.render: unit -> Acme.Element"]);
      expect(binding.references).toEqual([]);
    }
    const { problems } = bind(typings, {
      links: linksTo(es, ui),
      overrides: { opaque: ["ui:Element"] },
    }).overrides;
    expect(problems).toEqual([
      '"ui:Element" under "opaque" belongs to Bindery.Ui, which this package cannot change.',
    ]);
  });

  test("excluding everything is an error", () => {
    expect(() => bindTiny({ exclude: ["Handle", "open", "render", "old"] })).toThrow(
      "exclude all that it exports",
    );
  });
});
