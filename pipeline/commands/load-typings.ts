import { existsSync } from "node:fs";
import { CrawlError } from "../../crawler/crawl-error.js";
import { UsageError } from "../../common/errors.js";
import type { LoadedTypings } from "../build/conversion-input.js";
import { resolveSettings, runDefaults } from "../settings.js";

/** The typings of a path if `source` is or looks like one, else of a package in the registry. */
export async function loadTypings(source: string, importFrom?: string): Promise<LoadedTypings> {
  if (importFrom?.trim() === "") throw new UsageError("--import-from needs the name of a module.");
  const isPath = existsSync(source) || /^([./\\]|[a-z]:[/\\])|\.d\.[cm]?ts$/i.test(source);
  return isPath ? fromDisk(source, importFrom) : fromRegistry(source, importFrom);
}

/** A command's default for `--manifest`. A file or folder on the disk is in no manifest. */
export function defaultManifestFor(source: string): string | undefined {
  return existsSync(runDefaults.manifest) && !existsSync(source) ? runDefaults.manifest : undefined;
}

async function fromDisk(path: string, importFrom?: string): Promise<LoadedTypings> {
  const { crawlLocal } = await import("../../crawler/local/local-typings.js");
  const warnings: string[] = [];
  try {
    const typings = await crawlLocal(path, {
      importFrom,
      onWarning: (text) => warnings.push(text),
    });
    const sources = [{ name: typings.name, version: typings.version }];
    return { typings, sources, metadata: {}, dependencies: [], warnings };
  } catch (error) {
    const isMissing = error instanceof CrawlError && error.kind === "not-found";
    throw isMissing ? new UsageError(error.message) : error;
  }
}

async function fromRegistry(text: string, importFrom?: string): Promise<LoadedTypings> {
  const { specProblem, splitSpec } = await import("../../manifests/package-spec.js");
  const spec = splitSpec(text);
  const problem = specProblem(spec);
  if (problem !== undefined)
    throw new UsageError(`There is no file or folder at ${text}. ${problem}`);
  const { cwd, cacheDir } = resolveSettings();
  await (await import("../cache/prune-cache.js")).pruneCache(cacheDir);
  const { createCrawler } = await import("../../crawler/crawler.js");
  const crawl = await createCrawler({ cwd, cacheDir }).crawl(spec);
  if (importFrom === undefined) return crawl;
  const entries = crawl.typings.entries.map((entry) => ({
    ...entry,
    specifier: importFrom + entry.subpath.slice(1),
  }));
  return { ...crawl, typings: { ...crawl.typings, entries } };
}
