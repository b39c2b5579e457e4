// @module-tag integration
import { beforeAll, describe, expect, test } from "vitest";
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

  test("count a module once if each of its formats has a subpath and typings", async () => {
    const exports = {
      ".": { import: "./index.mjs", require: "./index.js" },
      "./index.js": "./index.js",
      "./a": { import: "./a.mjs", require: "./a.js" },
      "./a.js": "./a.js",
      "./a.mjs": "./a.mjs",
      "./b": "./a.js",
      "./b.js": "./b.js",
    };
    const typings = declare("index.d.ts", "index.d.mts", "a.d.ts", "a.d.mts", "b.d.ts");
    await publish("dual@1.0.0", typings, { exports });
    expect((await crawl("dual")).subpaths).toEqual([".", "./a", "./b", "./b.js"]);
    expect((await crawl("dual", { entries: ["./a.js"] })).subpaths).toEqual(["./a.js"]);
  });

  test("keep the folders of a level that is over the limit", async () => {
    const stems = ["a", "b", "core/index", "core/table", "internal/index", "internal/x"];
    const exports = Object.fromEntries(
      stems.map((stem) => [`./${stem.replace("/index", "")}`, `./${stem}.js`]),
    );
    await publish("folders@1.0.0", declare("index.d.ts", ...stems.map((stem) => `${stem}.d.ts`)), {
      exports: { ".": "./index.js", ...exports },
    });
    const { typings, warnings } = await crawl("folders", { limits: { defaultEntries: 3 } });
    expect(typings.entries.map(({ subpath, isSecondary }) => [subpath, isSecondary])).toEqual([
      [".", undefined],
      ["./core", true],
    ]);
    expect(warnings).toEqual([expect.stringContaining("only 2 are bound. Left out: ./a, ./b, ")]);
    expect((await crawl("folders", { limits: { defaultEntries: 1 } })).subpaths).toEqual(["."]);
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

describe("subpaths that a wildcard matches", () => {
  const modules = (...stems: string[]) =>
    Object.fromEntries(
      stems.flatMap((stem) => [`${stem}.d.ts`, `${stem}.js`]).map((path) => [path, empty]),
    );
  const exports = {
    ".": "./index.js",
    "./mass": "./out/units/mass.js",
    "./units/*": { types: "./out/units/*.d.ts", default: "./out/units/*.js" },
    "./units/*.js": "./out/units/*.js",
    "./units/secret/*": null,
    "./icons/*": { types: "./icon.d.ts", default: "./out/icons/*.js" },
    "./dist/*": "./out/*",
  };
  const units = ["mass", "es", "si/metre", "secret/key", "_shared"];
  beforeAll(() =>
    publish(
      "wild@1.0.0",
      {
        ...modules("index", "out/chunk", ...units.map((name) => `out/units/${name}`)),
        ...declare("icon.d.ts", "out/units/no-code.d.ts", "out/units/untyped.js"),
        ...declare("out/icons/a.js", "out/icons/b.js", "out/icons/c.js"),
      },
      { exports },
    ),
  );

  test("are bound once each, and internal files are counted and named", async () => {
    const { subpaths, typings, warnings } = await crawl("wild");
    const icons = ["./icons/a", "./icons/b", "./icons/c"];
    expect(subpaths).toEqual([".", "./mass", ...icons, "./units/es", "./units/si/metre"]);
    expect(typings.leftOut).toEqual([
      "./dist/chunk.js",
      "./dist/units/secret/key.js",
      "./units/_shared",
    ]);
    expect(warnings).toEqual([expect.stringContaining('1 of "./units/*" (./units/_shared)')]);
  });

  test("are left out a level at a time, and take no named entry point's place", async () => {
    const { subpaths, warnings } = await crawl("wild", { limits: { defaultEntries: 4 } });
    expect(subpaths).toEqual([".", "./mass", "./units/es", "./units/si/metre"]);
    expect(warnings[0]).toContain('limit of 4 entry points: 3 of "./icons/*" (./icons/a, ');
    const full = await crawl("wild", { limits: { defaultEntries: 2 } });
    expect(full.subpaths).toEqual([".", "./mass"]);
  });

  test("can be chosen by a pattern, whatever the limit", async () => {
    const entries = ["./units/*", ".", "./ma*"];
    const chosen = await crawl("wild", { entries, limits: { defaultEntries: 1 } });
    expect(chosen.subpaths).toEqual([
      ".",
      "./mass",
      "./units/_shared",
      "./units/es",
      "./units/si/metre",
    ]);
    expect([chosen.warnings, chosen.typings.leftOut]).toEqual([[], undefined]);
    await expect(crawl("wild", { entries: ["./no/*"] })).rejects.toThrow('entry "./no/*" matches');
  });

  test("are left out if they add to the types of a named entry point, unless chosen", async () => {
    const files = {
      ...modules("index", "plain", "plugin"),
      "plugin.d.ts": 'import "./adds.js";',
      "adds.d.ts": 'export {}; declare module "./index.js" { interface Options { a: 1 } }',
    };
    await publish("host@1.0.0", files, { exports: { ".": "./index.js", "./*": "./*.js" } });
    const { paths, typings, warnings } = await crawl("host");
    expect(paths).toEqual(["/host@1.0.0/index.d.ts", "/host@1.0.0/plain.d.ts"]);
    expect(typings.leftOut).toEqual(["./plugin"]);
    expect(warnings).toEqual([
      expect.stringContaining('other entry points: 1 of "./*" (./plugin)'),
    ]);
    const chosen = await crawl("host", { entries: [".", "./p*"] });
    expect(chosen.subpaths).toEqual([".", "./plain", "./plugin"]);
  });

  test("get their typings from @types, and a pattern needs no exports", async () => {
    await publish("plain@1.0.0", declare("index.js", "locale/de.js", "locale/fr.js"));
    await publish("@types/plain@1.0.0", declare("index.d.ts", "locale/de.d.ts"));
    expect((await crawl("plain")).subpaths).toEqual(["."]);
    expect((await crawl("plain", { entries: ["./locale/*"] })).subpaths).toEqual(["./locale/de"]);
  });
});

test("a JSON file is read when it is imported, within the limits, and is no entry point", async () => {
  const exports = { ".": "./index.js", "./table.json": "./table.json" };
  await publish("tables@1.0.0", { "index.d.ts": empty, "table.json": "[1]" }, { exports });
  expect((await crawl("tables")).subpaths).toEqual(["."]);
  const files = {
    "index.d.ts":
      'export { default } from "./a.json"; export { default as b } from "tables/table.json";',
    "a.json": `{ "text": "${"x".repeat(2000)}" }`,
    "unused.json": "{}",
  };
  await publish("data@1.0.0", files, { dependencies: { tables: "1" } });
  const { paths, warnings } = await crawl("data");
  expect(paths).toEqual([
    "/data@1.0.0/a.json",
    "/data@1.0.0/index.d.ts",
    "/tables@1.0.0/table.json",
  ]);
  expect(warnings).toEqual([]);
  await expect(crawl("data", { limits: { fileBytes: 1000 } })).rejects.toThrow("a.json is over");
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
