import { sep } from "node:path";
import { expect, test } from "vitest";
import { loadManifest } from "../../manifests/load-manifest.js";
import schema from "../../manifests/manifest.schema.json" with { type: "json" };
import { presets } from "../../manifests/presets.js";
import { scratchDirectory } from "../support/files.js";

async function load(text: string) {
  const folder = await scratchDirectory({ "m.yaml": text });
  return loadManifest(folder).catch((error) => error.message.replaceAll(folder + sep, ""));
}

test("short forms are lengthened, and the manifest's own map reaches every package", async () => {
  const { packages } = await load(`map:
  Dom:Node: Fable.Core.JS.Object
packages:
  - ms
  - name: kit
    propUnions: true
    rename: { Options.level: depth }
    exclude: [legacy]
    opaque: [Handle]
    imports:
      .: kit/esm
      parse: { name: default.read }
    map:
      Pair: { type: "Acme.Pair<_, _>", nuget: Acme@1.2.0, nullable: true }
`);
  const target = { name: "Fable.Core.JS.Object", arity: 0, nullable: false };
  const shared = { path: "Dom:Node", target, isShared: true, isPreset: false };
  const pair = {
    name: "Acme.Pair",
    arity: 2,
    nullable: true,
    nuget: { id: "Acme", version: "1.2.0" },
  };
  expect(packages[0].overrides).toEqual({ map: [shared] });
  expect(packages[1]).toMatchObject({ propUnions: true });
  expect(packages[1].overrides).toEqual({
    rename: { "Options.level": "depth" },
    exclude: ["legacy"],
    opaque: ["Handle"],
    imports: { ".": { from: "kit/esm" }, parse: { name: "default.read" } },
    map: [shared, { path: "Pair", target: pair, isShared: false, isPreset: false }],
  });
});

test("a version that the manifest names outranks a preset's", async () => {
  const { packages } = await load(`packages:
  - { name: a, presets: [feliz] }
  - { name: b, map: { X: { type: Fable.React.ReactElement, nuget: Fable.React.Types@18.4.0 } } }
`);
  expect(packages[0].overrides.map[0].target.nuget.version).toBe("18.4.0");
});

test("the schema offers the presets that there are", () => {
  expect(schema.definitions.presets.items.enum).toEqual(Object.keys(presets));
});

const entry = (line) => `packages:\n  - name: kit\n    ${line}\n`;

test.each([
  [entry("excludes: [a]"), /^m.yaml:3:5: Unknown key "excludes". Did you mean "exclude"\?$/],
  [entry("presets: [fable-browsr]"), /^m.yaml:3:15: .* Did you mean "fable-browser"\?$/],
  [entry("presets: [sutil]"), /^m.yaml:3:15: .* Choose from fable-browser, feliz\.$/],
  [
    entry("rename: [a]"),
    /^m.yaml:3:13: "rename" must be keys with values. Write each line as "path: value"/,
  ],
  [entry("rename: { A.b: A.c }"), /^m.yaml:3:20: "A.b" cannot be "A.c". Write one name/],
  [entry("opaque: Handle"), /^m.yaml:3:13: "opaque" must be a list/],
  [
    entry("imports: { ./a/b: {} }"),
    /^m.yaml:3:23: "\.\/a\/b" is empty. The keys here are from, name\.$/,
  ],
  [entry("imports: { a: { form: b } }"), /^m.yaml:3:21: Unknown key "form"\. .*from/],
  [entry("map: { A: HTMLElement }"), /^m.yaml:3:15: .* Write the F# type with its namespace/],
  [entry("map: { A: { nuget: B@1.0.0 } }"), /^m.yaml:3:15: This entry has no "type"/],
  [entry("map: { A: { type: B.C, nuget: B } }"), /^m.yaml:3:35: .* ID and exact version/],
  [
    entry("map: { A: { type: B.C, nuget: Fable.Core@4.0.0 } }"),
    /^m.yaml:3:35: Every binding references Fable.Core/,
  ],
  [entry("propUnions: yes"), /^m.yaml:3:17: "propUnions" must be true or false/],
  [
    entry("exclude: [A]\n    opaque: [A]"),
    /^m.yaml:3:15: "A" is under both "exclude" and "opaque"/,
  ],
  [
    "map:\n  HTMLElement: A.B\n",
    /^m.yaml:2:3: "HTMLElement" cannot be a key here. .* Dom:HTMLElement or react:ReactElement\.$/,
  ],
  [
    `map:\n  a:A: { type: B.C, nuget: B@1.0.0 }\n${entry("map: { D: { type: B.D, nuget: b@2.0.0 } }")}`,
    /^m.yaml:5:35: b is 1.0.0 at m.yaml:2:28. Use one version/,
  ],
])("a mistake has its place and its fix: %j", async (text, message) => {
  expect(await load(text)).toMatch(message);
});
