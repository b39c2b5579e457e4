import pLimit from "p-limit";
import { hashOf } from "../../common/cache/cache.js";
import { createCrawler, type Answers } from "../../crawler/crawler.js";
import { memoize } from "../../common/memoize.js";
import { releaseCutoff, type Manifest, type ManifestPackage } from "../../manifests/manifest.js";
import type { CrawlTrace } from "../../publish/publish.js";
import { faultTrace, messageOf } from "../../common/errors.js";
import { count } from "../format/text.js";
import { step, type Build, type Progress } from "../build/build.js";
import type { PackageSettings } from "../build/convert-worker.js";
import { prepareInput, type ConversionInput } from "../build/conversion-input.js";
import { youngRelease } from "../run/review-settings.js";
import { scanApart } from "./scan-in-worker.js";
import { pipelineHash } from "../cache/code-hashes.js";
import type { TempFiles } from "../temp-files.js";

/** A package of the manifest, at the version that it has for the whole run. */
export interface Listed {
  build: Build;
  settings: PackageSettings;
  /** The bytes of its unpacked tarball, if the registry tells them, else 0. */
  size: number;
  /** Crawls once. Gives nothing when that fails, and the build then has the error. */
  crawl: () => Promise<ConversionInput | undefined>;
  /** Whether a crawl would find what an earlier one did. It asks for metadata only. */
  wouldRepeat: (trace: CrawlTrace) => Promise<boolean>;
}

export interface ManifestCrawler {
  listed: (name: string) => Listed;
  /** The packages, wanted or not, for which the registry gave no version. */
  unresolved: Build[];
}

/** Also the number of packages whose typings are in memory. */
const crawlsAtOnce = 4;

export async function openManifestCrawler(
  manifest: Manifest,
  { progress, tempFiles }: { progress: Progress; tempFiles: TempFiles },
): Promise<ManifestCrawler> {
  const crawler = createCrawler({ cwd: process.cwd(), before: releaseCutoff(manifest), scanApart });
  const versions = new Map<string, string>();
  const limit = pLimit(crawlsAtOnce);

  async function open(entry: ManifestPackage): Promise<[string, Listed]> {
    const { id, name, entries, overrides, propUnions } = entry;
    const settings = { overrides, propUnions };
    const build: Build = { id, name, label: name, warnings: [], timings: {} };
    const fail = (error: unknown): undefined => {
      Object.assign(build, { error: messageOf(error), trace: faultTrace(error) });
    };
    const resolved = await crawler.resolve(name, entry.range).catch(fail);
    const { version, withheld, unpackedSize: size = 0 } = resolved ?? {};
    build.young = youngRelease(manifest, withheld);
    if (version !== undefined) {
      Object.assign(build, { version, label: `${name}@${version}` });
      versions.set(name, version);
    }
    const hash = (answers: Answers): string => hashOf([pipelineHash(), version, entries, answers]);

    async function crawlAt(range: string): Promise<ConversionInput> {
      const found = await crawler.crawl({ name, range, entries }, versions);
      const { answers, dependencies, warnings } = found;
      build.warnings = warnings;
      const trace = { lookups: Object.keys(answers), hash: hash(answers), dependencies };
      return { ...(await prepareInput(found, tempFiles, settings)), crawl: trace };
    }
    const crawl = async (): Promise<ConversionInput | undefined> =>
      version === undefined
        ? undefined
        : limit(() => step(build, "crawl", progress, () => crawlAt(version))).catch(fail);

    // If the registry fails here, the crawl that follows says so, or no longer needs that answer.
    const wouldRepeat = async (trace: CrawlTrace): Promise<boolean> =>
      trace.lookups.includes(`release ${build.label}`) &&
      trace.dependencies.every((other) => versions.has(other)) &&
      trace.hash === (await crawler.answer(trace.lookups, versions).then(hash, () => undefined));

    return [name, { build, settings, size, crawl: memoize(() => name, crawl), wouldRepeat }];
  }

  // Every package is resolved, because a listed version decides what a dependent's typings reach.
  const everything = count(manifest.packages.length, "package");
  progress.working(everything, "resolving");
  const packages = new Map(await Promise.all(manifest.packages.map(open)));
  progress.working(everything);

  return {
    listed(name) {
      const found = packages.get(name);
      if (!found) throw new RangeError(`${name} is not in the manifest.`);
      return found;
    },
    unresolved: [...packages].flatMap(([name, { build }]) => (versions.has(name) ? [] : build)),
  };
}
