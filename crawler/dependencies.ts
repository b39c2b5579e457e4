import type { Package } from "./package.js";

/** A package that may hold typings, fetched only if those before it did not. */
export type Candidate = () => Promise<Package | undefined>;

/** Says which package a name means to an importer: by registry, or by `node_modules`. */
export interface Dependencies {
  /** The package and then its `@types`, as the importer asks for them. */
  declared(importer: Package, name: string): Candidate[];
  /** For a name that the importer's package.json leaves out: what is listed or already reached. */
  atHand(importer: Package, name: string, reached: Package[]): Candidate[];
  /** For such a name when nothing is at hand: what the author most likely had installed. */
  guessed(importer: Package, name: string): Candidate[];
  /** The package whose JavaScript the importer would load, where that is cheap to get. */
  runtime(importer: Package, name: string): Promise<Package | undefined>;
}

export async function firstOf<T>(
  candidates: Candidate[],
  find: (pkg: Package) => T | undefined,
): Promise<T | undefined> {
  for (const candidate of candidates) {
    const pkg = await candidate();
    const found = pkg && find(pkg);
    if (found) return found;
  }
  return undefined;
}
