// @module-tag integration
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "vitest";
import { readWorkflow, runWorkflow } from "../night/actions.js";
import { dotnetTest } from "../support/dotnet.js";
import { exec } from "../support/exec.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { candidate, workspace } from "./fixtures.js";

const quiet = ["--nologo", "--disable-build-servers"];

dotnetTest(
  "a binding packs with what Fable and Femto need, its text intact and its tests apart",
  async () => {
    const description = `$(MSBuildProjectName) @(Compile) %(Identity) %41; <b> & "é" 'a\\b' *?`;
    const chalk = candidate("Chalk", {
      name: "@scope/chalk",
      api: { run: "unit -> Bindery.Es.Exports" },
      description: `${description}\0\uD800`,
      license: "(MIT OR CC0-1.0)",
    });
    const repo = await workspace();
    await repo.publish([chalk]);
    await repo.commit({
      "bindings/Bindery.Chalk/Extensions.fs":
        "module Bindery.Chalk.Extra\n/// By a person.\nlet inline go (it: Exports) = it.run ()\n",
      "bindings/Bindery.Chalk/tests/a.fs": "module First\nlet go it = Bindery.Chalk.Extra.go it\n",
      "bindings/Bindery.Chalk/tests/B.fs": "module Second\nlet go it = First.go it\n",
    });
    const project = join(repo.path, "bindings/Bindery.Chalk");
    expect(await exec("dotnet", ["msbuild", "-getItem:Compile", project])).toContain(
      "Extensions.fs",
    );
    await repo.publish([chalk]);

    // The monorepo's own workflows, with warnings as errors.
    await repo.git("rm", "-r", "bindings/Bindery.Dom", "bindings/Bindery.Node");
    await repo.commit({ "bindings/Directory.Build.rsp": "-warnaserror\n" });
    await repo.commit({
      "bindings/Bindery.Chalk/tests/c.fs": "module Third\nlet go = Second.go\n",
    });
    const feed = await scratchDirectory();
    const context = {
      github: { ref_name: "main", event: { repository: { default_branch: "main" } } },
      secrets: { NUGET_API_KEY: "unused by a folder" },
      vars: { NUGET_SOURCE: feed },
    };
    const env = { MSBUILDDISABLENODEREUSE: "1" };
    const logOf = async (name) => {
      const workflow = await readWorkflow(name, repo.path);
      const jobs = await runWorkflow(workflow, { context, env, cwd: repo.path });
      const log = jobs.map((job) => job.log).join("");
      const failed = jobs.filter(({ result }) => result !== "success");
      expect(failed, log).toEqual([]);
      return log;
    };
    expect(await logOf("bindings-build.yml")).toMatch(
      /Tests\.dll[^]*\nBuilt Bindery.Chalk 1.0.1\n$/,
    );
    expect(await logOf("bindings-release.yml")).toContain(
      "Pushed Bindery.Es 1.0.0\nPushed Bindery.Chalk 1.0.1\n",
    );
    expect(await logOf("bindings-release.yml")).toMatch(/^Packed nothing\n/);
    expect(await repo.git("status", "--porcelain")).toBe("");

    // Restoring from the feed is how a user's machine unpacks it.
    const assets = JSON.parse(await readFile(join(project, "obj/project.assets.json"), "utf8"));
    const user = await scratchDirectory();
    await writeFiles(user, {
      "App.fsproj": `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup>
        <TargetFramework>netstandard2.0</TargetFramework>
        <DisableImplicitFSharpCoreReference>true</DisableImplicitFSharpCoreReference>
        <RestoreSources>${feed}</RestoreSources>
        <RestoreFallbackFolders>${Object.keys(assets.packageFolders).join(";")}</RestoreFallbackFolders>
        <RestorePackagesPath>packages</RestorePackagesPath>
      </PropertyGroup>
      <ItemGroup>
        <Compile Include="App.fs" />
        <PackageReference Include="Bindery.Chalk" Version="1.0.1" />
      </ItemGroup>
    </Project>`,
      "App.fs": "module App\nlet text chalk = (Bindery.Chalk.Extra.go chalk).run ()\n",
    });
    await exec("dotnet", ["build", user, ...quiet]);

    const unpacked = join(user, "packages/bindery.chalk/1.0.1");
    const read = (file: string) => readFile(join(unpacked, file), "utf8");
    expect((await readdir(join(unpacked, "fable"))).sort()).toEqual([
      "Extensions.fs",
      "Extensions.fsproj",
    ]);
    expect(await read("fable/Extensions.fsproj")).toContain(
      '<NpmPackage Name="@scope/chalk" Version="gte 3.0.0 lt 4.0.0" ResolutionStrategy="Max" />',
    );
    expect(await read("lib/netstandard2.0/Bindery.Chalk.Extensions.xml")).toContain("By a person.");
    const nuspec = await read("bindery.chalk.nuspec");
    expect(nuspec).toContain(description.replace("<b> &", "&lt;b&gt; &amp;"));
    expect(nuspec).toContain('<license type="expression">MIT OR CC0-1.0</license>');
    expect(nuspec).toContain('<dependency id="Bindery.Es" version="[1.0.0, 2.0.0)"');
    expect(nuspec).toContain('<dependency id="FSharp.Core" version="8.0.100"');
  },
);
