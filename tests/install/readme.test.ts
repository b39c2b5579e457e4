import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { builtFile, checkout } from "../support/bindery.js";
import { dotnetTest } from "../support/dotnet.js";
import { exec } from "../support/exec.js";
import { compileApp } from "../support/fable-app.js";
import { scratchDirectory } from "../support/files.js";

dotnetTest("the README leads from an empty folder to a running call", async () => {
  const readme = readFileSync(join(checkout, "README.md"), "utf8");
  const lines = /## In your own app[^]*?```sh\n([^]*?)\n```/.exec(readme)[1].split("\n");
  const [, printed] = /^dotnet tool install fable .*# prints (.*)/.exec(lines.pop());
  // In place of `npm link`.
  const bin = await scratchDirectory({
    bindery: `#!/bin/sh\nexec "${process.execPath}" "${builtFile("cli/bindery.ts")}" "$@"\n`,
  });
  chmodSync(join(bin, "bindery"), 0o755);
  const cwd = await scratchDirectory();
  const env = { PATH: bin + delimiter + process.env.PATH, MSBUILDDISABLENODEREUSE: "1" };
  const output = await exec("sh", ["-e", "-c", lines.join("\n")], { cwd, env });
  expect(output).toMatch(/new +semver@7\S+ +Bindery.Semver\n\nAdded the import to App.fsproj/);

  const { program, packageSources } = await compileApp(join(cwd, "App.fsproj"), { env });
  expect(packageSources).toEqual([]);
  const run = ["--input-type=module", "--eval", program.javascript];
  expect(await exec(process.execPath, run, { cwd })).toBe(`${printed}\n`);
});
