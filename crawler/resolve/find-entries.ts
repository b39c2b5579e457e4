import { CrawlError } from "../crawl-error.js";
import { firstOf, type PackageLoader } from "../dependencies.js";
import { exportedSubpaths } from "./package-exports.js";
import { typesName } from "../package-names.js";
import { label, type Package, type PackageFile } from "../package.js";
import { resolveSubpath } from "./resolve-typings.js";

export interface FoundEntry extends PackageFile {
  subpath: string;
}

/** The entry points to bind, root first. Each is looked for in the package, then in `types`. */
export async function findEntries(
  pkg: Package,
  types: PackageLoader,
  wanted: string[] | undefined,
  limit: number,
): Promise<{ entries: FoundEntry[]; warnings: string[] }> {
  // Old `@types` would add stale subpaths to a package that has since got its own typings.
  const own: PackageLoader = () => Promise.resolve(pkg);
  const candidates = !wanted && resolveSubpath(pkg, ".") ? [own] : [own, types];
  const subpaths = wanted ?? exportedSubpaths(pkg.json);

  const entries: FoundEntry[] = [];
  for (const subpath of new Set(subpaths.includes(".") ? [".", ...subpaths] : subpaths)) {
    const file = await firstOf(candidates, (holder) => resolveSubpath(holder, subpath));
    if (file) entries.push({ ...file, subpath });
    else if (wanted) throw noTypings(pkg, subpath, await types());
  }
  if (entries.length === 0) throw noTypings(pkg, ".", await types());
  return wanted ? { entries, warnings: [] } : withinLimit(pkg, withoutAliases(entries), limit);
}

// `./sync` and `./sync.js` are one entry point.
function withoutAliases(entries: FoundEntry[]): FoundEntry[] {
  const paths = new Map(entries.map(({ subpath, path }) => [subpath, path]));
  return entries.filter(({ subpath, path }) => {
    const short = subpath.replace(/(\/index)?(\.[cm]?js)?$/, "");
    return short === subpath || paths.get(short) !== path;
  });
}

// Over the limit, all subpaths of a depth go together: every `./a/b`, then every `./a`. So a new
// subpath in the next release cannot take the place of another one of its depth.
function withinLimit(
  pkg: Package,
  all: FoundEntry[],
  limit: number,
): { entries: FoundEntry[]; warnings: string[] } {
  if (all.length <= limit) return { entries: all, warnings: [] };
  const depth = (entry: FoundEntry): number => entry.subpath.split("/").length;
  const sorted = all.toSorted((a, b) => depth(a) - depth(b));
  const tooDeep = Math.min(...sorted.slice(limit).map(depth));
  const shallow = all.filter((entry) => depth(entry) < tooDeep);
  const entries = shallow.length > 0 ? shallow : sorted.slice(0, limit);
  const bound = tooDeep === 2 && shallow.length > 0 ? "the root is" : `${entries.length} are`;
  const warning = `${label(pkg)} has ${all.length} entry points, over the limit of ${limit}, so only ${bound} bound. Choose others with "entries" in the manifest.`;
  return { entries, warnings: [warning] };
}

function noTypings(pkg: Package, subpath: string, types: Package | undefined): CrawlError {
  const inTypes = types
    ? `${label(types)}, which has none for it`
    : `${typesName(pkg.name)}, which the registry does not offer, or only as a stub`;
  const own =
    subpath === "."
      ? '"exports", "types", "typings" and "typesVersions" in package.json, a .d.ts beside "main", index.d.ts'
      : `"exports" and "typesVersions" in package.json, ${subpath}.d.ts, ${subpath}/index.d.ts`;
  const named = exportedSubpaths(pkg.json).filter((other) => resolveSubpath(pkg, other));
  const others = named.length > 0 ? ` It has typings for ${named.slice(0, 10).join(", ")}.` : "";
  const what = subpath === "." ? "" : ` for the entry "${subpath}"`;
  const message = `${label(pkg)} has no typings${what}. Tried ${own}, and ${inTypes}.${others}`;
  return new CrawlError("no-typings", message);
}
