import type { Typings } from "../../common/typings.js";
import type { Crawl } from "../../crawler/crawler.js";
import type { CrawlTrace, NpmFacts, Source } from "../../publish/publish.js";
import type { PackageSettings } from "../build/convert-worker.js";
import type { Spool, Spooled } from "../build/spool.js";

/** The namespace of a binding that comes from no manifest. */
export const defaultPrefix = "Bindery";

/** Typings from a registry, or from the disk with no integrity to show. */
export interface LoadedTypings extends Omit<Crawl, "sources" | "answers"> {
  sources: Source[];
}

/** A package that is ready to be converted, with its typings out of memory. */
export interface Job {
  typings: Spooled<Typings>;
  npm: NpmFacts;
  subpaths: string[];
  /** Absent for typings that no manifest lists. */
  crawl?: CrawlTrace;
  settings: PackageSettings;
}

export async function toJob(
  loaded: LoadedTypings,
  spool: Spool,
  settings: PackageSettings = {},
): Promise<Job> {
  const { typings, sources, metadata } = loaded;
  const { name, version, entries } = typings;
  return {
    typings: await spool.put(typings),
    npm: { ...metadata, name, version, range: `^${version}`, sources },
    subpaths: entries.map(({ subpath }) => subpath),
    settings,
  };
}
