import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fableVersion } from "../../converter/verify/fable/fable-packages.js";
import { requirements } from "../../publish/files/requirements.js";
import { workspace } from "../publish/fixtures.js";
import { dotnetTest } from "../support/dotnet.js";
import { exec } from "../support/exec.js";
import { compileApp } from "../support/fable-app.js";
import { scratchDirectory } from "../support/files.js";
import { project, restoringFrom, sourcePackageFeed } from "../support/nuget.js";
import { javascript, shapesAndPainter } from "./packages.js";

const newestFableCore = "5.6.1";

/** As Bindery 0.1.0 wrote it, with that version's release scripts. Shapes has an Extensions.fs. */
async function releasedMonorepo() {
  const text = readFileSync(new URL("released-monorepo.txt", import.meta.url), "utf8");
  const files = text.split(/^==> /m).slice(1);
  const repo = await workspace(await scratchDirectory());
  await repo.git("init", "--initial-branch=main");
  await repo.commit(Object.fromEntries(files.map((file) => /(.*)\n([^]*)/.exec(file).slice(1))));
  return repo;
}

/** Packs with the monorepo's own script, all but the platform, which these bindings do not use. */
async function release(repo, feed, env = {}) {
  await repo.git("rm", "-r", ...["Es", "Dom", "Node"].map((part) => `bindings/Bindery.${part}`));
  return exec(process.execPath, [".github/bindings/release.mjs", "pack", feed], {
    cwd: repo.path,
    env: {
      ...env,
      MSBUILDDISABLENODEREUSE: "1",
      NUGET_SOURCE: feed,
      TreatWarningsAsErrors: "true",
    },
  });
}

/** Builds a fresh app with .NET, as an editor would check it, and then with Fable. */
async function appOf(program, painterVersion, env, files = javascript) {
  const app = await scratchDirectory({
    "App.fs": `module App\nopen Bindery\n${program}\n`,
    "App.fsproj": project(`<Compile Include="App.fs" />
      <PackageReference Include="Bindery.Painter" Version="${painterVersion}" />
      <PackageReference Include="Fable.Core" Version="${newestFableCore}" />`),
  });
  await exec("dotnet", ["build", app, "-warnaserror", "--disable-build-servers"], { env });
  return compileApp(join(app, "App.fsproj"), { files, env });
}

const withBindings = (proposals) => proposals.filter(({ bindings }) => bindings.length > 0);

const versionsIn = ({ packages }) =>
  Object.fromEntries(packages.map(({ name, bindingVersion }) => [name, bindingVersion]));

test("the oldest Fable that a README names is the one that the tests run", () => {
  expect(fableVersion).toBe(`${requirements.fable}.0`);
});

dotnetTest(
  "a released monorepo moves to assemblies by pull request, and an app compiles only real code",
  async () => {
    const repo = await releasedMonorepo();
    const before = await repo.git("rev-parse", "HEAD");
    const night = await repo.run(shapesAndPainter());
    expect(await repo.git("rev-parse", "HEAD")).toBe(before);
    for (const { branch } of withBindings(night.pullRequests)) await repo.merge(branch);
    const changed = await repo.lines("diff", "--name-only", before, "HEAD");
    expect(changed.filter((path) => !/^bindings\/Bindery\.\w+\//.test(path))).toEqual([]);
    expect(changed).not.toContain("bindings/Bindery.Shapes/Extensions.fs");
    expect(withBindings((await repo.plan(shapesAndPainter())).proposals)).toEqual([]);

    const { shapes, painter } = versionsIn(night);
    const feed = await scratchDirectory();
    expect(await release(repo, feed)).toContain(`Packed Bindery.Painter ${painter}`);
    const env = await restoringFrom(feed);
    const { program, assemblies, packageSources, warnings } = await appOf(
      `printfn "%s" (Painter.Exports.paint (Shapes.Extra.double (Shapes.Extra.unitCircle ())))`,
      painter,
      env,
    );
    expect(await program.run()).toBe("painted 2\n");
    expect({ assemblies, packageSources, warnings }).toEqual({
      assemblies: ["Bindery.Painter.dll", "Bindery.Shapes.dll"],
      packageSources: ["Bindery.Shapes/Extensions.fs"],
      warnings: [],
    });

    const path = (file) => join(env.RestorePackagesPath, file);
    const read = (file) => readFileSync(path(file), "utf8");
    expect(existsSync(path(`bindery.painter/${painter}/fable`))).toBe(false);
    expect(read(`bindery.painter/${painter}/src/Bindery.Painter.fsproj`)).toContain(
      '<NpmPackage Name="painter"',
    );
    expect(read(`bindery.shapes/${shapes}/fable/Extensions.fsproj`)).toContain(
      '<NpmPackage Name="shapes"',
    );
    expect(read(`bindery.shapes/${shapes}/buildTransitive/Bindery.Shapes.xml`)).toContain(
      "A round shape.",
    );
    expect(read(`bindery.painter/${painter}/bindery.painter.nuspec`)).toContain(
      `<dependency id="Bindery.Shapes" version="[${shapes}, ${parseInt(shapes) + 1}.0.0)"`,
    );
  },
);

if (import.meta.env.MODE === "slow")
  dotnetTest(
    "a binding that needs a source package is one too, as are its dependents",
    async () => {
      const env = await sourcePackageFeed();

      const nuget = { id: "Acme.Units", version: "1.0.0" };
      const target = { name: "Acme.Units.Length", arity: 0, nuget };
      const bindings = shapesAndPainter({
        overrides: { map: [{ path: "Circle.radius", target }] },
      });
      const repo = await workspace();
      await repo.publish(bindings);
      await repo.commit({
        "bindings/Bindery.Shapes/Extensions.fs":
          "module Bindery.Shapes.Extra\nlet radius (shape: Circle) = unbox<float> shape.radius\n",
      });
      await repo.publish(bindings);
      await release(repo, env.RestoreAdditionalProjectSources, env);
      const { program, assemblies, packageSources } = await appOf(
        `let shape = Shapes.Exports.circle 3.0
printfn "%s %g" (Painter.Exports.paint shape) (Shapes.Extra.radius shape)`,
        "1.0.0",
        env,
      );
      expect(await program.run()).toBe("painted 3 3\n");
      expect([assemblies, packageSources.sort()]).toEqual([
        [],
        [
          "Acme.Units/Units.fs",
          "Bindery.Painter/Bindery.Painter.fs",
          "Bindery.Shapes/Bindery.Shapes.fs",
          "Bindery.Shapes/Extensions.fs",
        ],
      ]);
    },
  );
