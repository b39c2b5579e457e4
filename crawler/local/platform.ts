import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import type { PlatformTypings, Typings, TypingsFile } from "../../common/typings.js";
import { disk, diskPackage, realPath } from "./disk-package.js";
import { label, type Package } from "../package.js";

export interface PlatformVersions {
  typescript: string;
  /** Of `@types/node`. */
  node: string;
  undiciTypes: string;
}

// `lib.es6` and the `.full` files also pull in the libraries of web workers and Windows scripts.
const library = /^lib\.(?!es6\.|.*\.full\.)(es|decorators|dom).*\.d\.ts$/;

// A folder such as `ts5.6` repeats some of Node's files for older compilers.
const declarations = /^(?!ts\d|node_modules\/).*\.d\.ts$/;

// These two packages are pinned and regular, so a pattern finds their imports without the cost of
// parsing them twice. A test holds it to what TypeScript's parser finds.
const imported = /(?:from |import ?\(?)["'](\.[^"']*|undici-types)["']/g;

/** The versions that `loadPlatform` reads, from package.json files alone. */
export function platformVersions(): PlatformVersions {
  const { typescript, node, undici } = platformPackages();
  return { typescript: typescript.version, node: node.version, undiciTypes: undici.version };
}

/**
 * The ES and DOM libraries and Node's typings, from Bindery's own dependencies. Each file is read
 * when it is first used, and most conversions use a tenth of the text.
 */
export function loadPlatform(): PlatformTypings {
  const { typescript, node, undici } = platformPackages();
  const folder = `${typescript.directory}/lib`;
  const names = readdirSync(folder).filter((name) => library.test(name));
  const libraries: PlatformTypings["libraries"] = {};
  for (const name of names.sort()) {
    const get = once(() => disk.readFile(`${folder}/${name}`) ?? "");
    Object.defineProperty(libraries, name, { get, enumerable: true });
  }
  return { libraries, node: nodeTypings(node, undici) };
}

function nodeTypings(node: Package, undici: Package): Typings {
  const keyOf = (pkg: Package, path: string): string => `/${label(pkg)}/${path}`;
  function describe(pkg: Package, path: string): TypingsFile {
    const text = once(() => pkg.readFile(`${pkg.directory}/${path}`) ?? "");
    const resolve = (specifier: string): string =>
      specifier.startsWith(".")
        ? keyOf(pkg, `${posix.join(posix.dirname(path), specifier).replace(/\.js$/, "")}.d.ts`)
        : keyOf(undici, "index.d.ts");
    const imports = once(() =>
      Array.from(text().matchAll(imported), ([, name = ""]) => [name, resolve(name)] as const),
    );
    return {
      get text() {
        return text();
      },
      get imports() {
        return Object.fromEntries(imports().filter(([, target]) => target in files));
      },
      package: "node",
      typeReferences: {},
    };
  }
  const files: Typings["files"] = {};
  for (const pkg of [node, undici]) {
    const paths = readdirSync(pkg.directory, { recursive: true, encoding: "utf8" });
    for (const path of paths.map((each) => each.replaceAll("\\", "/")).sort()) {
      if (declarations.test(path)) files[keyOf(pkg, path)] = describe(pkg, path);
    }
  }
  const file = keyOf(node, "index.d.ts");
  if (!files[file]) throw new Error(`${node.directory} has no index.d.ts. Install Bindery again.`);
  const entries = [{ subpath: ".", specifier: "node", file }];
  return { name: "node", version: node.version, entries, files };
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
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
