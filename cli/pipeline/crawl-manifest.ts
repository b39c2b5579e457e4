import pLimit from "p-limit";
import { createCrawler } from "../../crawler/crawler.js";
import { releaseCutoff, type Manifest, type ManifestPackage } from "../../manifests/manifest.js";
import { faultTrace, messageOf } from "../errors.js";
import { count } from "../output/text.js";
import { step, type Build } from "./build.js";
import { toJob, type Job } from "./job.js";
import type { Workshop } from "./workshop.js";

export interface Crawled {
  build: Build;
  /** Absent when the crawl failed. */
  job?: Job;
}

export interface CrawledManifest {
  /** By name: the wanted packages and the listed ones that they reach. */
  packages: Map<string, Crawled>;
  /** Listed packages, wanted or not, for which the registry gave no version. */
  unresolved: Build[];
}

/** Also the number of packages whose typings are in memory. */
const crawlsAtOnce = 4;

export async function crawlManifest(
  manifest: Manifest,
  wanted: ManifestPackage[],
  { progress, spool }: Workshop,
): Promise<CrawledManifest> {
  const crawler = createCrawler({ cwd: process.cwd(), before: releaseCutoff(manifest) });

  async function resolve({ id, name, range }: ManifestPackage): Promise<Build> {
    const build = { id, name, label: name, warnings: [], timings: {} };
    try {
      const { version } = await crawler.resolve(name, range);
      return { ...build, version, label: `${name}@${version}` };
    } catch (error) {
      return { ...build, error: messageOf(error), trace: faultTrace(error) };
    }
  }

  // Every package is resolved, because a listed version decides what a dependent's typings reach.
  const everything = count(manifest.packages.length, "package");
  progress.working(everything, "resolving");
  const builds = await Promise.all(manifest.packages.map(resolve));
  progress.working(everything);
  const listed = new Map(builds.flatMap(({ name, version }) => (version ? [[name, version]] : [])));

  const packages = new Map<string, Crawled>();
  const limit = pLimit(crawlsAtOnce);
  async function crawl(name: string): Promise<void> {
    const index = manifest.packages.findIndex((entry) => entry.name === name);
    const build = builds[index];
    if (!build || packages.has(name)) return;
    const crawled: Crawled = { build };
    packages.set(name, crawled);
    progress.expect(1);
    if (build.version === undefined) return;
    const { entries, overrides, propUnions } = manifest.packages[index] ?? {};
    const request = { name, range: build.version, entries };
    try {
      crawled.job = await limit(() =>
        step(build, "crawl", progress, async () => {
          const found = await crawler.crawl(request, listed);
          build.warnings = found.warnings;
          return toJob(found, spool, { overrides, propUnions });
        }),
      );
    } catch (error) {
      build.error = messageOf(error);
      build.trace = faultTrace(error);
    }
    await Promise.all(crawled.job?.dependencies.map(crawl) ?? []);
  }

  await Promise.all(wanted.map(({ name }) => crawl(name)));
  return { packages, unresolved: builds.filter(({ version }) => version === undefined) };
}
