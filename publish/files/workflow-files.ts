import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { TextFile } from "./folder.js";
import { isTextList } from "./versioned-json.js";

const scripts = ".github/bindings";
const workflows = [
  ".github/workflows/bindings-build.yml",
  ".github/workflows/bindings-catch-up.yml",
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

/** A fork of Bindery has the workflows already, and gets their updates with the rest of the code. */
export function isFork(tree: ReadonlyMap<string, unknown>): boolean {
  return tree.has("cli/bindery.ts");
}

/** The files as Bindery wrote them, from which a later update tells people's edits. */
export function shippedRecord(files: TextFile[]): TextFile {
  const lines = Object.fromEntries(files.map(({ path, text }) => [path, text.split("\n")]));
  return { path: `${scripts}/shipped.json`, text: `${JSON.stringify(lines, null, 1)}\n` };
}

/** The texts by path. Empty if the record is damaged. */
export function parseShippedRecord(text: string): Map<string, string> {
  try {
    const entries = Object.entries(JSON.parse(text) as object);
    return new Map(
      entries.flatMap(([path, lines]) =>
        isShippedPath(path) && isTextList(lines) ? [[path, lines.join("\n")]] : [],
      ),
    );
  } catch {
    return new Map();
  }
}

function isShippedPath(path: string): boolean {
  return /^\.github\/(bindings\/[\w-]+\.mjs|workflows\/bindings-[\w-]+\.yml)$/.test(path);
}

/** Workflows go here when the token may not push workflows, as `GITHUB_TOKEN` never may. */
export const pendingFolder = ".github/pending-workflows/";
export const workflowsFolder = ".github/workflows/";

export function pendingPath(path: string): string {
  return path.replace(workflowsFolder, pendingFolder);
}
