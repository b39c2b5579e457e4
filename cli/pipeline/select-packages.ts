import type { Manifest, ManifestPackage } from "../../manifests/manifest.js";
import { UsageError } from "../errors.js";

/** The packages that `--only` names, or all of them. */
export function selectPackages({ packages }: Manifest, only?: string[]): ManifestPackage[] {
  if (only === undefined) return packages;
  return only.map((name) => {
    const found = packages.find((entry) => entry.name === name);
    if (found) return found;
    const typed = name.toLowerCase();
    const near = packages.find(
      (entry) => entry.name.includes(typed) || typed.startsWith(entry.name) || entry.id === name,
    );
    const hint = near ? `Did you mean "${near.name}"?` : `"bindery add ${name}" lists it.`;
    throw new UsageError(`--only names "${name}", which is not in the manifest. ${hint}`);
  });
}
