import { sortBy } from "../common/collections.js";
import type { EntryPoint, Typings, TypingsFile } from "../common/typings.js";
import type { CollectedFile } from "./collect-files.js";
import type { Dependencies } from "./dependencies.js";
import type { FoundEntry } from "./resolve/find-entries.js";
import { runtimeName } from "./package-names.js";
import type { Package } from "./package.js";
import { maskSecretsInDocs } from "./scan/mask-secrets.js";
import { createExportsReader } from "./scan/runtime-exports.js";

/** Adds to each entry point what its JavaScript exports. */
export async function describeEntries(
  pkg: Package,
  found: FoundEntry[],
  dependencies: Dependencies,
): Promise<EntryPoint[]> {
  const readExports = createExportsReader(pkg, dependencies);
  const entries: EntryPoint[] = [];
  for (const { subpath, path, isSecondary } of found) {
    const specifier = runtimeName(pkg.name) + subpath.slice(1);
    entries.push({
      subpath,
      specifier,
      file: path,
      ...(isSecondary && { isSecondary }),
      ...(await readExports(subpath)),
    });
  }
  return entries;
}

/** The collected files in the form that the converter takes, sorted by path. */
export function describeFiles(
  files: CollectedFile[],
  packageOf: (pkg: Package) => string,
  keyOf: (path: string) => string = (path) => path,
): Typings["files"] {
  const toRecord = (links: Map<string, string>): Record<string, string> =>
    Object.fromEntries([...links].map(([name, path]) => [name, keyOf(path)]));
  const described = files.map((file): [string, TypingsFile] => [
    keyOf(file.path),
    {
      text: maskSecretsInDocs(file.text),
      package: packageOf(file.pkg),
      imports: toRecord(file.imports),
      typeReferences: toRecord(file.typeReferences),
    },
  ]);
  return Object.fromEntries(sortBy(described, ([path]) => path));
}
