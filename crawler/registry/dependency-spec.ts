import { splitSpec, specProblem, type PackageSpec } from "../../manifests/package-spec.js";
import { declaredSpec, type Package } from "../package.js";

/** What a package asks the registry for. Git, file and URL dependencies are never fetched. */
export function registrySpec(
  pkg: Package,
  name: string,
  fields?: string[],
): PackageSpec | undefined {
  const written = declaredSpec(pkg, name, fields)?.trim();
  if (written === undefined) return undefined;
  const spec = written.startsWith("npm:")
    ? splitSpec(written.slice("npm:".length))
    : { name, range: written || "*" };
  return specProblem(spec) ? undefined : spec;
}
