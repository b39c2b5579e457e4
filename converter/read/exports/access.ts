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

/**
 * Node copies a named export of CommonJS once, when it loads. So a variable is reached through the
 * module's own object, where reads are current and writes arrive.
 */
export function variableAccess(module: Module, name: string): TsAccess | undefined {
  const { specifier: from, runtime, bundled } = module;
  if (runtime?.format !== "commonjs" || runtime.names.includes("default")) return undefined;
  const throughEither = { from, path: ["*", name], unwrapDefault: true };
  if (bundled?.format === "esm") return lacks(bundled, "default") ? throughEither : undefined;
  return runtime.names.includes("__esModule") ? throughEither : { from, path: ["default", name] };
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
    const isDual = bundled?.format === "esm";
    return {
      from,
      path: [name],
      ...(runtime.names.includes(name) && { unwrapDefault: true, isDual }),
    };
  }
  if (runtime.names.includes(name) && !lacks(bundled, name)) return { from, path: [name] };
  // Node's lexer cannot see the name, and the bundler's build has no default to read it from.
  if (lacks(bundled, "default"))
    return { from, path: ["*", name], unwrapDefault: true, isDual: true };
  return throughDefault;
}
