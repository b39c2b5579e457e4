import semver from "semver";
import type { Typings } from "../common/typings.js";
import { describeEntries, describeFiles } from "./assemble-typings.js";
import { collectEntries } from "./collect-entries.js";
import { CrawlError } from "./crawl-error.js";
import { type FetchContext, fetchPackage } from "./registry/fetch-package.js";
import { findEntries } from "./resolve/find-entries.js";
import { tooLarge } from "./limits.js";
import { missingPackages, recordLookups, type LookupResults } from "./registry/lookups.js";
import { memoize } from "../common/memoize.js";
import { runtimeName } from "./package-names.js";
import { label, type Package } from "./package.js";
import { readReadme } from "./readme.js";
import { registryDependencies } from "./registry/registry-dependencies.js";
import type { PackageMetadata, Release } from "./registry/release.js";
import type { ScanOptions } from "./scan/scan-within-limits.js";

export interface CrawlRequest {
  name: string;
  range: string;
  entries?: string[];
  /** The packages that its binding was made from so far. */
  earlierSources?: string[];
}

export interface Source {
  name: string;
  version: string;
  integrity: string;
}

export interface Crawl {
  typings: Typings;
  /** The package, then its `@types` if used, then each dependency that was read, by name. */
  sources: Source[];
  metadata: PackageMetadata;
  /** The keys of the manifest's packages that the typings import, at the version that the manifest gives. */
  dependencies: string[];
  warnings: string[];
  /** Each metadata lookup with its result. Crawling again gives the same unless one changes. */
  answers: LookupResults;
}

export type CrawlContext = FetchContext & ScanOptions;

export async function crawlPackage(
  request: CrawlRequest,
  others: ReadonlyMap<string, string>,
  context: CrawlContext,
): Promise<Crawl> {
  const { limits } = context;
  const { registry, versionsOf, answers } = recordLookups(context.registry, others);
  const release = await registry.release(request.name, request.range);
  const { name, version } = release;
  const listed = (other: string): string[] =>
    other === name ? [version] : versionsOf(other).map((each) => each.version);

  const opened = new Map<string, Release>();
  const open = memoize(
    (next: Release) => label(next),
    async (next) => {
      if (opened.set(label(next), next).size <= limits.packages) {
        return fetchPackage(next, context);
      }
      throw tooLarge(label(release), limits, "packages", "read");
    },
  );
  const pkg = await open(release);
  const types = async (): Promise<Package | undefined> => {
    const found = runtimeName(name) === name ? await registry.typesFor(name, version) : undefined;
    return found && open(found);
  };

  const found = await findEntries(pkg, types, request.entries, limits.defaultEntries);
  const roots = [...new Set([pkg, ...found.entries.map((entry) => entry.pkg)])];
  const dependencies = registryDependencies({ registry, open, listed, roots });
  const collected = await collectEntries(pkg, found, dependencies, context);
  const { files, leftOut, warnings } = collected;
  const entries = await describeEntries(pkg, collected.entries, dependencies);

  // A package with types alone, such as `@types/geojson`, can be listed under that name.
  const ownerOf = (holder: Package): string =>
    listed(holder.name).length === 0 ? runtimeName(holder.name) : holder.name;
  const reached = new Set<string>();
  for (const holder of new Set(files.map((file) => file.pkg))) {
    const owner = ownerOf(holder);
    for (const { key, version: wanted } of owner === name ? [] : versionsOf(owner)) {
      const expected =
        owner === holder.name ? wanted : (await registry.typesFor(owner, wanted))?.version;
      if (holder.version !== expected) continue;
      reached.add(key);
      break;
    }
  }
  const answered = await answers();
  refuseVanished(request, answered, [...opened.values()]);

  const order = new Set([...roots.map(label), ...[...opened.keys()].sort()]);
  return {
    typings: {
      name,
      version,
      entries,
      ...(leftOut.length > 0 && { leftOut }),
      files: describeFiles(files, ownerOf),
      ...readReadme(pkg),
    },
    sources: [...order].flatMap((key) => opened.get(key) ?? []).map(toSource),
    metadata: release.metadata,
    dependencies: [...reached].sort(),
    warnings: [...mismatchedTypes(roots), ...warnings],
    answers: answered,
  };
}

/**
 * A crawl goes on without a peer, an optional dependency or an `@types` package that it cannot find.
 * But one that it found before is more likely hidden by a fault of the registry than gone.
 */
function refuseVanished(
  { name, earlierSources = [] }: CrawlRequest,
  answers: LookupResults,
  opened: Release[],
): void {
  const vanished = missingPackages(answers).find(
    (other) => earlierSources.includes(other) && !opened.some((each) => each.name === other),
  );
  if (vanished === undefined) return;
  const message = `The binding of ${name} has types from ${vanished}, which the registry no longer gives.`;
  throw new CrawlError("missing-dependency", message);
}

export function toSource({ name, version, integrity }: Release): Source {
  return { name, version, integrity };
}

function mismatchedTypes([pkg, types]: Package[]): string[] {
  if (!pkg || !types || semver.major(pkg.version) === semver.major(types.version)) return [];
  return [`${label(types)} is the nearest to ${label(pkg)}, but describes another major version.`];
}
