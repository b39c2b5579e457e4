// @module-tag integration
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import { createVerifier } from "../../converter/verify/verify.js";
import { loadManifest } from "../../manifests/load-manifest.js";
import { bind, typingsOf } from "../converter/typings.js";
import { dotnetTest, hasDotnet } from "../support/dotnet.js";
import { exec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";

const cache = await scratchDirectory();
const fable = await createVerifier("fable", cache);
const dotnet = hasDotnet ? await createVerifier("dotnet", cache) : undefined;
afterAll(() => Promise.all([fable.close(), dotnet?.close()]));
afterEach(() => vi.unstubAllEnvs());

async function overridesOf(lines: string) {
  const folder = await scratchDirectory({ "m.yaml": `packages:\n  - name: any\n    ${lines}\n` });
  return (await loadManifest(folder)).packages[0].overrides;
}

async function complaints(verifier, project, others = []) {
  const { errors, warnings } = await verifier.verify(project, others);
  return [...errors, ...warnings].map(formatDiagnostic);
}

/** A project of its own, which has a binding's NuGet packages only through its reference. */
const caller = ({ id }, text) => ({
  id: "Caller",
  references: [id],
  files: [{ name: "Caller.fs", text: `module Caller\nopen ${id}\n${text}\n`, spans: [] }],
});

test("each type of the Fable.Browser preset is in the DOM, and in Fable's assemblies", async () => {
  const overrides = await overridesOf("presets: [fable-browser]");
  const uses = overrides.map.map(({ path, target }) => ({
    name: path.replace("Dom:", ""),
    args: target.arity > 0 ? "<Node>" : "",
    target,
  }));
  const binding = bind(
    typingsOf({
      page: `${uses.map(({ name, args }) => `export declare const a${name}: ${name}${args};`).join("\n")}
             export interface Tagged extends Blob { tag: string }
             export declare function upload(data: Blob, into: HTMLElement | null): void;
             declare global { interface Window { answer: number } }`,
    }),
    { overrides },
  );
  expect(binding.overrides.mappedTypes).toEqual(uses.map(({ target }) => target.name));
  expect(binding.nuget).toContainEqual({ id: "Fable.Browser.Dom", version: "2.18.0" });
  const nulls = uses
    .filter(({ target }) => target.nullable)
    .map(({ name, args, target }) => `let no${name}: ${target.name}${args && "<obj>"} = null`);
  const program = caller(
    binding,
    `${nulls.join("\n")}
let send (tagged: Tagged) (div: Browser.Types.HTMLDivElement) = Exports.upload (tagged, div)
let answer () = Browser.Dom.window.answer`,
  );
  // Neither needs NuGet for these.
  vi.stubEnv("RestoreSources", await scratchDirectory());
  for (const verifier of dotnet ? [fable, dotnet] : [fable])
    expect(await complaints(verifier, program, [binding])).toEqual([]);
});

const views = typingsOf({
  views: `import { ReactElement, ReactNode, Ref } from "react";
          export declare function card(child: ReactNode, ref: Ref<string>): ReactElement;`,
  react: `export interface ReactElement<P = unknown> { props: P }
          export type ReactNode = ReactElement | string | null;
          export interface Ref<T> { current: T }`,
});
const acme = (version) => `map:
      react:ReactElement: { type: Acme.Ui.Element, nuget: Acme.Ui@${version} }
      react:Ref: { type: Acme.Ui.Ref<_>, nuget: Acme.Ui@${version} }`;

test("the Feliz preset gives React's elements the type that Feliz abbreviates", async () => {
  const { mappings, nuget } = bind(views, { overrides: await overridesOf("presets: [feliz]") });
  expect(mappings.find(({ path }) => path !== "Module").fsharp).toMatch(
    /child: Fable.React.ReactElement .* -> Fable.React.ReactElement$/,
  );
  expect(nuget).toEqual([{ id: "Fable.React.Types", version: "18.3.0" }]);
});

dotnetTest("both compilers get a mapped type's package from NuGet, or say why not", async () => {
  const library = await scratchDirectory({
    "Acme.Ui.fsproj": `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup>
        <TargetFramework>netstandard2.0</TargetFramework>
        <DisableImplicitFSharpCoreReference>true</DisableImplicitFSharpCoreReference>
      </PropertyGroup>
      <ItemGroup>
        <Compile Include="Ui.fs" />
        <PackageReference Include="FSharp.Core" Version="8.0.100" />
      </ItemGroup>
    </Project>`,
    "Ui.fs":
      "namespace Acme.Ui\ntype Element = abstract tag: string\ntype Ref<'T> = abstract current: 'T\n",
  });
  const feed = join(library, "feed");
  await exec("dotnet", ["pack", "--disable-build-servers", "--output", feed], { cwd: library });
  // The user's own packages are read, and the test's is kept out of them.
  const locals = await exec("dotnet", ["nuget", "locals", "global-packages", "--list"]);
  vi.stubEnv("RestoreFallbackFolders", locals.replace(/^.*?: /, "").trim());
  vi.stubEnv("RestorePackagesPath", join(library, "packages"));
  vi.stubEnv("RestoreSources", feed);

  const binding = bind(views, { overrides: await overridesOf(acme("1.0.0")) });
  const program = caller(
    binding,
    `let tag (ref: Acme.Ui.Ref<string>) = Exports.card("text", ref).tag`,
  );
  for (const verifier of [dotnet, fable])
    expect(await complaints(verifier, program, [binding])).toEqual([]);

  const [error] = await complaints(
    dotnet,
    bind(views, { overrides: await overridesOf(acme("9.0.0")) }),
  );
  expect(error).toMatch(/^error NUGET: NuGet could not restore Acme.Ui 9.0.0\. .*\nerror NU1102/);
});

test("without the SDK, Fable says which package it cannot get", async () => {
  vi.stubEnv("PATH", await scratchDirectory());
  const binding = bind(views, { overrides: await overridesOf(acme("2.0.0")) });
  expect(await complaints(fable, binding)).toEqual([
    expect.stringContaining("cannot get Acme.Ui 2.0.0 from NuGet by itself. Install the .NET SDK"),
  ]);
});
