import { posix } from "node:path";
import type { EntryPoint, Typings } from "../../common/typings.js";
import { describeEntries, describeFiles } from "../assemble-typings.js";
import { collectEntries } from "../collect-entries.js";
import type { CollectedFile } from "../collect-files.js";
import { CrawlError } from "../crawl-error.js";
import type { Dependencies, PackageLoader } from "../dependencies.js";
import { ancestors, disk as realDisk, diskPackage, installedPackages } from "./disk-package.js";
import type { Disk } from "./disk.js";
import { findEntries, type FoundEntry } from "../resolve/find-entries.js";
import { crawlLimits } from "../limits.js";
import { runtimeName, splitSpecifier, typesName } from "../package-names.js";
import { label, type Package } from "../package.js";
import { readReadme } from "../readme.js";
import { isTypeScript, resolveSubpath } from "../resolve/resolve-typings.js";
import type { ScanOptions } from "../scan/scan-within-limits.js";

export interface LocalOptions {
  /** The module that the binding imports. By default the package's name, else the file's. */
  importFrom?: string;
  /** As in a manifest. For a package's folder only. */
  entries?: string[];
  onWarning?: (warning: string) => void;
  disk?: Disk;
}

/** The typings of a package's folder or of one file, with what they import from the disk. */
export async function crawlLocal(path: string, options: LocalOptions = {}): Promise<Typings> {
  const { disk = realDisk } = options;
  const real = disk.locate(path);
  const isFolder = real !== undefined && disk.directoryExists(real);
  if (real === undefined || (!isFolder && !disk.fileExists(real))) {
    throw new CrawlError("not-found", `There is no file or folder at ${path}.`);
  }
  if (!isFolder && !isTypeScript(real)) {
    const message = isTypeScript(real.toLowerCase())
      ? `TypeScript knows an extension only in lower case. Rename ${path}.`
      : `${path} is not TypeScript. Give a .d.ts file, or a package's folder.`;
    throw new CrawlError("no-typings", message);
  }
  const pkg = isFolder ? diskPackage(real, posix.basename(real), disk) : packageAround(real, disk);
  const { find, dependencies } = installedPackages(pkg, disk);
  const { importFrom = runtimeName(pkg.name) } = options;
  // With `importFrom`, the JavaScript is that of the installed package of that name, and not the
  // files beside the typings.
  const isOwn = importFrom === pkg.name && Object.keys(pkg.json).length > 0;
  const isWholePackage = splitSpecifier(importFrom)?.subpath === ".";
  const { typings, warnings } = await crawlOnDisk(pkg, dependencies, {
    importFrom,
    runtime: isOwn ? pkg : isWholePackage ? find(pkg, importFrom) : undefined,
    types: () => dependencies.runtime(pkg, typesName(pkg.name)),
    entries: options.entries,
    file: isFolder ? undefined : real,
  });
  for (const warning of warnings) options.onWarning?.(warning);
  return { ...typings, ...(isFolder && readReadme(pkg)) };
}

interface DiskRequest {
  importFrom: string;
  /** The package whose JavaScript says what is exported. */
  runtime: Package | undefined;
  types: PackageLoader;
  entries?: string[];
  /** The only entry point, in place of the package's own. */
  file?: string;
  scan?: ScanOptions;
}

/** `holders` are the packages that typings were read from. */
export async function crawlOnDisk(
  pkg: Package,
  dependencies: Dependencies,
  { importFrom, runtime, types, entries: wanted, file, scan }: DiskRequest,
): Promise<{ typings: Typings; holders: Package[]; warnings: string[] }> {
  const found =
    file === undefined
      ? await findEntries(pkg, types, wanted, crawlLimits().defaultEntries)
      : { entries: [{ pkg, path: file, subpath: "." }], leftOut: [], warnings: [] };
  const collected = await collectEntries(pkg, found, dependencies, scan);
  const { files, leftOut, warnings } = collected;

  const ownName = runtimeName(pkg.name);
  const name = splitSpecifier(importFrom)?.name ?? ownName;
  const packageOf = (holder: Package): string =>
    runtimeName(holder.name) === ownName ? name : runtimeName(holder.name);
  const keyOf = keysFor(files);
  const described = runtime
    ? await describeEntries(runtime, collected.entries, dependencies)
    : collected.entries.map(withoutRuntime);
  const entries = described.map((entry) => ({
    ...entry,
    specifier: importFrom + entry.subpath.slice(1),
    file: keyOf(entry.file),
  }));
  const typings = {
    name,
    version: pkg.version,
    entries,
    ...(leftOut.length > 0 && { leftOut }),
    files: describeFiles(files, packageOf, keyOf),
  };
  return { typings, holders: [...new Set(files.map((each) => each.pkg))], warnings };
}

// A file counts as part of the enclosing package only if it is that package's main typings. Any
// other file, such as `src/timer.d.ts` in an app, is a module of its own, here `timer`.
function packageAround(file: string, disk: Disk): Package {
  const folder = posix.dirname(file);
  const stem = posix.basename(file).replace(/(\.d)?\.\w+$/, "");
  const name = stem === "index" ? posix.basename(folder) : stem;
  const root = ancestors(folder).find((at) => disk.fileExists(`${at}/package.json`));
  const pkg = root === undefined ? undefined : diskPackage(root, name, disk);
  const isEntry = (["import", "require"] as const).some(
    (condition) => pkg && resolveSubpath(pkg, ".", condition)?.path === file,
  );
  if (pkg && isEntry) return pkg;
  return { ...diskPackage(folder, name, disk), name, version: "0.0.0", json: {} };
}

function withoutRuntime({ subpath, path, isSecondary }: FoundEntry): Omit<EntryPoint, "specifier"> {
  return { subpath, file: path, ...(isSecondary && { isSecondary }) };
}

// Gives each file a key such as `/timer@0.0.0/index.d.ts`, with no absolute path in it. An import
// of `../x` may leave the package's folder, so keys start from the folder that holds all its files.
function keysFor(files: CollectedFile[]): (path: string) => string {
  const bases = new Map<Package, string>();
  for (const { pkg, path } of files) {
    const base = bases.get(pkg) ?? pkg.directory;
    bases.set(pkg, ancestors(base).find((at) => path.startsWith(posix.join(at, "/"))) ?? base);
  }
  const keys = new Map(
    files.map(({ pkg, path }) => [
      path,
      `/${label(pkg)}/${posix.relative(bases.get(pkg) ?? pkg.directory, path)}`,
    ]),
  );
  return (path) => keys.get(path) ?? path;
}
