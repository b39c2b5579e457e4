import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bindery } from "../support/bindery.js";
import { scratchDirectory, writeFiles } from "../support/files.js";

export const project = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>netstandard2.0</TargetFramework>
  </PropertyGroup>
  <ItemGroup>
    <Compile Include="App.fs" />
  </ItemGroup>
</Project>
`;

/** The files of a package in `folder`. */
export function packageIn(folder: string, name: string, version: string, files = {}, json = {}) {
  const all = { "package.json": JSON.stringify({ name, version, ...json }), ...files };
  return Object.fromEntries(Object.entries(all).map(([path, text]) => [`${folder}/${path}`, text]));
}

export const installed = (name, version, files?, json?) =>
  packageIn(`node_modules/${name}`, name, version, files, { type: "module", ...json });

export const shapes = (version = "1.0.0", field = "radius") =>
  installed("shapes", version, {
    "index.js": `export const circle = (${field}) => ({ ${field} });`,
    "index.d.ts": `/** A round shape. */
      export interface Circle { ${field}: number }
      export declare function circle(size: number): Circle;`,
  });

export const painter = {
  ...installed("painter", "2.0.0", {
    "index.js": "export const paint = (shape) => `painted ${JSON.stringify(shape)}`;",
  }),
  ...installed("@types/painter", "2.0.1", {
    "index.d.ts": `import { Circle } from "shapes"; export function paint(shape: Circle): string;`,
  }),
};

export const dependingOn = (...names) => ({
  "package.json": JSON.stringify({
    dependencies: Object.fromEntries(names.map((name) => [name, "*"])),
  }),
});

export async function appWith(files, env = {}) {
  const cwd = await scratchDirectory({ "App.fsproj": project, ...files });
  return {
    cwd,
    install: (...args) =>
      bindery(["install", ...args], {
        cwd,
        env,
      }),
    write: (more) => writeFiles(cwd, more),
    read: (path) => readFileSync(join(cwd, path), "utf8"),
    folders: () => readdirSync(join(cwd, ".bindery/lib")).sort(),
  };
}
