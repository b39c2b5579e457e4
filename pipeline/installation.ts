import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The manifests that ship with Bindery. Found by name, as `dist/` is one folder deeper. */
export const bundledManifests = dirname(
  createRequire(import.meta.url).resolve("fable-bindery/manifest.schema.json"),
);

export const { version, dependencies } = JSON.parse(
  readFileSync(join(bundledManifests, "..", "package.json"), "utf8"),
) as { version: string; dependencies: Record<string, string> };
