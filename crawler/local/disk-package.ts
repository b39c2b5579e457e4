import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { posix, sep } from "node:path";
import { cached } from "../../common/collections.js";
import type { Dependencies } from "../dependencies.js";
import { createDisk, type Disk } from "./disk.js";
import { typesName } from "../package-names.js";
import { readPackageJson, type Package } from "../package.js";

/** The real disk. `watch` is told of each path first, that of a listed folder with a final slash. */
export function watchedDisk(watch: (path: string) => void): Disk {
  return createDisk({
    sep,
    // A file is read only after this, and a link is followed only to where this has looked.
    stat(path) {
      watch(path);
      return statSync(path, { throwIfNoEntry: false });
    },
    read: readFileSync,
    list(path) {
      watch(`${path}/`);
      return readdirSync(path, { withFileTypes: true });
    },
    followLinks: realpathSync,
    followLinksWithCase: realpathSync.native,
  });
}

export const disk = watchedDisk(() => undefined);

export function diskPackage(directory: string, fallbackName: string, on: Disk = disk): Package {
  const json = readPackageJson(on, directory) ?? {};
  return {
    ...on,
    name: typeof json.name === "string" ? json.name : fallbackName,
    version: typeof json.version === "string" ? json.version : "0.0.0",
    directory,
    json,
    owns: (path) => !/(^|\/)(node_modules|\.\.)\//.test(posix.relative(directory, path)),
  };
}

/** The folder and each one above it. */
export function ancestors(directory: string): string[] {
  const parent = posix.dirname(directory);
  return parent === directory || parent === "." ? [directory] : [directory, ...ancestors(parent)];
}

export interface InstalledPackages {
  find: (importer: Package, name: string) => Package | undefined;
  dependencies: Dependencies;
}

/**
 * Finds packages in the nearest `node_modules`, and else in that of `root`. With pnpm and in
 * workspaces, the `@types` that an app installs are not above the packages that they describe.
 */
export function installedPackages(root: Package, on: Disk): InstalledPackages {
  const opened = new Map([[root.directory, root]]);
  const open = (folder: string, name: string): Package | undefined => {
    const path = posix.join(folder, "node_modules", name);
    if (!on.directoryExists(path)) return undefined;
    const directory = on.realPath(path);
    return cached(opened, directory, () => diskPackage(directory, name, on));
  };
  const find = (importer: Package, name: string): Package | undefined => {
    const folders = [importer, root].flatMap(({ directory }) => ancestors(directory));
    const folder = folders.find((at) => open(at, name));
    return folder === undefined ? undefined : open(folder, name);
  };
  const nearest = (importer: Package, name: string): Promise<Package | undefined> =>
    Promise.resolve(find(importer, name));
  return {
    find,
    dependencies: {
      declared: (importer, name) => [name, typesName(name)].map((n) => () => nearest(importer, n)),
      alreadyKnown: () => [],
      guessed: () => [],
      runtime: nearest,
    },
  };
}
