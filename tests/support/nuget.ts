import { exec } from "./exec.js";
import { scratchDirectory } from "./files.js";

/** Restores from the feed as well as from the usual sources, into a folder of the test's own. */
export async function restoringFrom(feed) {
  const locals = await exec("dotnet", ["nuget", "locals", "global-packages", "--list"]);
  return {
    MSBUILDDISABLENODEREUSE: "1",
    RestoreAdditionalProjectSources: feed,
    RestoreFallbackFolders: locals.replace(/^.*?: /, "").trim(),
    RestorePackagesPath: await scratchDirectory(),
  };
}

export const project = (items, properties = "") => `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>netstandard2.0</TargetFramework>
    <DisableImplicitFSharpCoreReference>true</DisableImplicitFSharpCoreReference>${properties}
  </PropertyGroup>
  <ItemGroup>${items}</ItemGroup>
</Project>`;

/**
 * The environment for a feed with Acme.Units 1.0.0. That is packed with its sources, as is
 * Fable.React.Types, which the Feliz preset names.
 */
export async function sourcePackageFeed() {
  const feed = await scratchDirectory();
  const library = await scratchDirectory({
    "Acme.Units.fsproj": project(`<Compile Include="Units.fs" />
      <PackageReference Include="FSharp.Core" Version="8.0.100" />
      <None Include="Acme.Units.fsproj;Units.fs" Pack="true" PackagePath="fable/" />`),
    "Units.fs": "namespace Acme.Units\ntype Length = interface end\n",
  });
  await exec("dotnet", ["pack", library, "--disable-build-servers", "--output", feed]);
  return restoringFrom(feed);
}
