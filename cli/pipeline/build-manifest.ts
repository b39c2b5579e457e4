import type { Manifest, ManifestPackage } from "../../manifests/manifest.js";
import { faultTrace, messageOf } from "../errors.js";
import { buildPackage, type Link } from "./build-package.js";
import { buildPlatform, type Platform } from "./build-platform.js";
import type { Build } from "./build.js";
import { crawlManifest, type CrawledManifest } from "./crawl-manifest.js";
import { linkOrder } from "./link-order.js";
import type { Workshop } from "./workshop.js";

export interface ManifestBuilds {
  /** Only the parts that some package references have been compiled so far. */
  platform: Platform;
  /** Sorted by name. */
  packages: Build[];
}

/** The references of each published binding, by ID. */
export type Published = ReadonlyMap<string, { references: string[] }>;

/** Crawls, converts and compiles. A package that fails has an error in its build, and stops nothing. */
export async function buildManifest(
  manifest: Manifest,
  wanted: ManifestPackage[],
  workshop: Workshop,
  published: Published = new Map(),
): Promise<ManifestBuilds> {
  const [platform, crawled] = await Promise.all([
    buildPlatform(workshop),
    crawlManifest(manifest, wanted, workshop),
  ]);
  await buildInOrder(crawled, platform, workshop, published);
  const builds = Array.from(crawled.packages.values(), ({ build }) => build);
  return { platform, packages: builds.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}

async function buildInOrder(
  { packages, unresolved }: CrawledManifest,
  platform: Platform,
  workshop: Workshop,
  published: Published,
): Promise<void> {
  const order = linkOrder(
    new Map(Array.from(packages, ([name, { job }]) => [name, job?.dependencies ?? []])),
  );
  const started = new Map<string, Promise<Link | undefined>>();

  function linkTo(name: string): Promise<Link | undefined> {
    const link = started.get(name) ?? attempt(name);
    started.set(name, link);
    return link;
  }

  async function attempt(name: string): Promise<Link | undefined> {
    const crawled = packages.get(name);
    if (!crawled) return undefined;
    const { build, job } = crawled;
    try {
      if (!job) return undefined;
      const needed = order.get(name) ?? [];
      const links = (await Promise.all(needed.map(linkTo))).filter((link) => link !== undefined);
      const dependencies = needed.flatMap((other) => packages.get(other)?.build ?? []);
      keepPublishedReferences(build, [...dependencies, ...unresolved], published);
      return await buildPackage(build, job, links, platform, workshop);
    } catch (error) {
      build.error = messageOf(error);
      build.trace = faultTrace(error);
      return undefined;
    } finally {
      workshop.progress.finished(build);
    }
  }

  // The largest go first, so that the run does not end with one core working alone.
  const size = (name: string): number => packages.get(name)?.job?.typings.length ?? 0;
  await Promise.all([...packages.keys()].sort((a, b) => size(b) - size(a)).map(linkTo));
}

/** Embedding a dependency's types for one bad night would break callers, and again on its return. */
function keepPublishedReferences({ id }: Build, dependencies: Build[], published: Published): void {
  const references = published.get(id)?.references ?? [];
  const lost = dependencies.find(
    (other) => other.error !== undefined && references.includes(other.id),
  );
  if (!lost) return;
  const [cause] = (lost.error ?? "").split("\n");
  throw new Error(
    `It is kept as published, because it references ${lost.name}, which failed: ${cause ?? ""}`,
  );
}
