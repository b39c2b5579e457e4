import { existsSync, statSync } from "node:fs";
import { convertWithTrees, type ConvertOptions } from "../../converter/convert.js";
import { explain as explainSymbol, type Explanation } from "../../converter/explain/explain.js";
import { suggestSymbols } from "../../converter/explain/find-symbol.js";
import type { Typings } from "../../common/typings.js";
import { loadPlatform } from "../../common/platform-typings.js";
import { bindingId } from "../../common/binding-id.js";
import { findEntry, releaseCutoff } from "../../manifests/manifest.js";
import { splitSpec } from "../../manifests/package-spec.js";
import { UsageError } from "../../common/errors.js";
import type { Progress } from "../progress.js";
import { resolveSettings, type Settings } from "../settings.js";
import { defaultPrefix } from "../build/conversion-input.js";
import { checkEntries, loadTypings } from "./load-typings.js";
import { readJsonFile } from "../temp-files.js";
import { withinTimeLimit } from "../build/time-limit.js";

export interface ExplainOptions {
  /** If it lists the package, that entry's version, entry points and overrides apply. */
  manifest?: string;
  /** In place of those of the manifest, or the default ones. */
  entries?: string[];
  progress?: Progress;
}

/** The typings to explain, with what the manifest says about them. */
type Subject = { typings: Typings } & Pick<
  ConvertOptions,
  "id" | "prefix" | "overrides" | "propUnions"
>;

/**
 * Says why one symbol became the F# that it did. A file is converted as `convert` does it, and a
 * package as `run` does, against the platform's bindings.
 */
export async function explain(
  source: string,
  symbol: string,
  options: ExplainOptions = {},
): Promise<Explanation> {
  const settings = resolveSettings({ progress: options.progress });
  const { typings, ...subject } = await findSubject(source, options, settings);
  const isFile = statSync(source, { throwIfNoEntry: false })?.isFile();
  const links = isFile ? [] : await platformLinks(subject.prefix, settings);
  const convertOptions = { ...subject, links, platform: loadPlatform() };
  const conversion = withinTimeLimit(() => convertWithTrees(typings, convertOptions));
  const explanation = explainSymbol(conversion, symbol);
  if (explanation) return explanation;

  const near = suggestSymbols(conversion.listed, symbol);
  const values = conversion.listed.filter(
    ({ mapping }) => mapping.kind !== "member" && !mapping.from,
  );
  const some = [...new Set(values.map(({ mapping }) => mapping.path))]
    .sort((a, b) => a.length - b.length)
    .slice(0, 8);
  const hint =
    near.length > 0
      ? `Did you mean ${near.join(", or ")}?`
      : `It has, for example: ${some.join(", ")}.`;
  throw new UsageError(`The binding of ${typings.name} has no ${symbol}. ${hint}`);
}

async function findSubject(
  source: string,
  { manifest: manifestPath, entries }: ExplainOptions,
  { cwd, cacheDir }: Settings,
): Promise<Subject> {
  const manifest =
    manifestPath === undefined
      ? undefined
      : await (await import("../../manifests/load-manifest.js")).loadManifest(manifestPath);
  const prefix = manifest?.namespace ?? defaultPrefix;
  const spec = existsSync(source) ? undefined : splitSpec(source);
  const listed = manifest && spec && findEntry(manifest, spec);
  let typings: Typings;
  if (manifest && listed) {
    const { createCrawler } = await import("../../crawler/crawler.js");
    const isPinned = source !== listed.name;
    const crawler = createCrawler({
      cwd,
      cacheDir,
      before: isPinned ? undefined : releaseCutoff(manifest),
    });
    await checkEntries(source, entries);
    const { name, ignore } = listed;
    const range = isPinned
      ? spec.range
      : (await crawler.resolve(name, listed.range, ignore)).version;
    ({ typings } = await crawler.crawl({ name, range, entries: entries ?? listed.entries }));
  } else {
    ({ typings } = await loadTypings(source, undefined, entries));
  }
  const entry = listed ?? manifest?.packages.find(({ name }) => name === typings.name);
  const { id = bindingId(prefix, typings.name), overrides, propUnions } = entry ?? {};
  return { typings, id, prefix, overrides, propUnions };
}

async function platformLinks(prefix: string, settings: Settings): Promise<ConvertOptions["links"]> {
  const [{ withBuildContext }, { buildPlatform }] = await Promise.all([
    import("../build/build-context.js"),
    import("../build/build-platform.js"),
  ]);
  return withBuildContext(settings, { prefix }, async (context) =>
    (await buildPlatform(context)).links.map(readJsonFile),
  );
}
