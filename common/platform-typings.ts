// The typings of the platform (ES, the DOM and Node), read from Bindery's own dependencies.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import { decodeText } from "./decode-text.js";
import type { PlatformTypings, Typings, TypingsFile } from "./typings.js";

interface InstalledPackage {
  name: string;
  version: string;
  directory: string;
}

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

// `@types/node` and `undici-types` are pinned and write every import alike, so a pattern saves
// parsing them twice. A test compares its matches with those of TypeScript's parser.
const imported = /(?:from |import ?\(?)["'](\.[^"']*|undici-types)["']/g;

/** The versions that `loadPlatform` reads, from package.json files alone. */
export function platformVersions(): PlatformVersions {
  const { typescript, node, undici } = platformPackages();
  return { typescript: typescript.version, node: node.version, undiciTypes: undici.version };
}

/** Each file is read when it is first used, because most conversions use a tenth of the text. */
export function loadPlatform(): PlatformTypings {
  const { typescript, node, undici } = platformPackages();
  const folder = join(typescript.directory, "lib");
  const names = readdirSync(folder).filter((name) => library.test(name));
  const libraries: PlatformTypings["libraries"] = {};
  for (const name of names.sort()) {
    const get = once(() => readText(folder, name));
    Object.defineProperty(libraries, name, { get, enumerable: true });
  }
  return { libraries, node: nodeTypings(node, undici) };
}

function nodeTypings(node: InstalledPackage, undici: InstalledPackage): Typings {
  const keyOf = (pkg: InstalledPackage, path: string): string =>
    `/${pkg.name}@${pkg.version}/${path}`;
  function describe(pkg: InstalledPackage, path: string): TypingsFile {
    const text = once(() => readText(pkg.directory, path));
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

function readText(directory: string, path: string): string {
  return decodeText(readFileSync(join(directory, path)));
}

function platformPackages(): Record<"typescript" | "node" | "undici", InstalledPackage> {
  const node = findPackage("@types/node", import.meta.url);
  return {
    typescript: findPackage("typescript", import.meta.url),
    node,
    undici: findPackage("undici-types", join(node.directory, "package.json")),
  };
}

function findPackage(name: string, importer: string): InstalledPackage {
  const directory = dirname(createRequire(importer).resolve(`${name}/package.json`));
  const { version } = JSON.parse(readText(directory, "package.json")) as { version: string };
  return { name, version, directory };
}
