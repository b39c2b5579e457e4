import { isBuiltin } from "node:module";
import { firstOf, type Dependencies } from "../dependencies.js";
import { exportTargets } from "./package-exports.js";
import { isRelative, runtimeName, splitSpecifier } from "../package-names.js";
import { declaredSpec, type Package, type PackageFile } from "../package.js";
import { resolveImported, resolvePath, resolveSubpath, resolveWithin } from "./resolve-typings.js";
import type { Reference } from "../scan/scan-imports.js";

/** Follows a reference within its package, or into a dependency that package.json declares. */
export async function resolveDeclared(
  from: PackageFile,
  reference: Reference,
  dependencies: Dependencies,
): Promise<PackageFile | undefined> {
  const { kind, specifier, condition } = reference;
  if (kind === "path") return resolvePath(from, specifier);
  if (isRelative(specifier)) return resolveWithin(from, specifier, condition);

  if (isPlatform(reference)) {
    // `buffer` is also a package. It counts when it is depended on and brings its own typings.
    const name = specifier.split("/")[0] ?? "";
    if (kind === "types" || declaredSpec(from.pkg, name) === undefined) return undefined;
    const pkg = await dependencies.declared(from.pkg, name)[0]?.();
    return pkg && resolveSubpath(pkg, `.${specifier.slice(name.length)}`, condition);
  }

  const own = resolveWithin(from, specifier, condition);
  if (own && from.pkg.owns(own.path)) return own;
  const target = targetOf(from.pkg, reference);
  if (!target) return undefined;
  const candidates = dependencies.declared(from.pkg, target.name);
  if (target.name === runtimeName(from.pkg.name)) candidates.push(() => Promise.resolve(from.pkg));
  return firstOf(candidates, (pkg) => resolveImported(pkg, target.subpath, condition));
}

/** The last resort for a package that the typings use and package.json does not mention. */
export async function resolveUndeclared(
  from: PackageFile,
  reference: Reference,
  dependencies: Dependencies,
  reached: Package[],
): Promise<PackageFile | undefined> {
  const target = reference.kind === "path" ? undefined : targetOf(from.pkg, reference);
  if (!target) return undefined;
  // An augmentation or an optional import is for users who have the package, so none is fetched.
  const isNeeded = reference.kind !== "augmentation" && !reference.optional;
  const candidates = [
    ...dependencies.alreadyKnown(from.pkg, target.name, reached),
    ...(isNeeded ? dependencies.guessed(from.pkg, target.name) : []),
  ];
  return firstOf(candidates, (pkg) => resolveImported(pkg, target.subpath, reference.condition));
}

/** Node's own modules, whose typings the platform supplies. */
export function isPlatform({ kind, specifier }: Reference): boolean {
  if (kind === "types") return /^(@types\/)?node(\/|$)/.test(specifier);
  return kind !== "path" && (specifier.startsWith("node:") || isBuiltin(specifier));
}

function targetOf(pkg: Package, reference: Reference): ReturnType<typeof splitSpecifier> {
  const { specifier, condition } = reference;
  const [mapped = ""] = specifier.startsWith("#")
    ? exportTargets(pkg.json, specifier, ["types", condition])
    : [specifier];
  const target = splitSpecifier(mapped);
  return target && { ...target, name: runtimeName(target.name) };
}
