// Chooses the import that loads a value both in Node and through a bundler.
import type { EntryPoint, RuntimeExports } from "../../../common/typings.js";
import type { TsAccess } from "../../model/ts-tree.js";

type Module = Pick<EntryPoint, "specifier" | "runtime" | "bundled">;

const lacks = (runtime: RuntimeExports | undefined, name: string): boolean =>
  runtime?.format === "esm" && runtime.complete && !runtime.names.includes(name);

/** The value of `export =`. */
export function wholeModuleAccess({ specifier, runtime }: Module): TsAccess {
  return { from: specifier, path: [lacks(runtime, "default") ? "*" : "default"] };
}

export function exportAccess(module: Module, name: string, isExportEquals: boolean): TsAccess {
  const { specifier: from, runtime, bundled } = module;
  const throughDefault = { from, path: ["default", name] };
  if (!runtime) return isExportEquals ? throughDefault : { from, path: [name] };
  if (runtime.format === "esm") {
    if (!isExportEquals)
      return {
        from,
        path: [name],
        ...(lacks(runtime, name) && lacks(bundled ?? runtime, name) && { missing: true }),
      };
    const isNamed = !lacks(runtime, name) && !lacks(bundled, name);
    return isNamed || lacks(runtime, "default") ? { from, path: [name] } : throughDefault;
  }
  if (name === "default") {
    // Node's default import of CommonJS is `module.exports`, and a bundler's is its `default`.
    return { from, path: [name], ...(runtime.names.includes(name) && { unwrapDefault: true }) };
  }
  if (runtime.names.includes(name) && !lacks(bundled, name)) return { from, path: [name] };
  // Node's lexer cannot see the name, and the bundler's build has no default to read it from.
  if (lacks(bundled, "default")) return { from, path: ["*", name], unwrapDefault: true };
  return throughDefault;
}
