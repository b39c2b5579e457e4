import pLimit from "p-limit";
import { hashOf } from "../../common/cache/cache.js";
import { createCrawler, type LookupResults, type TooNewRelease } from "../../crawler/crawler.js";
import { memoize } from "../../common/memoize.js";
import {
  keyOf,
  releaseCutoff,
  type Manifest,
  type ManifestPackage,
} from "../../manifests/manifest.js";
import type { CrawlTrace } from "../../publish/publish.js";
import { bugTrace, messageOf } from "../../common/errors.js";
import { counted } from "../format/text.js";
import type { Build } from "../build/build.js";
import { timedStep } from "../progress.js";
import type { Settings } from "../settings.js";
import type { PackageSettings } from "../build/convert-worker.js";
import { prepareInput, type ConversionInput } from "../build/conversion-input.js";
import { scanInWorker } from "./scan-in-worker.js";
import { pipelineHash } from "../cache/code-hashes.js";
import type { ReusableResults } from "../cache/reusable-results.js";
import type { TempFiles } from "../temp-files.js";

/** A package of the manifest, at the version that it has for the whole run. */
export interface ListedPackage {
  build: Build;
  settings: PackageSettings;
  /** The bytes of its unpacked tarball, or 0 if the registry does not say. */
  size: number;
  /** Crawls once. Gives nothing when that fails, and the build then has the error. */
  crawl: () => Promise<ConversionInput | undefined>;
  /** Whether a crawl would still find the typings that `trace` records. It reads only metadata. */
  isCurrent: (trace: CrawlTrace) => Promise<boolean>;
}

export interface ManifestCrawler {
  listed: (key: string) => ListedPackage;
  /** The packages, wanted or not, for which the registry gave no version. */
  unresolved: Build[];
}

/** This also bounds how many packages have their typings in memory. */
const crawlsAtOnce = 4;

export async function openManifestCrawler(
  manifest: Manifest,
  { progress, cwd, cacheDir }: Settings,
  tempFiles: TempFiles,
  earlier?: Pick<ReusableResults, "earlierSources">,
): Promise<ManifestCrawler> {
  const crawler = createCrawler({
    cwd,
    cacheDir,
    before: releaseCutoff(manifest),
    scanInWorker,
  });
  const versions = new Map<string, string>();
  const limit = pLimit(crawlsAtOnce);

  async function open(entry: ManifestPackage): Promise<[string, ListedPackage]> {
    const { id, name, key, ignore, entries, overrides, propUnions } = entry;
    const settings = { overrides, propUnions };
    const build: Build = { id, name, key, label: name, warnings: [], timings: {} };
    const fail = (error: unknown): undefined => {
      Object.assign(build, { error: messageOf(error), trace: bugTrace(error) });
    };
    const resolved = await crawler.resolve(name, entry.range, ignore).catch(fail);
    const { version, published, tooNew, newerMajor, unpackedSize: size = 0 } = resolved ?? {};
    build.young = youngRelease(manifest, tooNew);
    if (version !== undefined) {
      Object.assign(build, { version, published, newerMajor, label: `${name}@${version}` });
      versions.set(keyOf(entry), version);
    }
    const hash = (answers: LookupResults): string =>
      hashOf([pipelineHash(), version, entries, answers]);

    async function crawlAt(range: string): Promise<ConversionInput> {
      const earlierSources = earlier?.earlierSources(id);
      const found = await crawler.crawl({ name, range, entries, earlierSources }, versions);
      const { answers, dependencies, warnings } = found;
      build.warnings = warnings;
      const trace = { lookups: Object.keys(answers), hash: hash(answers), dependencies };
      return { ...(await prepareInput(found, tempFiles, settings)), crawl: trace };
    }
    const crawl = async (): Promise<ConversionInput | undefined> =>
      version === undefined
        ? undefined
        : limit(() => timedStep(build, "crawl", progress, () => crawlAt(version))).catch(fail);

    // A registry error counts as a change. If it matters, the crawl that follows reports it.
    const isCurrent = async (trace: CrawlTrace): Promise<boolean> =>
      trace.lookups.includes(`release ${build.label}`) &&
      trace.dependencies.every((other) => versions.has(other)) &&
      trace.hash === (await crawler.answer(trace.lookups, versions).then(hash, () => undefined));

    return [keyOf(entry), { build, settings, size, crawl: memoize(() => name, crawl), isCurrent }];
  }

  // Even with `--only`, all are resolved: an import of a listed package gets the listed version.
  const everything = counted(manifest.packages.length, "package");
  progress.working(everything, "resolving");
  const packages = new Map(await Promise.all(manifest.packages.map(open)));
  progress.working(everything);

  return {
    listed: lookUpIn(packages),
    unresolved: [...packages].flatMap(([key, { build }]) => (versions.has(key) ? [] : build)),
  };
}

export function lookUpIn(packages: ReadonlyMap<string, ListedPackage>): ManifestCrawler["listed"] {
  return (key) => {
    const found = packages.get(key);
    if (!found) throw new RangeError(`${key} is not in the manifest.`);
    return found;
  };
}

/** The newer release that `minimumReleaseAge` holds back, and when it will be old enough. */
function youngRelease(
  { minimumReleaseAge, before }: Manifest,
  tooNew: TooNewRelease | undefined,
): Build["young"] {
  if (!tooNew || minimumReleaseAge === undefined) return undefined;
  const { version, published } = tooNew;
  // A release after `before` will never be used, however old it gets.
  if (before && published > before.getTime()) return undefined;
  return { version, due: new Date(published + minimumReleaseAge).toISOString() };
}
