import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test, vi } from "vitest";
import { isUnchanged, recordStamps } from "../../crawler/local/file-stamps.js";
import { openNodeModules } from "../../crawler/local/node-modules.js";
import { choosePackages } from "../../pipeline/install/app-packages.js";
import { addImport, findProjects } from "../../pipeline/install/app-projects.js";
import { findManifests } from "../../pipeline/install/find-manifests.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { appWith, dependingOn, installed, packageIn, painter, project, shapes } from "./app.js";

// No file mode keeps root out of a folder.
vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  function readdirSync(path: string, options: never): unknown {
    if (!path.endsWith("locked")) return fs.readdirSync(path, options);
    throw Object.assign(new Error("EACCES: permission denied"), { code: "EACCES" });
  }
  return { ...fs, readdirSync };
});

function link(root, links) {
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    rmSync(join(root, path), { force: true });
    symlinkSync(join(root, target), join(root, path), "junction");
  }
}

async function crawl(app, name, listed = []) {
  const { watch, stamp } = recordStamps();
  const found = await openNodeModules(app, watch).crawl({ name }, listed);
  const sources = found?.sources.map(({ name, version }) => `${name}@${version}`);
  return { ...found, sources, stamp: stamp() };
}

const dts = (text) => ({ "index.d.ts": text });
const usesCore = dts('import { Core } from "core"; export declare function use(core: Core): void;');
const core = dts("export interface Core { id: number }");

test("a dependency is linked only if it has the app's version", async () => {
  const app = await scratchDirectory({
    ...installed("core", "2.0.0", core),
    ...installed("modern", "1.0.0", usesCore),
    ...installed("legacy", "1.0.0", usesCore),
    ...packageIn("node_modules/legacy/node_modules/core", "core", "1.0.0", core),
  });
  expect((await crawl(app, "modern", ["core"])).dependencies).toEqual(["core"]);
  expect(await crawl(app, "legacy", ["core"])).toMatchObject({
    sources: ["legacy@1.0.0", "core@1.0.0"],
    dependencies: [],
  });
});

test("a pnpm workspace has its own @types, and a link to another version is a change", async () => {
  const store = (name, version) =>
    `node_modules/.pnpm/${name.replace("/", "+")}@${version}/node_modules/${name}`;
  const stored = (name, version, files) => packageIn(store(name, version), name, version, files);
  const root = await scratchDirectory({
    ...stored("core", "1.0.0", { "index.js": "" }),
    ...stored("@types/core", "1.0.3", core),
    ...stored("@types/core", "1.0.4", core),
    ...stored("tool", "1.0.0", usesCore),
    ...packageIn("packages/shared", "shared", "0.0.1", { "index.ts": "export const one = 1;" }),
    "packages/app/package.json": "{}",
  });
  const own = "packages/app/node_modules";
  link(root, {
    [`${dirname(store("tool", "1.0.0"))}/core`]: store("core", "1.0.0"),
    [`${own}/core`]: store("core", "1.0.0"),
    [`${own}/@types/core`]: store("@types/core", "1.0.3"),
    [`${own}/tool`]: store("tool", "1.0.0"),
    [`${own}/shared`]: "packages/shared",
  });
  const app = join(root, "packages/app");
  const ofCore = await crawl(app, "core");
  const tool = await crawl(app, "tool", ["core"]);
  const shared = await crawl(app, "shared");
  expect(ofCore.sources).toEqual(["core@1.0.0", "@types/core@1.0.3"]);
  expect([tool.dependencies, tool.warnings]).toEqual([["core"], []]);
  expect(Object.keys(shared.typings.files)).toEqual(["/shared@0.0.1/index.ts"]);

  const unchanged = () => [ofCore, tool, shared].map(({ stamp }) => isUnchanged(stamp));
  expect(unchanged()).toEqual([true, true, true]);
  link(root, { [`${own}/@types/core`]: store("@types/core", "1.0.4") });
  expect(unchanged()).toEqual([false, false, true]);
  await writeFiles(root, { "packages/shared/index.ts": "export const other = 2;" });
  expect(unchanged()).toEqual([false, false, false]);
});

test("an npm workspace finds hoisted packages, and an alias is imported by its own name", async () => {
  const root = await scratchDirectory({
    ...{ ...shapes(), ...painter, "app/package.json": "{}" },
    ...packageIn("app/node_modules/old-core", "core", "0.9.0", dts("export const id: number;")),
  });
  expect((await crawl(join(root, "app"), "painter", ["shapes"])).dependencies).toEqual(["shapes"]);
  const { typings } = await crawl(join(root, "app"), "old-core");
  expect([typings.name, typings.entries[0].specifier]).toEqual(["old-core", "old-core"]);
});

test("installing the missing @types is a change", async () => {
  const app = await scratchDirectory(installed("core", "1.0.0", { "index.js": "" }));
  const { typings, stamp } = await crawl(app, "core");
  expect([typings, isUnchanged(stamp)]).toEqual([undefined, true]);
  await writeFiles(app, installed("@types/core", "1.0.0", core));
  expect(isUnchanged(stamp)).toBe(false);
});

test("the dependencies are bound, or the packages that are named", async () => {
  const json = {
    dependencies: { b: "*", a: "*", "@types/a": "*" },
    devDependencies: { tool: "*" },
    peerDependencies: { peer: "*", absent: "*" },
  };
  const app = await scratchDirectory({ "package.json": JSON.stringify(json) });
  const chosen = (options) => [
    ...choosePackages(app, options, (name) => (name === "absent" ? undefined : "1.0.0")).keys(),
  ];
  expect(chosen({})).toEqual(["a", "b", "peer"]);
  expect(chosen({ except: ["b"] })).toEqual(["a", "peer"]);
  expect(chosen({ packages: ["tool", "a"] })).toEqual(["a", "tool"]);
});

test("the import is added once, and every other byte stays", async () => {
  const text = `\uFEFF${project.replaceAll("  ", "\t")}<!-- é </Project> -->\n`.replaceAll(
    "\n",
    "\r\n",
  );
  const app = await scratchDirectory({
    "src/Client/Client.fsproj": text,
    "src/Server/Server.fsproj": project,
    "node_modules/x/X.fsproj": project,
  });
  expect(() => findProjects(app)).toThrow(/--project: src.Client.Client.fsproj, src.Server.\S+$/);
  const [client] = findProjects(app, ["src/Client"]);
  expect([addImport(client, app), addImport(client, app)]).toEqual([true, false]);
  const path = "../../.bindery/bindings.props";
  expect(readFileSync(client, "utf8")).toBe(
    text.replace(
      "</Project>",
      `\t<Import Project="${path}" Condition="Exists('${path}')" />\r\n$&`,
    ),
  );
  expect(findProjects(app).map((each) => relative(app, each))).toEqual([relative(app, client)]);
});

test("the search for projects passes over what it cannot read", async () => {
  const app = await scratchDirectory({ "App.fsproj": project, "data/locked/db": "" });
  link(app, { "Gone.fsproj": "nowhere" });
  expect(findProjects(app)).toEqual([join(app, "App.fsproj")]);
});

test("another tool's files in the default folder are no manifests", async () => {
  const folder = await scratchDirectory({
    "app.yaml": "# Ours.\npackages:\n  - shapes\n",
    "broken.yaml": "presets: [feliz\n",
    "names.yml": "namespace: Acme\nautomerge: patch\n",
    "deployment.yaml":
      "apiVersion: v1\nmetadata:\n  namespace: web\n  map: 1\n---\nkind: Service\n",
    "kustomization.yaml": "namespace: web\nresources:\n  - deployment.yaml\n",
    "template.yaml": "{{- include 'chart' . }}\n",
    "folder.yaml/inner.yaml": "",
  });
  const found = await findManifests(folder, () => undefined);
  expect(found.map((each) => relative(folder, each))).toEqual([
    "app.yaml",
    "broken.yaml",
    "names.yml",
  ]);
});

test.each([
  [{}, [], "There is no package.json here"],
  [{ "package.json": "{" }, [], "package.json"],
  [dependingOn("shapes"), [], "node_modules does not have shapes"],
  [dependingOn(), ["shapes@1"], "not the name of a package"],
  [dependingOn(), ["--except", "shapes"], "would not be bound anyway"],
  [dependingOn(), ["--project", "Other.fsproj"], "does not exist"],
  [dependingOn(), ["--manifest", "none.yaml"], "no such file"],
  [{ ...dependingOn(), "App.fsproj": "<Project />" }, [], "Add this before </Project>"],
  [{ ...dependingOn("node"), ...installed("node", "1.0.0") }, [], "belongs to a platform binding"],
])("bad input %# ends with 2, and leaves the project", async (files, args, message) => {
  const app = await appWith(files);
  const before = app.read("App.fsproj");
  const { code, stderr } = await app.install(...args);
  expect(stderr).toContain(message);
  expect([code, app.read("App.fsproj")]).toEqual([2, before]);
});
