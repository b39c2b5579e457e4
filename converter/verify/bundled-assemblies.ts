// Fable's metadata package holds some of Fable.Browser, which both compilers take without NuGet.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { NuGetReference } from "../model/binding.js";
import { uniqueBy } from "../../common/collections.js";
import { assembliesDirectory } from "./fable/fable-packages.js";

interface BundledPackage extends NuGetReference {
  path: string;
}

let bundled: BundledPackage[] | undefined;

export function bundledPackages(): BundledPackage[] {
  return (bundled ??= readdirSync(assembliesDirectory)
    .filter((name) => /^Browser\..+\.dll$/.test(name))
    .sort()
    .map((name) => {
      const path = join(assembliesDirectory, name);
      // The assembly's informational version: the package's, then the commit.
      const version =
        /\d+\.\d+\.\d+(?=\+[\da-f]{40})/.exec(readFileSync(path, "latin1"))?.[0] ?? "";
      return { id: `Fable.${basename(name, ".dll")}`, version, path };
    }));
}

export function isBundled({ id, version }: NuGetReference): boolean {
  return bundledPackages().some(
    (each) => each.id.toLowerCase() === id.toLowerCase() && each.version === version,
  );
}

/** All or none: they reference each other, and Fable checks the platform again for each new set. */
export function bundledAssemblies(packages: NuGetReference[]): string[] {
  return packages.some(isBundled) ? bundledPackages().map(({ path }) => path) : [];
}

/** A package that was restored by name outranks a bundled one, which outranks one that came along. */
export function joinAssemblies(
  named: string[],
  bundledPaths: string[],
  others: string[],
): string[] {
  return uniqueBy([...named, ...bundledPaths, ...others], (path) => basename(path).toLowerCase());
}
