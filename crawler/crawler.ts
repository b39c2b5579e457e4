import { defaultCacheDirectory } from "../common/cache/cache.js";
import { DamagedArchive } from "./registry/archive.js";
import { crawlPackage, toSource } from "./crawl-package.js";
import type { Crawl, CrawlRequest, Source } from "./crawl-package.js";
import { crawlLimits, type Limits } from "./limits.js";
import type { Choice } from "./registry/choose-release.js";
import { answerLookups, type LookupResults } from "./registry/lookups.js";
import { createRegistry } from "./registry/registry.js";
import type { PackageMetadata, Release, TooNewRelease } from "./registry/release.js";
import type { ScanOptions } from "./scan/scan-within-limits.js";

export { CrawlError } from "./crawl-error.js";
export type { LookupResults, Crawl, CrawlRequest, Limits, PackageMetadata, Source, TooNewRelease };

export interface CrawlerOptions extends Pick<ScanOptions, "scanInWorker"> {
  /** Where to look for a project's `.npmrc`. */
  cwd: string;
  /** Releases after this time are ignored, those of dependencies too. */
  before?: Date;
  /** By default `BINDERY_CACHE_DIR`, else the user's cache folder. */
  cacheDir?: string;
  /** Where `npm_config_*` and the limits are read. By default the process's environment. */
  env?: NodeJS.ProcessEnv;
  /** Requests at a time. */
  concurrency?: number;
  limits?: Partial<Limits>;
}

export interface Resolved extends Source, PackageMetadata, Omit<Choice, "release"> {
  unpackedSize?: number;
  /** The `@types` release that a crawl uses if the tarball turns out to hold no typings. */
  types?: Source;
  /** When it was published. */
  published?: number;
}

export interface Crawler {
  /** Every release with the time that it was published, newest version first. */
  releases(name: string): Promise<Pick<Release, "version" | "published">[]>;
  /** From metadata alone: no tarball is fetched and TypeScript is not loaded. */
  resolve(name: string, range: string, ignore?: string[]): Promise<Resolved>;
  /** `listed` maps the key of each package of the manifest to its resolved version. */
  crawl(request: CrawlRequest, listed?: ReadonlyMap<string, string>): Promise<Crawl>;
  /** Repeats the metadata lookups of an earlier crawl, to see whether any result has changed. */
  answer(lookups: string[], listed: ReadonlyMap<string, string>): Promise<LookupResults>;
}

export function createCrawler(options: CrawlerOptions): Crawler {
  const { cwd, before, env = process.env, concurrency = 12 } = options;
  const cacheDir = options.cacheDir || defaultCacheDirectory(env);
  const limits = { ...crawlLimits(env), ...options.limits };
  const registry = createRegistry({ cwd, env, cacheDir, concurrency, before, limits });
  const downloads = new Map<string, Promise<void>>();
  const context = { registry, cacheDir, limits, downloads, scanInWorker: options.scanInWorker };

  return {
    releases: async (name) => (await registry.releases(name)).all,

    async resolve(name, range, ignore = []) {
      const { release, ...passedOver } = await registry.choose(name, range, ignore);
      const isTyped = release.declaresTypings || name.startsWith("@types/");
      const types = isTyped ? undefined : await registry.typesFor(name, release.version);
      return {
        ...toSource(release),
        ...release.metadata,
        unpackedSize: release.unpackedSize,
        published: release.published,
        ...passedOver,
        ...(types && { types: toSource(types) }),
      };
    },

    answer: (lookups, listed) => answerLookups(lookups, registry, listed),

    async crawl(request, listed = new Map<string, string>()) {
      // A damaged archive deletes itself, so each one found is fetched afresh by the next attempt.
      const damaged = new Set<string>();
      for (;;) {
        try {
          return await crawlPackage(request, listed, context);
        } catch (error) {
          if (!(error instanceof DamagedArchive) || damaged.has(error.message)) throw error;
          damaged.add(error.message);
        }
      }
    },
  };
}
