import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { NuGetReference } from "../../model/overrides.js";
import { joinAssemblies } from "../bundled-assemblies.js";
import { hashOf, readCached, writeCached } from "../../../common/cache/cache.js";
import type { CompilationUnit } from "../compiler.js";
import { runDotnet } from "./dotnet-sdk.js";

/** What a generated project references, and where each package keeps its assembly. */
export const nugetPackages = [
  { id: "NETStandard.Library", version: "2.0.3", dll: "build/netstandard2.0/ref/netstandard.dll" },
  { id: "FSharp.Core", version: "8.0.100", dll: "lib/netstandard2.0/FSharp.Core.dll" },
  { id: "Fable.Core", version: "5.4.0", dll: "lib/netstandard2.0/Fable.Core.dll" },
];

/** `isDownload` takes a package's files without its dependencies. */
type Wanted = NuGetReference & { isDownload?: boolean };

const harmony: Wanted = { id: "Lib.Harmony", version: "2.4.3", isDownload: true };

/** A package could not be restored. The message is for users. */
export class NuGetError extends Error {}

/** The part of `project.assets.json` that is used here. A library is `<ID>/<version>`. */
interface Assets {
  packageFolders: Record<string, unknown>;
  libraries: Record<string, { path: string }>;
  targets: Record<string, Record<string, { compile?: Record<string, unknown> }>>;
}

/** The paths of the reference assemblies. NuGet runs only when they are not on disk. */
export async function restoreReferences(directory: string): Promise<string[]> {
  const failure =
    "NuGet could not restore Fable.Core. Where a command has --verify fable, that does without it.";
  const [paths = []] = await restore(directory, [], failure, (assets) => [
    nugetPackages.map(({ id, version, dll }) =>
      locate(assets, `${id.toLowerCase()}/${version}`, dll),
    ),
  ]);
  return paths;
}

/** The folder of the builds of Harmony, the library by which the compiler's server takes shortcuts. */
export async function restoreHarmony(directory: string): Promise<string> {
  const failure = `NuGet could not restore ${describePackages([harmony])}.`;
  const [[folder = ""] = []] = await restore(directory, [harmony], failure, (assets) => [
    [locate(assets, `${harmony.id.toLowerCase()}/${harmony.version}`, "lib")],
  ]);
  return folder;
}

/** The unit's `assemblies`, plus those of its NuGet packages and their dependencies. */
export async function restoreAssemblies(
  directory: string,
  { assemblies, nuget }: CompilationUnit,
): Promise<string[]> {
  if (nuget.length === 0) return assemblies;
  const failure = `NuGet could not restore ${describePackages(nuget)}. Check "nuget" under "map" in the manifest.`;
  const [named = [], others = []] = await restore(directory, nuget, failure, (assets) => {
    const libraries = Object.entries(Object.values(assets.targets)[0] ?? {});
    const isAmong = (library: string, packages: NuGetReference[]): boolean =>
      packages.some(({ id }) => library.toLowerCase().startsWith(`${id.toLowerCase()}/`));
    const assembliesOf = (isNamed: boolean): string[] =>
      libraries
        .filter(
          ([library]) => !isAmong(library, nugetPackages) && isAmong(library, nuget) === isNamed,
        )
        .flatMap(([library, { compile = {} }]) =>
          Object.keys(compile)
            .filter((file) => file.endsWith(".dll"))
            .map((dll) => locate(assets, assets.libraries[library]?.path ?? library, dll)),
        );
    return [assembliesOf(true), assembliesOf(false)];
  });
  return joinAssemblies(named, assemblies, others);
}

/** Fable takes a package's `fable/` folder in place of its assembly. */
export function isFromSourcePackage(assembly: string): boolean {
  return existsSync(join(assembly, "..", "..", "..", "fable"));
}

export function describePackages(packages: NuGetReference[]): string {
  return packages.map(({ id, version }) => `${id} ${version}`).join(", ");
}

async function restore(
  directory: string,
  added: Wanted[],
  failure: string,
  pick: (assets: Assets) => string[][],
): Promise<string[][]> {
  const packages = [...nugetPackages, ...added];
  const entry = join(directory, `assemblies-${hashOf(packages)}.entry`);
  const known = await readCached<string[][]>(entry);
  if (known?.flat().every((path) => existsSync(path))) return known;

  await mkdir(directory, { recursive: true });
  const scratch = await mkdtemp(join(directory, "restore-"));
  try {
    await writeFile(join(scratch, "references.fsproj"), restoreProject(packages));
    const isolation = ["Build", "Packages"].map((kind) => `-p:ImportDirectory${kind}Props=false`);
    // The nuget.config that applies is the one where Bindery was started, not one near its cache.
    const configuration = `-p:RestoreRootConfigDirectory=${escapeProperty(process.cwd())}`;
    const result = await runDotnet(
      ["restore", "--disable-build-servers", ...isolation, configuration],
      scratch,
    );
    if (result.failure) throw new NuGetError(`${failure}\n${causesIn(result.output)}`);
    const paths = pick(
      JSON.parse(await readFile(join(scratch, "obj", "project.assets.json"), "utf8")) as Assets,
    );
    await writeCached(entry, paths);
    return paths;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

function restoreProject(packages: Wanted[]): string {
  const downloads = packages.map(
    ({ id, version, isDownload }) =>
      `<Package${isDownload ? "Download" : "Reference"} Include="${id}" Version="[${version}]" />`,
  );
  return `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>netstandard2.0</TargetFramework>
    <DisableImplicitFrameworkReferences>true</DisableImplicitFrameworkReferences>
    <DisableImplicitFSharpCoreReference>true</DisableImplicitFSharpCoreReference>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>${downloads.join("")}</ItemGroup>
</Project>
`;
}

function escapeProperty(value: string): string {
  return value.replace(/[%;,$@"]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

/** NuGet's errors without the path of the temporary project, or else all that it said. */
function causesIn(output: string): string {
  return [...new Set(output.match(/error NU\d+:.*/g) ?? [output])].join("\n");
}

function locate({ packageFolders }: Assets, library: string, dll: string): string {
  const path = Object.keys(packageFolders)
    .map((folder) => join(folder, library, dll))
    .find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`NuGet restored ${library}, but it holds no ${dll}.`);
  return path;
}
