import { fileURLToPath } from "node:url";
import type { Bench } from "./bench.js";
import { node } from "./measure.js";
import type { Usage } from "./usage.js";

const script = fileURLToPath(new URL("fetch-metadata.mjs", import.meta.url));

export const isTarball = (path: string): boolean => path.endsWith(".tgz");

/** Fetches, once each, the metadata that a run asked for. */
export function fetchMetadataOf(bench: Bench, { requests }: Usage): Promise<Usage> {
  const names = requests
    .filter((path) => !isTarball(path))
    .map((path) => decodeURIComponent(path.slice(path.lastIndexOf("/") + 1)));
  if (names.length === 0) throw new Error("The run was not seen to ask for any metadata.");
  return node(bench, [script, ...new Set(names)]);
}
