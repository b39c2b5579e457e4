// Runs TypeScript's module resolution on a virtual file system that holds a single package. Nothing
// is installed, so `Dependencies` decides which package an import names.
import { posix } from "node:path";
import type TypeScript from "typescript";
import { loadTypeScript } from "../load-typescript.js";
import type { FileSystem, Package, PackageFile } from "../package.js";
import { exportTargets } from "./package-exports.js";
import type { Condition } from "../scan/scan-imports.js";

type Setting = "bundler" | "node" | "browser" | "no-exports" | "json";

const settings: Record<Setting, TypeScript.CompilerOptions> = {
  bundler: {},
  node: { customConditions: ["node"] },
  browser: { customConditions: ["browser"] },
  "no-exports": { resolvePackageJsonExports: false },
  json: { resolveJsonModule: true },
};

/** The package's place in that file system, for resolving an import of it from outside. */
const mountName = "__package__";
const mountPoint = `/node_modules/${mountName}`;

/** The typings behind `.` or `./subpath` of a package. */
export function resolveSubpath(
  pkg: Package,
  subpath: string,
  condition: Condition = "import",
): PackageFile | undefined {
  const attempts: Setting[] = pkg.json.exports ? ["bundler", "node", "browser"] : ["bundler"];
  // Many packages add `exports` but name their typings only in `types`, which TypeScript then
  // ignores. So the last attempt ignores `exports`.
  if (subpath === "." && exportTargets(pkg.json, ".", ["node", "import", "require"]).length > 0) {
    attempts.push("no-exports");
  }
  return resolveFromOutside(pkg, subpath, condition, attempts);
}

/** What an import of the subpath gives. Unlike an entry point, that may be a JSON file. */
export function resolveImported(
  pkg: Package,
  subpath: string,
  condition: Condition,
): PackageFile | undefined {
  const typings = resolveSubpath(pkg, subpath, condition);
  if (typings || !isJson(subpath)) return typings;
  return resolveFromOutside(pkg, subpath, condition, ["json"]);
}

function resolveFromOutside(
  pkg: Package,
  subpath: string,
  condition: Condition,
  attempts: Setting[],
): PackageFile | undefined {
  const path = resolve(pkg, mountName + subpath.slice(1), "/index.ts", condition, attempts);
  return path?.startsWith(`${mountPoint}/`) ? { pkg, path: unmount(pkg, path) } : undefined;
}

/** The typings that a file finds without leaving its package: `./x`, `#x`, a bundled package. */
export function resolveWithin(
  { pkg, path: importer }: PackageFile,
  specifier: string,
  condition: Condition,
): PackageFile | undefined {
  const attempts: Setting[] = specifier.startsWith("#") ? ["bundler", "node"] : ["bundler"];
  if (specifier.startsWith("#") || isJson(specifier)) attempts.push("json");
  const path = resolve(pkg, specifier, importer, condition, attempts);
  return path === undefined ? undefined : { pkg, path };
}

/** The file that a `/// <reference path>` names, which may lack its extension. */
export function resolvePath({ pkg, path }: PackageFile, name: string): PackageFile | undefined {
  const base = posix.join(posix.dirname(path), name.replaceAll("\\", "/"));
  const found = [base, `${base}.ts`, `${base}.tsx`, `${base}.d.ts`].find(
    (candidate) => isTypeScript(candidate) && pkg.fileExists(candidate),
  );
  return found === undefined ? undefined : { pkg, path: found };
}

export function isTypeScript(path: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(path);
}

function isJson(path: string): boolean {
  return path.endsWith(".json");
}

function resolve(
  pkg: Package,
  specifier: string,
  importer: string,
  condition: Condition,
  attempts: Setting[],
): string | undefined {
  const ts = loadTypeScript();
  const { ESNext, CommonJS } = ts.ModuleKind;
  const modes =
    condition === "import" ? ([ESNext, CommonJS] as const) : ([CommonJS, ESNext] as const);
  for (const setting of attempts) {
    const { options, host, cache } = resolverFor(pkg, setting);
    for (const mode of modes) {
      const result = ts.resolveModuleName(
        specifier,
        importer,
        options,
        host,
        cache,
        undefined,
        mode,
      );
      const path = result.resolvedModule?.resolvedFileName;
      if (path !== undefined && (setting === "json" ? isJson : isTypeScript)(path)) return path;
    }
  }
  return undefined;
}

interface Resolver {
  options: TypeScript.CompilerOptions;
  host: FileSystem;
  cache: TypeScript.ModuleResolutionCache;
}

const resolvers = new WeakMap<Package, Partial<Record<Setting, Resolver>>>();

function resolverFor(pkg: Package, setting: Setting): Resolver {
  const known = resolvers.get(pkg) ?? {};
  resolvers.set(pkg, known);
  return (known[setting] ??= createResolver(pkg, setting));
}

function createResolver(pkg: Package, setting: Setting): Resolver {
  const ts = loadTypeScript();
  const options: TypeScript.CompilerOptions = {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    resolveJsonModule: false,
    ...settings[setting],
  };
  const host: FileSystem = {
    fileExists: (path) => pkg.fileExists(unmount(pkg, path)),
    readFile: (path) => pkg.readFile(unmount(pkg, path)),
    directoryExists: (path) => path === "/node_modules" || pkg.directoryExists(unmount(pkg, path)),
  };
  return { options, host, cache: ts.createModuleResolutionCache("/", (path) => path, options) };
}

function unmount(pkg: Package, path: string): string {
  const mounted = path === mountPoint || path.startsWith(`${mountPoint}/`);
  return mounted ? pkg.directory + path.slice(mountPoint.length) : path;
}
