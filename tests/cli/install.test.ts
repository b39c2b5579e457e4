// @module-tag integration
import { cp, symlink } from "node:fs/promises";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { checkout, withSharedCache } from "../support/bindery.js";
import { exec } from "../support/exec.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { startRegistry } from "../support/registry.js";
import { greeter, manifestOf } from "./packages.js";

const registry = await startRegistry();
afterAll(() => registry.stop());
await registry.publish(greeter);

/** The checkout as a clone would have it, with changes that are not committed yet. */
async function copyOfCheckout() {
  const copy = await scratchDirectory();
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const path of (await exec("git", listing, { cwd: checkout })).split("\0")) {
    if (path !== "" && existsSync(checkout + path)) await cp(checkout + path, join(copy, path));
  }
  return copy;
}

async function installAndRun(spec: string) {
  const cwd = await scratchDirectory({
    "package.json": "{}",
    "manifests/packages.yaml": manifestOf("greeter"),
  });
  await exec("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", spec], { cwd });
  const env = withSharedCache(registry.env);
  const stdout = await exec("npm", ["exec", "--no", "--", "bindery", "run", "--verify", "none"], {
    cwd,
    env,
  });
  expect(stdout).toContain("1 package: 1 new.");
  const branches = await exec("git", ["branch"], { cwd: join(cwd, "bindings-repo") });
  expect(branches).toContain("bindery/Bindery.Greeter");
  return cwd;
}

async function packedFile() {
  const cwd = await copyOfCheckout();
  await symlink(join(checkout, "node_modules"), join(cwd, "node_modules"), "junction");
  const output = await exec("npm", ["pack", "--silent"], { cwd });
  return join(cwd, output.trim().split("\n").at(-1));
}

async function gitUrl() {
  const cwd = await copyOfCheckout();
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  await exec("git", ["init", "--quiet"], { cwd });
  await exec("git", ["add", "."], { cwd });
  await exec("git", [...identity, "commit", "--quiet", "--message", "Copy the checkout"], { cwd });
  return `git+${pathToFileURL(cwd).href}`;
}

// For a git URL npm packs the same file, after it has installed every tool and built twice.
const [source, prepare] =
  import.meta.env.MODE === "slow" ? ["a git URL", gitUrl] : ["a packed file", packedFile];

test(`installed from ${source}, the command runs and the library loads`, async () => {
  const installed = await installAndRun(await prepare());

  const program = `import { convertToFile, loadTypings } from "fable-bindery";
    const { text, error } = await convertToFile(await loadTypings("greeter"), "fable");
    console.log(error ?? text);`;
  await writeFiles(installed, { "program.mjs": program });
  const output = await exec(process.execPath, ["program.mjs"], {
    cwd: installed,
    env: registry.env,
  });
  expect(output).toContain("Bindery.Greeter");
  expect(existsSync(join(installed, "node_modules/fable-bindery/dist/scripts"))).toBe(false);
  const cache = await scratchDirectory({ "one.d.ts": "export declare const one: number;" });
  const command = join(installed, "node_modules/fable-bindery/dist/cli/bindery.js");
  const options = { cwd: cache, env: { BINDERY_CACHE_DIR: cache } };
  expect(await exec(process.execPath, [command, "convert", "one.d.ts"], options)).toContain("one");
  expect(existsSync(join(cache, "code")), "the build's bytecode was not used").toBe(false);

  for (const tool of ["esbuild", "preact", "@codemirror"])
    expect(existsSync(join(installed, "node_modules", tool)), tool).toBe(false);
  await exec(process.execPath, [command, "site"], { cwd: installed });
  expect(existsSync(join(installed, "bindings-site/index.html"))).toBe(true);
});
