import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { hashOf, readCached, writeCached } from "./cache.js";
import { runDotnet } from "./dotnet-sdk.js";

/** What a generated project references, and where each package keeps its assembly. */
export const nugetPackages = [
  { id: "NETStandard.Library", version: "2.0.3", dll: "build/netstandard2.0/ref/netstandard.dll" },
  { id: "FSharp.Core", version: "8.0.100", dll: "lib/netstandard2.0/FSharp.Core.dll" },
  { id: "Fable.Core", version: "5.4.0", dll: "lib/netstandard2.0/Fable.Core.dll" },
];

const downloads = nugetPackages
  .map(({ id, version }) => `<PackageReference Include="${id}" Version="[${version}]" />`)
  .join("");

const restoreProject = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>netstandard2.0</TargetFramework>
    <DisableImplicitFrameworkReferences>true</DisableImplicitFrameworkReferences>
    <DisableImplicitFSharpCoreReference>true</DisableImplicitFSharpCoreReference>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>${downloads}</ItemGroup>
</Project>
`;

/** The paths of the reference assemblies. NuGet runs only when they are not on disk. */
export async function restoreReferences(directory: string): Promise<string[]> {
  const entry = join(directory, `references-${hashOf(nugetPackages)}.json`);
  const known = await readCached<string[]>(entry);
  if (known?.every((path) => existsSync(path))) return known;

  await mkdir(directory, { recursive: true });
  const scratch = await mkdtemp(join(directory, "restore-"));
  try {
    const paths = await restoreIn(scratch);
    await writeCached(entry, paths);
    return paths;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

async function restoreIn(directory: string): Promise<string[]> {
  await writeFile(join(directory, "references.fsproj"), restoreProject);
  const isolation = ["Build", "Packages"].map((kind) => `-p:ImportDirectory${kind}Props=false`);
  const { failure, output } = await runDotnet(
    ["restore", "--disable-build-servers", ...isolation],
    directory,
  );
  if (failure) {
    throw new Error(
      `NuGet could not restore Fable.Core. Use --verify fable to do without it.\n${output}`,
    );
  }
  const assets = await readFile(join(directory, "obj", "project.assets.json"), "utf8");
  const folders = Object.keys((JSON.parse(assets) as { packageFolders: object }).packageFolders);
  return nugetPackages.map(({ id, version, dll }) => {
    const candidates = folders.map((folder) => join(folder, id.toLowerCase(), version, dll));
    const path = candidates.find((candidate) => existsSync(candidate));
    if (!path) throw new Error(`NuGet restored ${id} ${version}, but it holds no ${dll}.`);
    return path;
  });
}
