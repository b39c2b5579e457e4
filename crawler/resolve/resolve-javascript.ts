import { posix } from "node:path";
import { exportTargets } from "./package-exports.js";
import { asRecord, readPackageJson, type Package, type PackageJson } from "../package.js";
import type { Condition } from "../scan/scan-imports.js";

/** Who loads the module: Node, or a bundler that builds for a browser. */
export type Loader = "node" | "browser";

export function conditionsFor(loader: Loader, condition: Condition): string[] {
  return loader === "node" ? ["node", "module-sync", condition] : ["browser", "module", condition];
}

/** The JavaScript file behind `.` or `./subpath` of a package. */
export function resolveEntry(
  pkg: Package,
  subpath: string,
  loader: Loader,
  condition: Condition,
): string | undefined {
  if (!pkg.json.exports)
    return resolveFile(pkg, posix.join(pkg.directory, subpath, subpath === "." ? "/" : ""), loader);
  return exportTargets(pkg.json, subpath, conditionsFor(loader, condition))
    .map((target) => posix.join(pkg.directory, target))
    .find((path) => isJavaScript(pkg, path));
}

/** A path as `require` and bundlers complete it: with an extension, or as a folder. */
export function resolveFile(pkg: Package, path: string, loader: Loader): string | undefined {
  const found = asFile(pkg, path) ?? asFolder(pkg, path, loader);
  if (found === undefined || loader === "node") return found;
  for (const [from, to] of Object.entries(asRecord(pkg.json.browser))) {
    if (asFile(pkg, posix.join(pkg.directory, from)) !== found) continue;
    return typeof to === "string" ? asFile(pkg, posix.join(pkg.directory, to)) : undefined;
  }
  return found;
}

/** The `type` of the nearest package.json. */
export function declaredType(pkg: Package, path: string): unknown {
  for (let at = posix.dirname(path); at.length > pkg.directory.length; at = posix.dirname(at)) {
    const json = readPackageJson(pkg, at);
    if (json) return json.type;
  }
  return pkg.json.type;
}

function asFile(pkg: Package, path: string): string | undefined {
  return [path, `${path}.js`].find((candidate) => isJavaScript(pkg, candidate));
}

function asFolder(pkg: Package, path: string, loader: Loader): string | undefined {
  const json: PackageJson = readPackageJson(pkg, path) ?? {};
  const mains = loader === "node" ? [json.main] : [json.browser, json.module, json.main];
  return [...mains, "index"]
    .filter((main) => typeof main === "string")
    .flatMap((main) => [posix.join(path, main), posix.join(path, main, "index")])
    .map((candidate) => asFile(pkg, candidate))
    .find((found) => found !== undefined);
}

function isJavaScript(pkg: Package, path: string): boolean {
  return /\.([cm]?js|jsx)$/.test(path) && pkg.fileExists(path);
}
