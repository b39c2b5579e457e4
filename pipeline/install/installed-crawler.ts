import pLimit from "p-limit";
import { hashOf } from "../../common/cache/cache.js";
import { bugTrace, messageOf } from "../../common/errors.js";
import { memoize } from "../../common/memoize.js";
import type { NodeModules } from "../../crawler/local/node-modules.js";
import type { ManifestPackage } from "../../manifests/manifest.js";
import type { Build } from "../build/build.js";
import { type ConversionInput, prepareInput } from "../build/conversion-input.js";
import { type ListedPackage, lookUpIn, type ManifestCrawler } from "../plan/manifest-crawler.js";
import type { PlanContext } from "../plan/plan-work.js";
import { timedStep } from "../progress.js";

/** Gives a plan the installed packages as a registry's. One without typings gets no input and no error. */
export function openInstalledCrawler(
  packages: ManifestPackage[],
  nodeModules: NodeModules,
  { settings: { progress }, tempFiles }: PlanContext,
): ManifestCrawler {
  const names = packages.map(({ name }) => name);
  // The disk is read synchronously, so more at once would only hold more typings in memory.
  const limit = pLimit(1);

  function open({ id, name, entries, overrides, propUnions }: ManifestPackage): ListedPackage {
    const version = nodeModules.versionOf(name);
    const label = `${name}@${version ?? ""}`;
    const build: Build = { id, name, version, label, warnings: [], timings: {} };
    const settings = { overrides, propUnions };

    async function read(): Promise<ConversionInput | undefined> {
      const found = await nodeModules.crawl({ name, entries }, names);
      if (!found) return undefined;
      const { typings, dependencies, warnings } = found;
      build.warnings = warnings;
      const input = await prepareInput({ ...found, metadata: {} }, tempFiles, settings);
      // A workspace's package can change without a new version, so the hash is of the typings.
      const crawl = { lookups: [], hash: hashOf(typings), dependencies };
      return { ...input, crawl };
    }
    const crawl = (): Promise<ConversionInput | undefined> =>
      limit(() => timedStep(build, "crawl", progress, read)).catch((error: unknown) => {
        Object.assign(build, { error: messageOf(error), trace: bugTrace(error) });
        return undefined;
      });
    const isCurrent = (): Promise<boolean> => Promise.resolve(false);
    return { build, settings, size: 0, crawl: memoize(() => name, crawl), isCurrent };
  }

  return {
    listed: lookUpIn(new Map(packages.map((each) => [each.name, open(each)]))),
    unresolved: [],
  };
}
