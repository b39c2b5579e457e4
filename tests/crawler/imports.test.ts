// @module-tag integration
import { describe, expect, test } from "vitest";
import { empty, useRegistry } from "./use-registry.js";

const { publish, crawl } = useRegistry();
const importing = (...names: string[]) =>
  names.map((name) => `export * from "${name}";`).join("\n");

test("every form of import is followed, and nothing else", async () => {
  const names = ["named", "star", "side", "equals", "inline", "augmented", "mapped", "self"];
  const index = `/// <reference path="referenced.d.ts" />
    /// <reference types="globals" />
    /// <reference types="node" />
    import type { A } from "./named.js";
    export * as star from "./star";
    import "./side";
    import "./theme.css";
    import equals = require("./equals");
    import { M } from "#mapped";
    import { S } from "forms/self";
    import { readFile } from "node:fs";
    export type T = \`\${A}\` | { x: typeof import("./inline") };
    declare module "./augmented" { interface X {} }
    /** import { no } from "./unused" */`;
  await publish("@types/globals@1.0.0", "declare var g: 1;");
  await publish(
    "forms@1.0.0",
    {
      "index.d.ts": index,
      ...Object.fromEntries([...names, "referenced", "unused"].map((n) => [`${n}.d.ts`, empty])),
    },
    {
      exports: { ".": "./index.js", "./self": "./self.js" },
      imports: { "#mapped": "./mapped.js" },
      dependencies: { "@types/globals": "1", "never-published": "1", "@types/node": "*" },
    },
  );
  const { typings, entry, imports, paths, warnings } = await crawl("forms", { entries: ["."] });
  expect(Object.values(imports).sort()).toEqual(names.map((n) => `/forms@1.0.0/${n}.d.ts`).sort());
  expect(typings.files[entry.file].typeReferences).toEqual({
    globals: "/@types/globals@1.0.0/index.d.ts",
  });
  expect(paths).toContain("/forms@1.0.0/referenced.d.ts");
  expect(paths).not.toContain("/forms@1.0.0/unused.d.ts");
  expect(warnings).toEqual([]);
});

test("`import = require` takes the require condition", async () => {
  const exports = { import: "./a.mjs", require: "./a.cjs" };
  await publish("dual@1.0.0", { "a.d.mts": empty, "a.d.cts": empty }, { exports });
  await publish("requirer@1.0.0", 'import d = require("dual");', { dependencies: { dual: "1" } });
  expect((await crawl("requirer")).imports).toEqual({ dual: "/dual@1.0.0/a.d.cts" });
});

describe("a dependency", () => {
  test("comes at the version its dependent asks for, through aliases and cycles", async () => {
    for (const version of ["1.0.0", "2.0.0"]) await publish(`leaf@${version}`, empty);
    await publish("middle@1.0.0", importing("leaf", "top"), {
      dependencies: { leaf: "^1", top: "*" },
    });
    const dependencies = { leaf: "^2", middle: "1", old: "npm:leaf@1" };
    await publish("top@1.0.0", importing("leaf", "middle", "old"), { dependencies });
    await publish("top@2.0.0", empty);
    const { imports, typings, sources } = await crawl("top@1");
    expect(imports).toMatchObject({
      leaf: "/leaf@2.0.0/index.d.ts",
      old: "/leaf@1.0.0/index.d.ts",
    });
    expect(typings.files[imports.middle].imports).toEqual({
      leaf: imports.old,
      top: "/top@1.0.0/index.d.ts",
    });
    const read = sources.map(({ name, version }) => `${name}@${version}`);
    expect(read).toEqual(["top@1.0.0", "leaf@1.0.0", "leaf@2.0.0", "middle@1.0.0"]);
  });

  test("that is a peer is shared with the package on top", async () => {
    for (const version of ["1.0.0", "2.0.0"]) await publish(`core@${version}`, empty);
    await publish("plugin@1.0.0", importing("core"), { peerDependencies: { core: ">=1" } });
    await publish("app@1.0.0", importing("plugin"), { dependencies: { plugin: "1", core: "1" } });
    expect((await crawl("app")).paths).toContain("/core@1.0.0/index.d.ts");
  });

  test("on a stub leads to the real package", async () => {
    await publish("real@3.0.0", empty);
    const stub = {
      description: "Stub TypeScript definitions entry for real",
      dependencies: { real: "*" },
    };
    await publish("@types/real@3.0.0", {}, stub);
    await publish("stubbed@1.0.0", importing("real"), { dependencies: { "@types/real": "*" } });
    expect((await crawl("stubbed")).imports).toEqual({ real: "/real@3.0.0/index.d.ts" });
  });

  test("that is listed has the paths of its own crawl, where the range allows", async () => {
    for (const version of ["1.0.0", "1.1.0", "2.0.0"]) {
      await publish(`shared@${version}`, { "index.js": "" });
      await publish(`@types/shared@${version}`, empty);
    }
    const listed = { shared: "1.0.0" };
    const own = (await crawl("shared@1.0.0")).entry.file;
    const cases = [
      [{ shared: "^1" }, own],
      [{ "@types/shared": "*" }, own],
      [{ shared: "^1", "@types/shared": "^1.1" }, own],
      [{ shared: "^2", "@types/shared": "*" }, "/@types/shared@2.0.0/index.d.ts"],
      [{ "@types/shared": "^2" }, "/@types/shared@2.0.0/index.d.ts"],
    ] as const;
    for (const [index, [dependencies, path]] of cases.entries()) {
      await publish(`user@${index}.0.0`, importing("shared"), { dependencies });
      const result = await crawl(`user@${index}`, { listed });
      expect(result.imports).toEqual({ shared: path });
      expect(result.dependencies).toEqual(path === own ? ["shared"] : []);
    }
  });

  test("replaces a built-in only when it is depended on and has typings", async () => {
    await publish("buffer@6.0.0", empty);
    await publish("events@3.0.0", { "index.js": "" });
    await publish("@types/events@3.0.0", empty);
    const text = importing("buffer", "events", "node:buffer", "fs/promises");
    await publish("browserish@1.0.0", text, { dependencies: { buffer: "6", events: "3" } });
    await publish("nodeish@1.0.0", text);
    expect(await crawl("browserish")).toMatchObject({ warnings: [], paths: { length: 2 } });
    expect((await crawl("browserish")).imports).toEqual({ buffer: "/buffer@6.0.0/index.d.ts" });
    expect((await crawl("nodeish", { listed: { buffer: "6.0.0" } })).imports).toEqual({});
  });
});

describe("an import that package.json leaves out", () => {
  test("falls to the listed version, a devDependency, a sibling or @types", async () => {
    for (const name of ["listed", "dev", "@team/sibling", "@types/curated", "utils"]) {
      for (const version of ["1.0.0", "2.0.0"]) await publish(`${name}@${version}`, empty);
    }
    const text = importing("listed", "dev", "@team/sibling", "curated", "utils");
    await publish("@team/sloppy@1.0.0", text, { devDependencies: { dev: "1" } });
    const { imports, warnings } = await crawl("@team/sloppy", { listed: { listed: "1.0.0" } });
    expect(imports).toEqual({
      listed: "/listed@1.0.0/index.d.ts",
      dev: "/dev@1.0.0/index.d.ts",
      "@team/sibling": "/@team/sibling@2.0.0/index.d.ts",
      curated: "/@types/curated@2.0.0/index.d.ts",
    });
    expect(warnings).toHaveLength(5);
    expect(warnings[4]).toBe(
      '@team/sloppy@1.0.0: index.d.ts refers to "utils", for which no typings were found.',
    );
  });

  test("is not fetched when it is declared in place, or under @ts-ignore", async () => {
    for (const name of ["ambient", "optional"]) await publish(`@types/${name}@1.0.0`, empty);
    await publish("careful@1.0.0", {
      "index.d.ts": `/// <reference path="shims.d.ts" />\n${importing("ambient", "a.svg")}\n// @ts-ignore\n${importing("optional")}`,
      "shims.d.ts": 'declare module "ambient" {}\ndeclare module "*.svg" {}',
    });
    const { imports, warnings } = await crawl("careful");
    expect([imports, warnings]).toEqual([{}, []]);
  });
});

test("paths out of the package and git dependencies stay unresolved", async () => {
  await publish(
    "escaper@1.0.0",
    { "index.d.ts": importing("../outside", "/outside", "forked"), "../outside.d.ts": empty },
    { dependencies: { forked: "git+file:///nowhere.git" } },
  );
  const { paths, warnings } = await crawl("escaper");
  expect(paths).toEqual(["/escaper@1.0.0/index.d.ts"]);
  expect(warnings).toHaveLength(3);
});

test("a crawl stops at the limit on packages", async () => {
  await publish("small@1.0.0", empty);
  await publish("wide@1.0.0", importing("small"), { dependencies: { small: "1" } });
  await expect(crawl("wide", { limits: { packages: 1 } })).rejects.toThrow("limit of 1 packages");
});
