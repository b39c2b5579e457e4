import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/**
 * The manifests that ship with Bindery. They are found through the package's name, because a
 * relative path would differ between the sources and `dist/`.
 */
export const bundledManifests = dirname(
  createRequire(import.meta.url).resolve("fable-bindery/manifest.schema.json"),
);

export const { version, dependencies } = JSON.parse(
  readFileSync(join(bundledManifests, "..", "package.json"), "utf8"),
) as { version: string; dependencies: Record<string, string> };
