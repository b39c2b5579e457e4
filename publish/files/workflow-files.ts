import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { TextFile } from "./folder.js";

const scripts = ".github/bindings";
const workflows = [
  ".github/workflows/bindings-build.yml",
  ".github/workflows/bindings-release.yml",
  ".github/workflows/bindings-site.yml",
];

/**
 * A monorepo's workflows and their scripts, copied from Bindery's own `.github/`. They are kept
 * there because a fork that is its own monorepo needs them already: `GITHUB_TOKEN` cannot push a
 * workflow.
 */
export function workflowFiles(): TextFile[] {
  // Found through the package's name, because a relative path would differ in `dist/`.
  const schema = createRequire(import.meta.url).resolve("fable-bindery/manifest.schema.json");
  const root = join(schema, "..", "..");
  const names = readdirSync(join(root, scripts)).filter((name) => name.endsWith(".mjs"));
  return [...workflows, ...names.sort().map((name) => `${scripts}/${name}`)].map((path) => ({
    path,
    text: readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n"),
  }));
}
