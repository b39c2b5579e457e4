import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { builtFile } from "../support/bindery.js";
import { dotnetTest } from "../support/dotnet.js";
import { exec } from "../support/exec.js";
import { compileApp } from "../support/fable-app.js";
import { sourcePackageFeed } from "../support/nuget.js";
import { appWith, dependingOn, installed, painter, project, shapes } from "./app.js";

const slowTest = import.meta.env.MODE === "slow" ? dotnetTest : () => undefined;
const plain = installed("plain", "3.0.0", { "index.js": "export default 1;" });
const props = ".bindery/bindings.props";
const program = `module App
open Bindery
printfn "%s" (Painter.Exports.paint (Shapes.Exports.circle 2.0))
`;

dotnetTest("an app gets its packages, keeps them, and follows an upgrade", async () => {
  const app = await appWith({
    ...dependingOn("painter", "plain", "shapes"),
    ...{ ...shapes(), ...painter, ...plain },
    "manifests/app.yaml": "packages:\n  - { name: painter, rename: { paint: draw } }\n",
    "manifests/service.yaml": "apiVersion: v1\nkind: Service\n",
  });
  const first = await app.install();
  expect([first.code, first.stdout], first.stderr).toEqual([
    0,
    `new  painter@2.0.0  Bindery.Painter
new  shapes@1.0.0   Bindery.Shapes

plain@3.0.0 is not bound.
  It has no typings. If @types/plain exists, install that: npm install --save-dev @types/plain

Added the import to App.fsproj.
F# can call 2 packages.
`,
  ]);
  expect(first.stderr).toMatch(/compiled +shapes@1.0.0/);
  const [ofPainter, ofShapes] = app.folders().map((name) => `.bindery/lib/${name}`);
  expect(app.read(`${ofShapes}/Bindery.Shapes.xml`)).toContain("A round shape.");
  expect(app.read(`${ofPainter}/Bindery.Painter.fs`)).toMatch(/draw\(shape: \S*Shapes.Circle\)/);
  const wired = app.read("App.fsproj");
  const modified = () => statSync(join(app.cwd, "App.fsproj")).mtimeMs;
  const wiredAt = modified();

  const again = await app.install();
  expect([again.stderr, modified()]).toEqual(["", wiredAt]);
  expect(again.stdout).toMatch(/\nUp to date, with 2 packages.\n$/);

  // As after `npm ci`: other files with the same content.
  rmSync(join(app.cwd, "node_modules/shapes"), { recursive: true });
  await app.write(shapes());
  const rewritten = await app.install();
  expect(rewritten.stdout).toContain("Up to date");
  expect(rewritten.stderr).not.toContain("compiled");

  const before = app.read(props);
  // As after `npm ci --omit=dev`.
  rmSync(join(app.cwd, "node_modules/@types"), { recursive: true });
  const untyped = await app.install();
  expect([untyped.code, app.read(props)]).toEqual([1, before]);
  expect(untyped.stderr).toMatch(/painter@2.0.0: It has no typings[^]*keeps the bindings/);
  await app.write(painter);

  await app.write(installed("shapes", "1.0.1", { "index.d.ts": "export {};" }));
  const broken = await app.install();
  expect([broken.code, app.read(props)]).toEqual([1, before]);
  expect(broken.stderr).toMatch(
    /shapes@1.0.1: .*nothing to bind[^]*keeps the bindings that it had/,
  );

  await app.write({ ...shapes("2.0.0", "size"), ...dependingOn("shapes") });
  const { stdout } = await app.install();
  expect(stdout).toMatch(/^removed +painter@2.0.0 .*\nupdated +shapes@2.0.0 /);
  expect(stdout).toContain("Breaking: Bindery.Shapes, for shapes 1.0.0 → 2.0.0.");
  expect(app.read(/The full report is (.*)\.\n/.exec(stdout)[1])).toContain("radius");
  expect(app.folders()).toEqual([expect.stringMatching(/^Bindery.Shapes-/)]);
  expect(app.read("App.fsproj")).toBe(wired);
  expect(modified(), "Fable would keep the old references").toBeGreaterThan(wiredAt);
});

slowTest("an interrupted upgrade leaves the app building, also with central versions", async () => {
  const app = await appWith({
    ...{ ...dependingOn("painter", "shapes"), ...shapes(), ...painter },
    "App.fs": `${program}let radius (shape: Shapes.Circle) = shape.radius\n`,
    "Directory.Packages.props": `<Project>
      <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
    </Project>`,
    "App.fsproj": project.replace(
      "<Compile",
      '<PackageReference Include="FSharp.Core" VersionOverride="8.0.100" /><Compile',
    ),
  });
  expect((await app.install()).code).toBe(0);
  await app.write(shapes("2.0.0", `size${Date.now()}`));
  const child = spawn(process.execPath, [builtFile("cli/bindery.ts"), "install"], { cwd: app.cwd });
  child.stderr.on("data", (text) => /compiled +shapes/.test(text) && child.kill("SIGINT"));
  expect(await once(child, "exit")).toEqual([130, null]);
  await exec("dotnet", ["build", "-warnaserror", "--disable-build-servers"], { cwd: app.cwd });
  expect((await app.install()).stdout).toContain("Breaking: Bindery.Shapes");
});

slowTest(
  "a binding that needs a source package is source for Fable, and for it alone",
  async () => {
    const env = await sourcePackageFeed();
    const files = { ...shapes(), ...painter };
    const manifest = `packages:
  - name: shapes
    map: { Circle.radius: { type: Acme.Units.Length, nuget: Acme.Units@1.0.0 } }`;
    const app = await appWith(
      { ...dependingOn("painter", "shapes"), ...files, "App.fs": program, "my.yaml": manifest },
      env,
    );
    const { code, stderr } = await app.install("--manifest", "my.yaml");
    expect(code, stderr).toBe(0);
    await exec("dotnet", ["build", "--disable-build-servers"], { cwd: app.cwd, env });
    const compiled = await compileApp(join(app.cwd, "App.fsproj"), { files, env });
    expect([compiled.assemblies, compiled.packageSources]).toEqual([[], ["Acme.Units/Units.fs"]]);
    expect(await compiled.program.run()).toBe('painted {"radius":2}\n');
  },
);
