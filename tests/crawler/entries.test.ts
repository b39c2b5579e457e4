// @module-tag integration
import { describe, expect, test } from "vitest";
import { empty, useRegistry } from "./use-registry.js";

const { publish, crawl, crawler } = useRegistry();
const declare = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, empty]));

test.each([
  ["types", { types: "lib/a.d.ts" }, "lib/a.d.ts"],
  ["typings", { typings: "./lib/a" }, "lib/a.d.ts"],
  ["beside-main", { main: "lib/a.js" }, "lib/a.d.ts"],
  ["index", {}, "index.d.ts"],
  ["source", { types: "src/c.ts" }, "src/c.ts"],
  [
    "types-versions",
    { types: "a.d.ts", typesVersions: { "<4": { "*": ["x/*"] }, ">=4": { "*": ["lib/*"] } } },
    "lib/a.d.ts",
  ],
  ["import-first", { exports: { require: "./b.cjs", import: "./b.mjs" } }, "b.d.mts"],
  ["require-only", { exports: { require: "./b.cjs" } }, "b.d.cts"],
  ["node-only", { exports: { node: { types: "./lib/a.d.ts" } } }, "lib/a.d.ts"],
  ["hidden-types", { exports: "./other.js", types: "lib/a.d.ts" }, "lib/a.d.ts"],
])("typings are found: %s", async (name, json, file) => {
  await publish(
    `${name}@1.0.0`,
    declare("index.d.ts", "lib/a.d.ts", "b.d.mts", "b.d.cts", "src/c.ts"),
    json,
  );
  const { entry, paths } = await crawl(name);
  expect(entry).toEqual({ subpath: ".", specifier: name, file: `/${name}@1.0.0/${file}` });
  expect(paths).toEqual([entry.file]);
});

describe("@types", () => {
  test("is matched by major and minor, for a scoped name too", async () => {
    for (const version of ["1.2.0", "1.2.9", "1.4.0", "2.1.0", "2.1.3", "2.2.0"]) {
      await publish(`@types/acme__js@${version}`, empty);
    }
    const expected = { "1.2.1": "1.2.9", "1.3.0": "1.2.9", "2.0.0": "2.1.3", "3.0.0": "2.2.0" };
    for (const [version, types] of Object.entries(expected)) {
      await publish(`@acme/js@${version}`, { "index.js": "" });
      const { typings, entry, sources, warnings } = await crawl(`@acme/js@${version}`);
      expect(entry.file).toBe(`/@types/acme__js@${types}/index.d.ts`);
      expect(typings.files[entry.file].package).toBe("@acme/js");
      expect(warnings).toHaveLength(version === "3.0.0" ? 1 : 0);
      expect((await crawler().resolve("@acme/js", version)).types).toEqual(sources[1]);
    }
  });

  test("is passed over when it is a stub, or the package has its own typings", async () => {
    await publish("grown@1.0.0", { "index.js": "" });
    await publish("grown@2.0.0", empty, { types: "index.d.ts" });
    await publish("@types/grown@0.9.0", empty);
    await publish("@types/grown@1.0.0", {}, { deprecated: "This is a stub types definition." });
    expect((await crawl("grown@1")).paths).toEqual(["/@types/grown@0.9.0/index.d.ts"]);
    expect((await crawl("grown@2")).paths).toEqual(["/grown@2.0.0/index.d.ts"]);
    expect(await crawler().resolve("grown", "2")).not.toHaveProperty("types");
  });
});

test("a package without typings says what was tried", async () => {
  await publish("bare@1.0.0", { "index.js": "" });
  await expect(crawl("bare")).rejects.toThrow(
    /^bare@1.0.0 has no typings\. Tried "exports".*index\.d\.ts, and @types\/bare, which the registry does not offer/,
  );
});

describe("entry points", () => {
  const files = declare("index.d.ts", "a.d.ts", "b.d.ts", "deep/c.d.ts", "wild/d.d.ts");
  const subpaths = {
    "./a": "./a.js",
    "./a.js": "./a.js",
    "./deep/c": "./deep/c.js",
    "./b": "./b.js",
    "./wild/*": "./wild/*.js",
    "./untyped": "./untyped.js",
    "./private": null,
    "./package.json": "./package.json",
  };

  test("are the root and each named subpath with typings, within the limit", async () => {
    await publish("many@1.0.0", files, { exports: { ...subpaths, ".": "./index.js" } });
    expect((await crawl("many")).subpaths).toEqual([".", "./a", "./deep/c", "./b"]);
    expect((await crawl("many", { limits: { defaultEntries: 3 } })).subpaths).toEqual([
      ".",
      "./a",
      "./b",
    ]);
    const root = await crawl("many", { limits: { defaultEntries: 2 } });
    expect(root.subpaths).toEqual(["."]);
    expect(root.warnings).toEqual([
      expect.stringContaining("over the limit of 2, so only the root is bound"),
    ]);
  });

  test("need no root, and get none from old @types", async () => {
    await publish("@types/rootless@0.1.0", empty);
    await publish("rootless@1.0.0", files, { exports: subpaths });
    expect((await crawl("rootless")).subpaths).toEqual(["./a", "./deep/c", "./b"]);
    expect((await crawl("rootless", { limits: { defaultEntries: 1 } })).subpaths).toEqual(["./a"]);
  });

  test("can be chosen, through wildcards too", async () => {
    await publish("chosen@1.0.0", files, { exports: { ...subpaths, ".": "./index.js" } });
    const { typings } = await crawl("chosen", { entries: ["./wild/d", "."] });
    expect(typings.entries.map(({ specifier }) => specifier)).toEqual(["chosen", "chosen/wild/d"]);
    await expect(crawl("chosen", { entries: ["./nope"] })).rejects.toThrow(
      /no typings for the entry "\.\/nope".* It has typings for \., \.\/a/,
    );
  });
});

test("typings with a byte-order mark, CRLF or UTF-16 read as clean ones", async () => {
  const text = '/** é */\nexport * from "./b";\n';
  await publish("saved@1.0.0", {
    "package.json": '\uFEFF{ "name": "saved", "types": "a.d.ts" }',
    "a.d.ts": Buffer.from(`\uFEFF${text}`, "utf16le"),
    "b.d.ts": `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  });
  expect(Object.values((await crawl("saved")).typings.files).map((file) => file.text)).toEqual([
    text,
    text,
  ]);
});

test("resolve gives the metadata", async () => {
  const json = {
    description: "Says hi",
    license: "MIT",
    repository: { url: "git+ssh://git@github.com/a/b.git" },
  };
  await publish("described@1.0.0", empty, json);
  expect(await crawler().resolve("described", "^1")).toMatchObject({
    ...json,
    version: "1.0.0",
    integrity: expect.stringMatching(/^sha512-/),
    repository: "https://github.com/a/b",
  });
});
