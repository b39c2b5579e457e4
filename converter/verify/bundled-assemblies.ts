// The npm package `@fable-org/fable-metadata` ships some Fable.Browser assemblies. Both compilers
// use those directly, so a binding that needs only them compiles without NuGet.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { NuGetReference } from "../model/overrides.js";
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
      // An assembly's informational version reads `2.18.0+<commit>`.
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

/**
 * Every bundled assembly, if any is needed. They reference each other, and Fable would type-check
 * the platform again for each different subset.
 */
export function bundledAssemblies(packages: NuGetReference[]): string[] {
  return packages.some(isBundled) ? bundledPackages().map(({ path }) => path) : [];
}

/**
 * Keeps one assembly of each name. A package that the manifest names wins, then a bundled one, then
 * a transitive dependency.
 */
export function joinAssemblies(
  named: string[],
  bundledPaths: string[],
  others: string[],
): string[] {
  return uniqueBy([...named, ...bundledPaths, ...others], (path) => basename(path).toLowerCase());
}
