import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { requirements } from "../../../publish/files/requirements.js";
import { type Bench, note, root } from "../bench.js";
import { type Figure, timeRatio } from "../figure.js";
import { bindery, dotnet, medianOfAlternating, node } from "../measure.js";
import { npm } from "../npm.js";
import type { Usage } from "../usage.js";

const packages = [
  "@floating-ui/dom@1.8.1",
  "dayjs@1.11.23",
  "marked@18.4.2",
  "nanoid@5.1.16",
  "semver@7.8.6",
  "@types/semver@7.5.8",
];

const project = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>netstandard2.0</TargetFramework></PropertyGroup>
  <ItemGroup>
    <Compile Include="App.fs" />
    <PackageReference Include="Fable.Core" Version="${requirements.fableCore}" />
  </ItemGroup>
</Project>
`;

const programs = {
  bound: `module App
open Bindery
let box = Dom.Globals.document.createElement_div ()
let placed = FloatingUi.Dom.Exports.computePosition (box, box)
printfn "%s" (Dayjs.Exports.dayjs().format "YYYY")
printfn "%A" (Marked.Exports.marked "*hi*")
printfn "%s" (Nanoid.Exports.nanoid ())
printfn "%b" (Semver.Exports.satisfies ("1.3.0", "^1.2.0"))
`,
  plain: `module App
printfn "%s" "2026"
printfn "%A" "<em>hi</em>"
printfn "%b" true
`,
};

const fableScript = fileURLToPath(new URL("../compile-with-fable.mjs", import.meta.url));

export async function installedApp(bench: Bench): Promise<Figure[]> {
  const [bound, plain] = [newApp(bench, programs.bound), newApp(bench, programs.plain)];
  await npm(bound, "install", "--ignore-scripts", ...packages);
  const second = bench.folder("app");
  cpSync(bound, second, { recursive: true });
  const cache = bench.folder("cache");
  const install = (cwd: string): Promise<Usage> => bindery(bench, ["install"], cache, { cwd });

  note("Installing with an empty cache.");
  const cold = await install(bound);
  const cached = await install(second);
  rmSync(join(second, "node_modules"), { recursive: true });
  await npm(second, "ci", "--ignore-scripts");
  const reinstalled = await install(second);

  for (const app of [bound, plain]) await dotnet(app, "build");
  const build = async (app: string, ...flags: string[]): Promise<{ seconds: number }> => ({
    seconds: await dotnet(app, "build", ...flags),
  });
  const libraries = join(bound, ".bindery", "lib");
  const assemblies = readdirSync(libraries, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".dll"))
    .map((path) => join(libraries, path));
  const compiler = join(root, "dist/converter/verify/fable/fable-project.js");
  const fable = (app: string, references: string[]): Promise<Usage> =>
    node(bench, [fableScript, compiler, join(app, "App.fs"), ...references]);
  const times = await medianOfAlternating(bench.runs, {
    warm: () => install(bound),
    idle: () => build(bound),
    built: () => build(bound, "--no-incremental"),
    builtPlain: () => build(plain, "--no-incremental"),
    compiled: () => fable(bound, assemblies),
    compiledPlain: () => fable(plain, []),
  });
  return [
    timeRatio("dotnet build, against an app without bindings", times.built, times.builtPlain, 2),
    timeRatio("Fable, against the same", times.compiled, times.compiledPlain, 2),
    timeRatio("install with nothing changed, against dotnet build", times.warm, times.idle, 1),
    inSeconds("install with an empty cache", cold),
    inSeconds("  in a second app", cached),
    inSeconds("  after npm ci", reinstalled),
  ];
}

function newApp(bench: Bench, program: string): string {
  const folder = bench.folder("app");
  const files = { "App.fsproj": project, "App.fs": program, "package.json": "{}" };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

function inSeconds(what: string, { seconds }: Usage): Figure {
  return { what, value: seconds, unit: "s" };
}
