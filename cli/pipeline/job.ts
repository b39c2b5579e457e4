import type { Typings } from "../../converter/typings.js";
import type { Crawl } from "../../crawler/crawler.js";
import type { NpmFacts, Source } from "../../publish/publish.js";
import type { PackageSettings } from "./convert-worker.js";
import type { Spool, Spooled } from "./spool.js";

/** The namespace of a binding that comes from no manifest. */
export const defaultPrefix = "Bindery";

/** Typings from a registry, or from the disk with no integrity to show. */
export interface LoadedTypings extends Omit<Crawl, "sources"> {
  sources: Source[];
}

/** A package that is ready to be converted, with its typings out of memory. */
export interface Job {
  typings: Spooled<Typings>;
  npm: NpmFacts;
  subpaths: string[];
  /** The listed packages that its typings reach. */
  dependencies: string[];
  settings: PackageSettings;
}

export async function toJob(
  loaded: LoadedTypings,
  spool: Spool,
  settings: PackageSettings = {},
): Promise<Job> {
  const { typings, sources, metadata, dependencies } = loaded;
  const { name, version, entries } = typings;
  return {
    typings: await spool.put(typings),
    npm: { ...metadata, name, version, range: `^${version}`, sources },
    subpaths: entries.map(({ subpath }) => subpath),
    dependencies,
    settings,
  };
}
