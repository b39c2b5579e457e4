import { existsSync, statSync } from "node:fs";
import { CrawlError } from "../../crawler/crawl-error.js";
import { UsageError } from "../../common/errors.js";
import type { LoadedTypings } from "../build/conversion-input.js";
import { resolveSettings, runDefaults } from "../settings.js";

/**
 * The typings of a path if `source` is or looks like one, else of a package in the registry. `entries`
 * is as in a manifest.
 */
export async function loadTypings(
  source: string,
  importFrom?: string,
  entries?: string[],
): Promise<LoadedTypings> {
  await checkEntries(source, entries);
  if (importFrom?.trim() === "") throw new UsageError("--import-from needs the name of a module.");
  const isPath = existsSync(source) || /^([./\\]|[a-z]:[/\\])|\.d\.[cm]?ts$/i.test(source);
  return isPath ? fromDisk(source, importFrom, entries) : fromRegistry(source, importFrom, entries);
}

export async function checkEntries(source: string, entries: string[] | undefined): Promise<void> {
  if (!entries) return;
  if (statSync(source, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`--entries is for a package, and ${source} is one file.`);
  const { default: schema } = await import("../../manifests/manifest.schema.json", {
    with: { type: "json" },
  });
  const { pattern, patternErrorMessage } =
    schema.properties.packages.items.properties.entries.items;
  const wrong =
    entries.length === 0 ? "" : entries.find((entry) => !new RegExp(pattern).test(entry));
  if (wrong !== undefined) throw new UsageError(`--entries has "${wrong}". ${patternErrorMessage}`);
}

/** A command's default for `--manifest`. A file or folder on the disk is in no manifest. */
export function defaultManifestFor(source: string): string | undefined {
  return existsSync(runDefaults.manifest) && !existsSync(source) ? runDefaults.manifest : undefined;
}

async function fromDisk(
  path: string,
  importFrom?: string,
  entries?: string[],
): Promise<LoadedTypings> {
  const { crawlLocal } = await import("../../crawler/local/local-typings.js");
  const warnings: string[] = [];
  try {
    const typings = await crawlLocal(path, {
      importFrom,
      entries,
      onWarning: (text) => warnings.push(text),
    });
    const sources = [{ name: typings.name, version: typings.version }];
    return { typings, sources, metadata: {}, dependencies: [], warnings };
  } catch (error) {
    const isMissing = error instanceof CrawlError && error.kind === "not-found";
    throw isMissing ? new UsageError(error.message) : error;
  }
}

async function fromRegistry(
  text: string,
  importFrom?: string,
  wanted?: string[],
): Promise<LoadedTypings> {
  const { specProblem, splitSpec } = await import("../../manifests/package-spec.js");
  const spec = splitSpec(text);
  const problem = specProblem(spec);
  if (problem !== undefined)
    throw new UsageError(`There is no file or folder at ${text}. ${problem}`);
  const { cwd, cacheDir } = resolveSettings();
  await (await import("../cache/prune-cache.js")).pruneCache(cacheDir);
  const { createCrawler } = await import("../../crawler/crawler.js");
  const crawl = await createCrawler({ cwd, cacheDir }).crawl({ ...spec, entries: wanted });
  if (importFrom === undefined) return crawl;
  const entries = crawl.typings.entries.map((entry) => ({
    ...entry,
    specifier: importFrom + entry.subpath.slice(1),
  }));
  return { ...crawl, typings: { ...crawl.typings, entries } };
}
