import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { EntryPoint, RuntimeExports } from "../../common/typings.js";
import type { Dependencies } from "../dependencies.js";
import { lexModule } from "./lex-module.js";
import { memoize } from "../../common/memoize.js";
import { exportTargets } from "../resolve/package-exports.js";
import { isRelative, splitSpecifier } from "../package-names.js";
import type { Package, PackageFile } from "../package.js";
import {
  conditionsFor,
  resolveEntry,
  resolveFile,
  type Loader,
} from "../resolve/resolve-javascript.js";
import type { Condition } from "./scan-imports.js";

type Loaded = Pick<EntryPoint, "runtime" | "bundled">;

/** Reads what the entry points of one package export at run time, lexing each file once. */
export function createExportsReader(
  pkg: Package,
  dependencies: Dependencies,
): (subpath: string) => Promise<Loaded> {
  const lex = memoize((file: PackageFile, loader: Loader) => `${loader} ${file.path}`, lexModule);

  async function follow(
    from: PackageFile,
    specifier: string,
    loader: Loader,
    condition: Condition,
  ): Promise<PackageFile | undefined> {
    const isMapped = specifier.startsWith("#");
    const [target = ""] = isMapped
      ? exportTargets(from.pkg.json, specifier, conditionsFor(loader, condition))
      : [specifier];
    if (isRelative(target)) {
      const base = isMapped ? from.pkg.directory : posix.dirname(from.path);
      const path = resolveFile(from.pkg, posix.join(base, target), loader);
      return path === undefined ? undefined : { pkg: from.pkg, path };
    }
    const bare = isBuiltin(target) ? undefined : splitSpecifier(target);
    if (!bare) return undefined;
    const isSelf = bare.name === from.pkg.name;
    const owner = isSelf ? from.pkg : await dependencies.runtime(from.pkg, bare.name);
    const path = owner && resolveEntry(owner, bare.subpath, loader, condition);
    return owner && path !== undefined ? { pkg: owner, path } : undefined;
  }

  async function read(path: string, loader: Loader): Promise<RuntimeExports | undefined> {
    const root = await lex({ pkg, path }, loader);
    if (!root) return undefined;
    const names = new Set<string>();
    let complete = true;
    // `export *` passes on every name but `default`; a CommonJS re-export passes on all.
    const modules = new Map([[path, { file: { pkg, path }, withDefault: true }]]);
    for (const { file, withDefault } of modules.values()) {
      const lexed = await lex(file, loader);
      if (!lexed) complete = false;
      for (const name of lexed?.names ?? []) if (withDefault || name !== "default") names.add(name);
      const condition = lexed?.format === "esm" ? "import" : "require";
      const targets = lexed?.reexports.map((name) => follow(file, name, loader, condition)) ?? [];
      for (const next of await Promise.all(targets)) {
        // Node's lexer does not look into an ES module that is required.
        const isOpaque =
          next && loader === "node" && condition === "require"
            ? (await lex(next, loader))?.format === "esm"
            : false;
        if (!next || isOpaque) complete = false;
        else if (!modules.has(next.path)) {
          modules.set(next.path, {
            file: next,
            withDefault: withDefault && condition === "require",
          });
        }
      }
    }
    return { format: root.format, names: [...names].sort(), complete };
  }

  return async (subpath) => {
    const inNode = resolveEntry(pkg, subpath, "node", "import");
    const inBrowser = resolveEntry(pkg, subpath, "browser", "import");
    const runtime = inNode && (await read(inNode, "node"));
    const bundled =
      inBrowser && (inBrowser !== inNode || !runtime) && (await read(inBrowser, "browser"));
    return { ...(runtime && { runtime }), ...(bundled && { bundled }) };
  };
}
