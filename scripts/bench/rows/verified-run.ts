import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PackageResult } from "../../../pipeline/run/run-result.js";
import { type Bench, note } from "../bench.js";
import { at, bySize } from "../binding-sizes.js";
import { published, runFirstNight } from "../corpus.js";
import { failures, type Figure, timeRatio } from "../figure.js";
import { dotnet } from "../measure.js";

const onlyThisProject = ["--no-restore", "--no-dependencies", "--no-incremental"];

export async function verifiedRun(bench: Bench): Promise<Figure[]> {
  const night = await runFirstNight(bench, "dotnet");
  const { repo, result } = night;
  const projectOf = ({ id }: PackageResult): string => join(repo, "bindings", id, `${id}.fsproj`);

  note(`It took ${Math.round(night.seconds)} s. Building the monorepo with dotnet.`);
  await dotnet(repo, "new", "sln");
  await dotnet(repo, "sln", "add", ...[...result.platform, ...published(result)].map(projectOf));
  const seconds = await dotnet(repo, "build");

  const compiling = (what: string, { id, timings }: PackageResult): Figure => ({
    what,
    value: timings.verify ?? NaN,
    unit: "s",
    from: id,
  });
  const times = published(result)
    .map((binding) => compiling("  among the slowest", binding))
    .sort((a, b) => a.value - b.value);
  // Alone, because in the whole build a project's time includes waiting for a core.
  const rebuilding = async (what: string, binding: PackageResult): Promise<Figure> => ({
    what,
    value: await dotnet(repo, "build", projectOf(binding), ...onlyThisProject),
    unit: "s",
    from: binding.id,
  });
  const sizes = bySize(night);
  const building = async (what: string, binding?: PackageResult): Promise<Figure> => ({
    what,
    value: await buildUser(bench, binding && { id: binding.id, project: projectOf(binding) }),
    unit: "s",
    from: binding?.id,
  });
  return [
    timeRatio("the verified run, against dotnet build", night, { seconds }, 1),
    failures(result),
    { ...at(times, 0.5), what: "in that run, compiling the median binding" },
    { ...at(times, 0.9), what: "  a tenth of the way from the slowest" },
    ...times.slice(-4),
    ...result.platform.map((part) => compiling("  of the platform", part)),
    await rebuilding("dotnet build of the median binding by size", at(sizes, 0.5)),
    await rebuilding("  a tenth of the way from the largest", at(sizes, 0.9)),
    await building("building a project that uses no binding"),
    await building("  the median one by size", at(sizes, 0.5)),
    await building("  the largest", at(sizes, 1)),
  ];
}

/** The binding is already built, as it is for somebody who has it from NuGet. */
async function buildUser(bench: Bench, binding?: { id: string; project: string }): Promise<number> {
  const folder = bench.folder("user");
  const reference = binding ? `<ProjectReference Include="${binding.project}" />` : "";
  const project = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>netstandard2.0</TargetFramework></PropertyGroup>
  <ItemGroup><Compile Include="User.fs" />${reference}</ItemGroup>
</Project>
`;
  writeFileSync(join(folder, "User.fsproj"), project);
  writeFileSync(join(folder, "User.fs"), `module User\nopen ${binding?.id ?? "System"}\n`);
  await dotnet(folder, "restore");
  return dotnet(folder, "build", "--no-restore", "--no-dependencies");
}
