// An app's `manifests` folder may be another tool's, such as that of Kubernetes.
import { existsSync, readFileSync, statSync } from "node:fs";
import { decodeText } from "../../common/decode-text.js";
import { manifestFiles } from "../../manifests/load-manifest.js";

/** The top-level keys that only a manifest has, of those that matter to an install. */
const ownKeys = ["packages", "presets", "map"];
/** A kustomization has a `namespace` too, but beside other keys than these. */
const otherKeys = /^(before|minimumReleaseAge|maxOpenPullRequests|automerge|schedule|group.*)$/;

/** Those files in the default folder that are Bindery's. `watch` gets each one that was looked at. */
export async function findManifests(
  folder: string,
  watch: (path: string) => void,
): Promise<string[]> {
  const paths = existsSync(folder) ? await manifestFiles(folder) : [];
  for (const path of paths) watch(path);
  return paths.filter((path) => existsSync(path) && statSync(path).isFile() && isManifest(path));
}

/** It does not parse the YAML, so that a manifest with a syntax error is still reported. */
function isManifest(path: string): boolean {
  const text = decodeText(readFileSync(path));
  const lines = [...text.matchAll(/^([ {]*)["']?([\w-]+)["']? *:/gm)];
  const keys = lines.flatMap(([, start = "", key = ""]) =>
    start.length === lines[0]?.[1]?.length ? key : [],
  );
  const isSettings = keys.every((key) => key === "namespace" || otherKeys.test(key));
  return keys.some((key) => ownKeys.includes(key) || (key === "namespace" && isSettings));
}
