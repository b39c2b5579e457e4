import { loadManifest } from "../../manifests/load-manifest.js";

/** Gives the number of listed packages, or throws a `ManifestError` with every problem. */
export async function checkManifest(path: string): Promise<number> {
  return (await loadManifest(path)).packages.length;
}
