// An app's installed packages as a source of typings, in place of a registry.
import type { Typings } from "../../common/typings.js";
import { CrawlError } from "../crawl-error.js";
import { runtimeName, typesName } from "../package-names.js";
import { label, type Package } from "../package.js";
import type { ScanOptions } from "../scan/scan-within-limits.js";
import { diskPackage, installedPackages, watchedDisk } from "./disk-package.js";
import { crawlOnDisk } from "./local-typings.js";

export interface NodeModules {
  /** The version that the app's own import of `name` gets. Undefined if it is not installed. */
  versionOf: (name: string) => string | undefined;
  /** Undefined if the package has no typings, and its `@types` is not installed. */
  crawl: (request: InstalledRequest, listed: string[]) => Promise<InstalledCrawl | undefined>;
}

export interface InstalledRequest {
  name: string;
  entries?: string[];
}

export interface InstalledCrawl {
  typings: Typings;
  sources: { name: string; version: string }[];
  /** Those of `listed` that the typings import, in the version that the app has. */
  dependencies: string[];
  warnings: string[];
}

/** `watch` is told of every path that a result depends on, also those where nothing is. */
export function openNodeModules(
  folder: string,
  watch: (path: string) => void,
  scan?: ScanOptions,
): NodeModules {
  const disk = watchedDisk(watch);
  const app = diskPackage(disk.realPath(folder), "app", disk);
  const { find, dependencies } = installedPackages(app, disk);
  const installed = (name: string): Package | undefined => find(app, name);

  async function crawl(
    { name, entries }: InstalledRequest,
    listed: string[],
  ): Promise<InstalledCrawl> {
    const pkg = installed(name);
    if (!pkg) throw new CrawlError("not-found", `${name} is not installed.`);
    const types = (): Promise<Package | undefined> => Promise.resolve(installed(typesName(name)));
    const { typings, holders, warnings } = await crawlOnDisk(pkg, dependencies, {
      importFrom: runtimeName(name),
      runtime: runtimeName(name) === name ? pkg : undefined,
      types,
      entries,
      scan,
    });
    const read = new Set(holders.map(label));
    const isRead = (other: string): boolean =>
      [other, typesName(other)].map(installed).some((each) => each && read.has(label(each)));
    return {
      typings,
      sources: [...new Set([pkg, ...holders])].map(({ name, version }) => ({ name, version })),
      dependencies: listed.filter((other) => other !== name && isRead(other)).sort(),
      warnings,
    };
  }

  return {
    versionOf: (name) => installed(name)?.version,
    crawl: (request, listed) =>
      crawl(request, listed).catch((error: unknown) => {
        const isUntyped = error instanceof CrawlError && error.kind === "no-typings";
        if (isUntyped && !request.entries && !installed(typesName(request.name))) return undefined;
        throw error;
      }),
  };
}
