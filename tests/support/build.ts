// The tests run JavaScript that tsc emitted, as users do. No process or thread has to transpile,
// and the converter has the hash of an installed one, so they all share one converted platform.
import { readdir, readFile, rm } from "node:fs/promises";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vitest/config";
import type { TestProject } from "vitest/node";
import { hashOf, readCached, writeCached } from "../../common/cache/cache.js";
import tsconfig from "../../tsconfig.json" with { type: "json" };
import { exec } from "./exec.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const output = join(root, ".test-build");

/** Points the tests' imports of source files at the build. */
export const importFromBuild: Plugin = {
  name: "import-from-build",
  enforce: "pre",
  resolveId(specifier, importer) {
    const isTest = importer !== undefined && relative(root, importer).startsWith(`tests${sep}`);
    // This file itself runs before there is a build.
    if (!isTest || !specifier.startsWith(".") || importer.endsWith("/support/build.ts")) return;
    const path = relative(root, resolve(dirname(importer), specifier));
    const isSource = tsconfig.include.includes(path.replace(/\.js$/, ".ts").split(sep)[0]);
    if (isSource && path.endsWith(".js")) return join(output, path);
  },
};

export async function setup(project: TestProject) {
  project.onTestsRerun(build);
  await build();
}

async function build() {
  const stamp = join(output, "sources.json");
  const hash = await hashSources();
  if ((await readCached(stamp)) === hash) return;
  await rm(output, { recursive: true, force: true });
  const flags = ["--noCheck", "--declaration", "false", "--outDir", output];
  await exec(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], { cwd: root });
  await writeCached(stamp, hash);
}

async function hashSources() {
  const paths = ["tsconfig.json", "package-lock.json"];
  for (const name of tsconfig.include) {
    const inside = name.endsWith(".ts") ? [""] : await readdir(root + name, { recursive: true });
    paths.push(...inside.map((path) => join(name, path)));
  }
  const sources = paths.filter((path) => /\.(c?ts|json)$/.test(path)).sort();
  return hashOf([sources, await Promise.all(sources.map((path) => readFile(root + path, "utf8")))]);
}
