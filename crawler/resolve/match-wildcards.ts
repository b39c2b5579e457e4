// Lists the subpaths that the wildcards of `exports` match, from the files that their targets name.
//
//   "./units/*": "./lib/*.js", lib/mass.js   →   ./units/mass
import { posix } from "node:path";
import { cached, sortBy } from "../../common/collections.js";
import { asRecord, type Package } from "../package.js";
import { exportTargets } from "./package-exports.js";
import { resolveEntry } from "./resolve-javascript.js";
import { isTypeScript } from "./resolve-typings.js";

export interface Match {
  subpath: string;
  /** The key of `exports` that it matches. */
  pattern: string;
}

/** Sorted by subpath. Not every match has typings. */
export function matchWildcards(pkg: Package): Match[] {
  // Without `exports`, every file can be imported.
  const exports = pkg.json.exports ? asRecord(pkg.json.exports) : { "./*": ["./*.js", "./*"] };
  const patterns = Object.keys(exports).filter((key) => /^\.\/[^*]*\*[^*]*$/.test(key));
  const listings = new Map<string, string[]>();
  const matches = new Map<string, Match>();
  // As in Node, the pattern with the longest fixed start has a subpath that several match.
  for (const pattern of patterns.toSorted((a, b) => b.indexOf("*") - a.indexOf("*"))) {
    for (const target of new Set(targetsOf(exports[pattern]))) {
      const folder = posix.dirname(target.slice(0, target.indexOf("*") + 1));
      const expression = patternToRegExp(target);
      for (const file of cached(listings, folder, () => modulesUnder(pkg, folder))) {
        const part = expression.exec(file)?.[1];
        // `x.d.ts` and `x.d` are not what anyone imports.
        if (part === undefined || isTypeScript(part) || part.endsWith(".d")) continue;
        const subpath = pattern.replace("*", () => part);
        if (!matches.has(subpath)) matches.set(subpath, { subpath, pattern });
      }
    }
  }
  return sortBy(matches.values(), ({ subpath }) => subpath);
}

/** Every `*` stands for the same text, which is the first group. */
export function patternToRegExp(pattern: string): RegExp {
  const [first = "", ...rest] = pattern
    .split("*")
    .map((text) => text.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${first}(.+)${rest.join("(?:\\1)")}$`);
}

/** The JavaScript behind a subpath. Empty if it has only types, undefined if the file is missing. */
export function javaScriptOf(pkg: Package, subpath: string): string | undefined {
  const found =
    resolveEntry(pkg, subpath, "node", "import") ??
    resolveEntry(pkg, subpath, "browser", "import") ??
    resolveEntry(pkg, subpath, "node", "require");
  const promised = (): string[] => exportTargets(pkg.json, subpath, ["node", "import", "require"]);
  return found ?? (promised().every(isTypeScript) ? "" : undefined);
}

function targetsOf(value: unknown, levels = 20): string[] {
  if (typeof value !== "string") {
    const nested = levels > 0 ? Object.values(asRecord(value)) : [];
    return nested.flatMap((each) => targetsOf(each, levels - 1));
  }
  const isInside = value.startsWith("./") && !value.split(/[/\\]/).includes("..");
  return isInside && value.includes("*") ? [value] : [];
}

function modulesUnder(pkg: Package, folder: string): string[] {
  return pkg
    .filesUnder(posix.join(pkg.directory, folder))
    .map((path) => posix.relative(pkg.directory, path))
    .filter((path) => /\.[cm]?[jt]sx?$/.test(path) && !/(^|\/)\./.test(path))
    .map((path) => `./${path}`);
}
