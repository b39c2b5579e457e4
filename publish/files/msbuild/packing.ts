// What `dotnet pack` puts in a binding's package. For each assembly of an app, Fable looks two folders
// up for `fable/*.fsproj`. If that exists, it drops the assembly and compiles the project's sources.
//
// All of this is in each binding's own files, because a run never updates the shared ones.
import { extensionsFile } from "../layout.js";
import { element } from "./xml.js";

/** Fable sets this property when it reads a project. */
export const forFable = `Condition="'$(FABLE_COMPILER)' == 'true'"`;
export const notForFable = `Condition="'$(FABLE_COMPILER)' != 'true'"`;

/** Fable drops the assembly of such a package, so another assembly cannot name its types. */
const findSourcePackages = `<SourcePackage Include="@(ResolvedCompileFileDefinitions)" Condition="Exists('%(RootDir)%(Directory)../../fable')" />`;
const asSource = `Condition="'@(SourcePackage)' != ''"`;
const asAssembly = `Condition="'@(SourcePackage)' == ''"`;

function pack(files: string[], packagePath: string, condition?: string): string {
  const attributes = [`Include="${files.join(";")}"`, `PackagePath="${packagePath}"`, condition];
  return `<TfmSpecificPackageFile ${attributes.filter(Boolean).join(" ")} />`;
}

function packTarget(dependsOn: string, items: string[]): string[] {
  return [
    "<!-- The binding ships as source only if a package that it needs does. -->",
    ...element(
      `Target Name="PackForFable" DependsOnTargets="${dependsOn}"`,
      element("ItemGroup", [findSourcePackages, ...items]),
    ),
  ];
}

/** Femto finds a project in `src/`, where Fable does not look. */
export function packWhole(id: string, generated: string[]): string[] {
  return packTarget("ResolvePackageAssets", [
    pack([`${id}.fsproj`], "src/", asAssembly),
    pack([`${id}.fsproj`, ...generated], "fable/", asSource),
  ]);
}

export function splitFiles(id: string): Record<"generated" | "forFable" | "targets", string> {
  return {
    generated: "package/Generated.fsproj",
    forFable: "package/Extensions.fsproj",
    targets: `package/${id}.targets`,
  };
}

/**
 * With an `Extensions.fs`, the assembly in `lib/` has only that, and Fable compiles it from source.
 * The generated code is a second assembly, in `buildTransitive/`, which Fable keeps.
 */
export function packSplit(id: string, generated: string[]): string[] {
  const split = splitFiles(id);
  return [
    "<!-- A project that references this one gets both assemblies. -->",
    ...element(
      `Target Name="FindGeneratedAssembly" AfterTargets="GetTargetPathWithTargetPlatformMoniker" ${notForFable}`,
      element(
        `MSBuild Projects="${split.generated}" Targets="GetTargetPath" RemoveProperties="TargetFramework"`,
        ["GeneratedAssembly", "TargetPathWithTargetPlatformMoniker"].map(
          (item) => `<Output TaskParameter="TargetOutputs" ItemName="${item}" />`,
        ),
      ),
    ),
    ...packTarget("ResolvePackageAssets;FindGeneratedAssembly", [
      pack(
        [
          split.targets,
          "@(GeneratedAssembly)",
          "@(GeneratedAssembly->'%(RootDir)%(Directory)%(Filename).xml')",
        ],
        "buildTransitive/",
      ),
      pack([extensionsFile], "fable/"),
      pack([split.forFable], "fable/", asAssembly),
      pack([`${id}.fsproj`, ...generated], "fable/", asSource),
    ]),
  ];
}

/** For the app that has the package. */
export function referenceFromPackage(id: string, [source = ""]: string[]): string[] {
  const here = "$(MSBuildThisFileDirectory)";
  return element(
    `ItemGroup Condition="'$(FABLE_COMPILER)' != 'true' or !Exists('${here}../fable/${source}')"`,
    [`<Reference Include="${here}${id}.dll" />`],
  );
}

const referenced = "%(_ProjectReferencesWithVersions.ProjectVersion)";

/** NuGet would take a reference to 1.2.0 to allow every later major too. */
export const boundedReferences = [
  "<!-- The package accepts each binding that it references up to its next major. -->",
  ...element(
    'Target Name="BoundReferences" AfterTargets="_GetProjectReferenceVersions"',
    element(
      "ItemGroup",
      element("_ProjectReferencesWithVersions", [
        `<ProjectVersion>[${referenced}, $([MSBuild]::Add($([System.String]::Copy('${referenced}').Split('.')[0]), 1)).0.0)</ProjectVersion>`,
      ]),
    ),
  ),
];
