import type { Package } from "./package.js";

/** Fetches a package that may have the typings. It is called only if earlier ones had none. */
export type PackageLoader = () => Promise<Package | undefined>;

/** Finds the package that an import names, in a registry or in `node_modules`. */
export interface Dependencies {
  /** For a name in the importer's package.json: that package, then its `@types`. */
  declared(importer: Package, name: string): PackageLoader[];
  /** For any other name: the manifest's package, or one that the crawl has already read. */
  alreadyKnown(importer: Package, name: string, reached: Package[]): PackageLoader[];
  /** When `alreadyKnown` has none: the version that the author most likely had installed. */
  guessed(importer: Package, name: string): PackageLoader[];
  /** The package whose JavaScript the importer would load, unless it is a large download. */
  runtime(importer: Package, name: string): Promise<Package | undefined>;
}

export async function firstOf<T>(
  candidates: PackageLoader[],
  find: (pkg: Package) => T | undefined,
): Promise<T | undefined> {
  for (const candidate of candidates) {
    const pkg = await candidate();
    const found = pkg && find(pkg);
    if (found) return found;
  }
  return undefined;
}
