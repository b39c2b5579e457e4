import { uniqueBy } from "../../common/collections.js";
import { CrawlError } from "../crawl-error.js";
import { firstOf, type PackageLoader } from "../dependencies.js";
import { type Candidate, chooseEntries } from "./choose-entries.js";
import { javaScriptOf, matchWildcards, patternToRegExp, type Match } from "./match-wildcards.js";
import { exportedSubpaths } from "./package-exports.js";
import { typesName } from "../package-names.js";
import { label, type Package, type PackageFile } from "../package.js";
import { isTypeScript, resolveSubpath } from "./resolve-typings.js";

export type FoundEntry = PackageFile & Candidate;

export interface FoundEntries {
  entries: FoundEntry[];
  /** Whether the manifest chose them. */
  isChosen?: boolean;
  leftOut: string[];
  warnings: string[];
}

/** The entry points to bind, root first. Each is looked for in the package, then in `types`. */
export async function findEntries(
  pkg: Package,
  types: PackageLoader,
  wanted: string[] | undefined,
  limit: number,
): Promise<FoundEntries> {
  if (wanted)
    return {
      entries: await findWanted(pkg, types, wanted),
      isChosen: true,
      leftOut: [],
      warnings: [],
    };
  const holders = defaultHolders(pkg, types);
  const named = await findNamed(pkg, holders);
  const matches = pkg.json.exports ? matchWildcards(pkg) : [];
  const matched = await findMatched(pkg, holders, matches, named);
  const { entries, leftOut, remarks } = chooseEntries(named, matched, limit);
  const warnings = remarks.map((remark) => `${label(pkg)} ${remark}`);
  if (entries.length > 0) return { entries, leftOut, warnings };
  throw warnings.length > 0
    ? new CrawlError("no-typings", `Nothing is bound by default. ${warnings.join(" ")}`)
    : noTypings(pkg, ".", await types());
}

async function findWanted(
  pkg: Package,
  types: PackageLoader,
  wanted: string[],
): Promise<FoundEntry[]> {
  const isPattern = (text: string): boolean => text.includes("*");
  const entries: FoundEntry[] = [];
  for (const subpath of new Set(wanted.includes(".") ? [".", ...wanted] : wanted)) {
    if (isPattern(subpath)) continue;
    const [entry] = await withTypings([() => Promise.resolve(pkg), types], [{ subpath }]);
    if (!entry) throw noTypings(pkg, subpath, await types());
    entries.push(entry);
  }
  const patterns = wanted.filter(isPattern).map((text) => ({ text, test: patternToRegExp(text) }));
  if (patterns.length === 0) return entries;

  const holders = defaultHolders(pkg, types);
  const isWanted = ({ subpath }: { subpath: string }): boolean =>
    patterns.some(({ test }) => test.test(subpath));
  const named = [...entries, ...(await findNamed(pkg, holders)).filter(isWanted)];
  const matches = matchWildcards(pkg).filter(isWanted);
  for (const { text, test } of patterns) {
    const own = [...named, ...matches].filter(({ subpath }) => test.test(subpath));
    if ((await withTypings(holders, own)).length > 0) continue;
    const message = `${label(pkg)} has no subpath with typings that the entry "${text}" matches.`;
    throw new CrawlError("no-typings", message);
  }
  const matched = await findMatched(pkg, holders, matches, named);
  return uniqueBy([...named, ...matched], ({ subpath }) => subpath);
}

// Old `@types` would add stale subpaths to a package that has since got its own typings.
function defaultHolders(pkg: Package, types: PackageLoader): PackageLoader[] {
  const own: PackageLoader = () => Promise.resolve(pkg);
  return resolveSubpath(pkg, ".") ? [own] : [own, types];
}

async function findNamed(pkg: Package, holders: PackageLoader[]): Promise<FoundEntry[]> {
  const subpaths = exportedSubpaths(pkg.json).map((subpath) => ({ subpath }));
  return withoutAliases(await withTypings(holders, subpaths));
}

/** Without those that repeat another: the same typings and JavaScript, in any module format. */
async function findMatched(
  pkg: Package,
  holders: PackageLoader[],
  matches: Match[],
  named: FoundEntry[],
): Promise<FoundEntry[]> {
  if (matches.length === 0) return [];
  const moduleOf = ({ subpath, path }: FoundEntry): string =>
    `${stem(path)}\n${stem(javaScriptOf(pkg, subpath))}`;
  const loadable = matches.filter(({ subpath }) => javaScriptOf(pkg, subpath) !== undefined);
  // Failing to resolve is slow, and a package without typings fails for each of its files.
  const isUntyped = holders.length > 1 && !pkg.filesUnder(pkg.directory).some(isTypeScript);
  const found = await withTypings(holders.slice(isUntyped ? 1 : 0), loadable);
  // The shortest spelling stays, and `x.mjs` rather than `x.cjs`.
  const length = ({ subpath }: FoundEntry): number => subpath.replace(/\.cjs$/, "$&+").length;
  const preferred = found.toSorted((a, b) => length(a) - length(b));
  const distinct = new Set(uniqueBy([...named, ...preferred], moduleOf));
  return found
    .filter((entry) => distinct.has(entry))
    .map((each) => ({ ...each, isSecondary: true }));
}

async function withTypings(
  holders: PackageLoader[],
  candidates: Candidate[],
): Promise<FoundEntry[]> {
  const entries: FoundEntry[] = [];
  for (const candidate of candidates) {
    const file = await firstOf(holders, (holder) => resolveSubpath(holder, candidate.subpath));
    if (file) entries.push({ ...candidate, ...file });
  }
  return entries;
}

/** The same for a file's typings and its JavaScript, in any module format. */
function stem(path = ""): string {
  return path.replace(/(\.d)?\.\w+$/, "");
}

// `./sync`, `./sync.js` and `./sync.mjs` are one entry point, also if each format has its own typings.
function withoutAliases(entries: FoundEntry[]): FoundEntry[] {
  const paths = new Map(entries.map(({ subpath, path }) => [subpath, stem(path)]));
  return entries.filter(({ subpath, path }) => {
    const short = subpath.replace(/(\/index)?(\.[cm]?js)?$/, "");
    return short === subpath || paths.get(short) !== stem(path);
  });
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
