import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { posix, sep } from "node:path";
import type { Dependencies } from "../dependencies.js";
import { createDisk, type Disk } from "./disk.js";
import { typesName } from "../package-names.js";
import { readPackageJson, type Package } from "../package.js";

export const disk = createDisk({
  sep,
  stat: (path) => statSync(path, { throwIfNoEntry: false }),
  read: readFileSync,
  list: (path) => readdirSync(path, { withFileTypes: true }),
  followLinks: realpathSync,
  followLinksWithCase: realpathSync.native,
});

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

/** Finds dependencies where they are installed, in the nearest `node_modules`. */
export function installedDependencies(root: Package, on: Disk): Dependencies {
  const opened = new Map([[root.directory, root]]);
  const open = (folder: string, name: string): Package | undefined => {
    const path = posix.join(folder, "node_modules", name);
    if (!on.directoryExists(path)) return undefined;
    const directory = on.realPath(path);
    const pkg = opened.get(directory) ?? diskPackage(directory, name, on);
    opened.set(directory, pkg);
    return pkg;
  };
  const nearest = (importer: Package, name: string): Promise<Package | undefined> => {
    const folder = ancestors(importer.directory).find((at) => open(at, name));
    return Promise.resolve(folder === undefined ? undefined : open(folder, name));
  };
  return {
    declared: (importer, name) => [name, typesName(name)].map((n) => () => nearest(importer, n)),
    alreadyKnown: () => [],
    guessed: () => [],
    runtime: nearest,
  };
}
