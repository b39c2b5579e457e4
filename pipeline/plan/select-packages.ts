import { existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { loadManifest, ManifestError } from "../../manifests/load-manifest.js";
import type { Manifest, ManifestPackage } from "../../manifests/manifest.js";
import { UsageError } from "../../common/errors.js";
import type { Progress } from "../progress.js";

/** The packages that `--only` names, or all of them. */
export function selectPackages({ packages }: Manifest, only?: string[]): ManifestPackage[] {
  if (only === undefined) return packages;
  return only.flatMap((name) => {
    const found = packages.filter((entry) => entry.name === name);
    if (found.length > 0) return found;
    const typed = name.toLowerCase();
    const near = packages.find(
      (entry) => entry.name.includes(typed) || typed.startsWith(entry.name) || entry.id === name,
    );
    const hint = near ? `Did you mean "${near.name}"?` : `"bindery add ${name}" lists it.`;
    throw new UsageError(`--only names "${name}", which is not in the manifest. ${hint}`);
  });
}

/** The packages that an edit added, or gave another version or other settings. */
export async function changedPackages(
  manifest: Manifest,
  earlierPath: string,
  progress: Progress,
): Promise<ManifestPackage[]> {
  if (!existsSync(earlierPath)) {
    throw new UsageError(`--changed-from names ${earlierPath}, which does not exist.`);
  }
  let earlier: Manifest;
  try {
    earlier = await loadManifest(earlierPath);
  } catch (error) {
    // A pull request that mends a broken manifest must be able to pass.
    if (!(error instanceof ManifestError)) throw error;
    progress.note(`${earlierPath} is not a valid manifest, so every package counts as changed.`);
    return manifest.packages;
  }
  const cutoffs = ({ before, minimumReleaseAge }: Manifest): unknown => [before, minimumReleaseAge];
  if (!isDeepStrictEqual(cutoffs(manifest), cutoffs(earlier))) return manifest.packages;
  const entries = new Map(earlier.packages.map((entry) => [entry.id, entry]));
  return manifest.packages.filter((entry) => !isDeepStrictEqual(entry, entries.get(entry.id)));
}
