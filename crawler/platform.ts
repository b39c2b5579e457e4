import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import type { PlatformTypings, Typings } from "../converter/typings.js";
import { disk, diskPackage, realPath } from "./disk-package.js";
import { label, type Package } from "./package.js";

export interface PlatformVersions {
  typescript: string;
  /** Of `@types/node`. */
  node: string;
  undiciTypes: string;
}

// `lib.es6` and the `.full` files also pull in the libraries of web workers and Windows scripts.
const library = /^lib\.(?!es6\.|.*\.full\.)(es|decorators|dom).*\.d\.ts$/;

// These two packages are pinned and regular, so a pattern finds their imports without the cost of
// parsing them twice. A test holds it to what TypeScript's parser finds.
const reference = /<reference path="([^"]+)"|(?:from |import ?\(?)["'](\.[^"']*|undici-types)["']/g;

/** The versions that `loadPlatform` reads, from package.json files alone. */
export function platformVersions(): PlatformVersions {
  const { typescript, node, undici } = platformPackages();
  return { typescript: typescript.version, node: node.version, undiciTypes: undici.version };
}

/** The ES and DOM libraries and Node's typings, from Bindery's own dependencies. */
export function loadPlatform(): PlatformTypings {
  const { typescript, node, undici } = platformPackages();
  const folder = `${typescript.directory}/lib`;
  const names = readdirSync(folder).filter((name) => library.test(name));
  const libraries = names
    .sort()
    .map((name) => [name, disk.readFile(`${folder}/${name}`) ?? ""] as const);
  return { libraries: Object.fromEntries(libraries), node: nodeTypings(node, undici) };
}

function nodeTypings(node: Package, undici: Package): Typings {
  const files: Typings["files"] = {};
  function read(pkg: Package, path: string): string | undefined {
    const key = `/${label(pkg)}/${path}`;
    if (key in files) return key;
    const text = pkg.readFile(`${pkg.directory}/${path}`);
    if (text === undefined) return undefined;
    const imports: Record<string, string> = {};
    files[key] = { text, package: "node", imports, typeReferences: {} };
    const beside = (name: string): string => posix.join(posix.dirname(path), name);
    for (const [, referenced, specifier = ""] of text.matchAll(reference)) {
      if (referenced) read(pkg, beside(referenced));
      else {
        const target = specifier.startsWith(".")
          ? read(pkg, `${beside(specifier).replace(/\.js$/, "")}.d.ts`)
          : read(undici, "index.d.ts");
        if (target) imports[specifier] = target;
      }
    }
    return key;
  }
  const file = read(node, "index.d.ts");
  if (!file) throw new Error(`${node.directory} has no index.d.ts. Install Bindery again.`);
  const entries = [{ subpath: ".", specifier: "node", file }];
  return { name: "node", version: node.version, entries, files };
}

function platformPackages(): Record<"typescript" | "node" | "undici", Package> {
  const installed = (name: string, from: string): Package =>
    diskPackage(posix.dirname(realPath(createRequire(from).resolve(`${name}/package.json`))), name);
  const node = installed("@types/node", import.meta.url);
  return {
    typescript: installed("typescript", import.meta.url),
    node,
    undici: installed("undici-types", `${node.directory}/package.json`),
  };
}
