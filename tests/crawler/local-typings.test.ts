import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { crawlLocal } from "../../crawler/local/local-typings.js";
import { loadPlatform, platformVersions } from "../../common/platform-typings.js";
import { isPlatform } from "../../crawler/resolve/resolve-reference.js";
import { scanImports } from "../../crawler/scan/scan-imports.js";
import { scratchDirectory } from "../support/files.js";
import "./windows-paths.js";

const project = {
  "package.json": '{ "name": "app", "version": "1.2.3", "types": "types/main.d.ts" }',
  "types/main.d.ts": 'export * from "dep";',
  "types/widget.d.ts": 'export * from "../shared/a"; export * from "gone";',
  "shared/a.d.ts": "export {};",
  "node_modules/dep/package.json": '{ "name": "dep", "version": "2.0.0" }',
  "node_modules/dep/index.js": "exports.a = 1;",
  "node_modules/@types/dep/package.json": '{ "name": "@types/dep", "version": "2.0.5" }',
  "node_modules/@types/dep/index.d.ts": "export {};",
};

test("a folder and its entry file give the same typings, with node_modules", async () => {
  const root = await scratchDirectory(project);
  const typings = await crawlLocal(root);
  const dep = "/@types/dep@2.0.5/index.d.ts";
  expect(typings).toMatchObject({
    name: "app",
    version: "1.2.3",
    entries: [{ subpath: ".", specifier: "app", file: "/app@1.2.3/types/main.d.ts" }],
    files: { "/app@1.2.3/types/main.d.ts": { imports: { dep } }, [dep]: { package: "dep" } },
  });
  expect(await crawlLocal(join(root, "types/main.d.ts"))).toEqual(typings);
});

test("a loose file is a module of its own, and may import from above its folder", async () => {
  const file = join(await scratchDirectory(project), "types/widget.d.ts");
  const warnings: string[] = [];
  const typings = await crawlLocal(file, { onWarning: (warning) => warnings.push(warning) });
  expect(typings.entries).toEqual([
    { subpath: ".", specifier: "widget", file: "/widget@0.0.0/types/widget.d.ts" },
  ]);
  expect(Object.keys(typings.files)).toEqual([
    "/widget@0.0.0/shared/a.d.ts",
    typings.entries[0].file,
  ]);
  expect(warnings).toEqual([expect.stringContaining('refers to "gone"')]);
  const renamed = await crawlLocal(file, { importFrom: "@acme/ui/widget" });
  expect(renamed).toMatchObject({ name: "@acme/ui", entries: [{ specifier: "@acme/ui/widget" }] });
  expect(renamed.files[renamed.entries[0].file].package).toBe("@acme/ui");
});

test.each(["dep", "@types/dep"])(
  "installed %s pairs the typings with the JavaScript",
  async (name) => {
    const typings = await crawlLocal(join(await scratchDirectory(project), "node_modules", name));
    expect(typings.entries).toMatchObject([
      { specifier: "dep", file: "/@types/dep@2.0.5/index.d.ts", runtime: { names: ["a"] } },
    ]);
  },
);

test("typings in a legacy code page get a warning with the line, and valid ones none", async () => {
  const root = await scratchDirectory({
    "a.d.ts": Buffer.from('export * from "./b";\nexport type A = "café";', "latin1"),
    "b.d.ts": '/** Bad bytes become \uFFFD. */\nexport type B = "café";',
  });
  const warnings: string[] = [];
  await crawlLocal(join(root, "a.d.ts"), { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringMatching(/a\.d\.ts:2 .* not saved as UTF-8/)]);
});

test("what is not typings is refused", async () => {
  const root = await scratchDirectory({ "a.js": "", "B.D.TS": "", "bad/package.json": "{" });
  await expect(crawlLocal(join(root, "none.d.ts"))).rejects.toThrow("There is no file or folder");
  await expect(crawlLocal(join(root, "a.js"))).rejects.toThrow("is not TypeScript");
  await expect(crawlLocal(join(root, "B.D.TS"))).rejects.toThrow("only in lower case");
  await expect(crawlLocal(root)).rejects.toThrow("has no typings");
  await expect(crawlLocal(join(root, "bad"))).rejects.toThrow("package.json is not valid JSON");
});

test("the platform holds all that its files refer to", () => {
  const { libraries, node } = loadPlatform();
  expect(Object.keys(libraries)).toEqual(
    expect.arrayContaining(["lib.esnext.d.ts", "lib.dom.d.ts"]),
  );
  expect(Object.keys(libraries).filter((name) => /webworker|scripthost/.test(name))).toEqual([]);
  for (const text of Object.values(libraries)) {
    for (const [, name] of text.matchAll(/<reference lib="(.+?)"/g)) {
      expect(Object.keys(libraries)).toContain(`lib.${name}.d.ts`);
    }
  }

  const files = node?.files ?? {};
  expect(files[`/@types/node@${platformVersions().node}/fs.d.ts`].package).toBe("node");
  const unresolved = Object.entries(files).flatMap(([path, { text, imports }]) =>
    scanImports(path, text).references.filter((reference) => {
      const { kind, specifier } = reference;
      const target = kind === "path" ? posix.join(path, "..", specifier) : imports[specifier];
      return !isPlatform(reference) && !(target in files);
    }),
  );
  expect(unresolved).toEqual([]);
});
