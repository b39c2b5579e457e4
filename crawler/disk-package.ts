import { readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { posix, sep } from "node:path";
import { decodeText } from "../manifests/decode-text.js";
import type { Dependencies } from "./dependencies.js";
import { typesName } from "./package-names.js";
import { readPackageJson, type FileSystem, type Package } from "./package.js";

export const disk: FileSystem = {
  fileExists: (path) => stat(path)?.isFile() ?? false,
  directoryExists: (path) => stat(path)?.isDirectory() ?? false,
  readFile: (path) => (disk.fileExists(path) ? decodeText(readFileSync(path)) : undefined),
};

/** With links followed and forward slashes, as TypeScript writes paths on every system. */
export function realPath(path: string): string {
  return realpathSync(path).replaceAll(sep, "/");
}

export function diskPackage(directory: string, fallbackName: string): Package {
  const json = readPackageJson(disk, directory) ?? {};
  return {
    ...disk,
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
export function installedDependencies(root: Package): Dependencies {
  const opened = new Map([[root.directory, root]]);
  const open = (folder: string, name: string): Package | undefined => {
    const path = posix.join(folder, "node_modules", name);
    if (!disk.directoryExists(path)) return undefined;
    const directory = realPath(path);
    const pkg = opened.get(directory) ?? diskPackage(directory, name);
    opened.set(directory, pkg);
    return pkg;
  };
  const nearest = (importer: Package, name: string): Promise<Package | undefined> => {
    const folder = ancestors(importer.directory).find((at) => open(at, name));
    return Promise.resolve(folder === undefined ? undefined : open(folder, name));
  };
  return {
    declared: (importer, name) => [name, typesName(name)].map((n) => () => nearest(importer, n)),
    atHand: () => [],
    guessed: () => [],
    runtime: nearest,
  };
}

function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
