import { join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../../index.js";
import { checkout } from "../support/bindery.js";
import { scratchDirectory } from "../support/files.js";
import { unexportedTypes } from "./unexported-types.js";

const { bindingId, convert, convertPlatform, loadPlatform, loadTypings } = library;

test("every type that the library's exports mention is exported too", () => {
  expect(unexportedTypes(checkout, join(checkout, "index.ts"))).toEqual([]);
});

test("that check follows types through other types, and ignores function bodies", async () => {
  const root = await scratchDirectory({
    "index.ts": 'export { open, type Options as Renamed } from "./open.js";',
    "open.ts": `
      interface Base { level: Level }
      type Level = 1 | 2;
      type Local = string;
      interface Result { made: Date }
      export interface Options extends Base {}
      export function open<T>(options: Options, extra: T): Promise<Result> { let local: Local; }`,
  });
  expect(unexportedTypes(root, join(root, "index.ts"))).toEqual([
    "open.ts: Base",
    "open.ts: Level",
    "open.ts: Result",
  ]);
});

const platform = loadPlatform();
const options = { id: bindingId("Acme", "egg-timer"), prefix: "Acme", platform };

function typingsOf(text: string): library.Typings {
  const file = "/egg-timer@1.0.0/index.d.ts";
  return {
    name: "egg-timer",
    version: "1.0.0",
    entries: [{ subpath: ".", specifier: "egg-timer", file }],
    files: { [file]: { text, package: "egg-timer", imports: {}, typeReferences: {} } },
  };
}

test("convert turns typings in memory into F#", () => {
  const typings = typingsOf("export function start(seconds: number): void;");
  const { id, files, mappings, references } = convert(typings, { ...options, links: [] });
  expect([id, references]).toEqual(["Acme.EggTimer", []]);
  expect(files[0].text).toContain('Import("start", "egg-timer")');
  expect(mappings.map(({ fsharp }) => fsharp)).toContain("Exports.start: seconds: float -> unit");
});

test("with the link table of a platform binding, convert references that binding", () => {
  const es = convertPlatform("Es", { ...options, id: "Acme.Es", links: [] });
  const typings = typingsOf("export function format(): Intl.NumberFormat;");
  expect(convert(typings, { ...options, links: [es.linkTable] }).references).toEqual(["Acme.Es"]);
});

test("a caller can tell errors apart by their exported classes", async () => {
  const folder = await scratchDirectory({
    "bad.yaml": "pakages: []",
    "good.yaml": "packages: []",
    "untyped/package.json": '{ "name": "untyped", "version": "1.0.0" }',
  });
  const run = (manifest) =>
    library.run({ manifest: join(folder, manifest), repo: folder, dryRun: true });
  await expect(loadTypings(join(folder, "missing.d.ts"))).rejects.toThrow(library.UsageError);
  await expect(loadTypings(join(folder, "untyped"))).rejects.toThrow(library.CrawlError);
  await expect(run("bad.yaml")).rejects.toThrow(library.ManifestError);
  await expect(run("good.yaml")).rejects.toThrow(library.RepositoryError);
});
