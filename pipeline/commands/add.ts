import { createCrawler, CrawlError, type Crawl } from "../../crawler/crawler.js";
import { editManifest } from "../../manifests/manifest-editor.js";
import { ManifestError } from "../../manifests/manifest-error.js";
import { findEntry, releaseCutoff } from "../../manifests/manifest.js";
import { specProblem, splitSpec } from "../../manifests/package-spec.js";
import { resolveSettings } from "../settings.js";

export type AddResult =
  | { status: "added" | "listed"; message: string; warnings: string[] }
  | { status: "failed"; errors: string[] };

/** A message for each spec that is not `name` or `name@range`. */
export function specProblems(specs: string[]): string[] {
  return specs.flatMap((spec) => specProblem(splitSpec(spec)) ?? []);
}

/** Adds each package that has typings to the manifest at `path`. One that fails stops no other. */
export async function* addPackages(specs: string[], path: string): AsyncGenerator<AddResult> {
  const { cwd, cacheDir } = resolveSettings();
  const editor = await editManifest(path);
  const crawler = createCrawler({ cwd, cacheDir, before: releaseCutoff(editor.manifest) });

  async function add(spec: string): Promise<AddResult> {
    const { name, range } = splitSpec(spec);
    const listed = findEntry(editor.manifest, { name, range });
    if (listed) {
      const fix = [listed.range, "latest"].includes(range) ? "" : ` Edit it there to use ${range}.`;
      const message = `${name}@${listed.range} is already in ${path}.${fix}`;
      return { status: "listed", message, warnings: [] };
    }
    try {
      const crawl = await crawler.crawl({ name, range });
      await editor.add(range === "latest" ? name : `${name}@${range}`);
      const found = `${crawl.typings.version}, ${typingsOrigin(name, crawl)}`;
      const message = `Added ${name} (${found}) to ${editor.file}.`;
      return { status: "added", message, warnings: crawl.warnings };
    } catch (error) {
      if (!(error instanceof CrawlError || error instanceof ManifestError)) throw error;
      // A manifest error's own message has a line number, but the line was never written.
      const reasons = error instanceof ManifestError ? error.problems : [error];
      const errors = reasons.map(({ message }) => `${name} was not added: ${message}`);
      return { status: "failed", errors };
    }
  }

  for (const spec of specs) yield await add(spec);
}

/** `its own typings`, or the package that has them, such as `@types/semver`. */
function typingsOrigin(name: string, { typings, sources }: Crawl): string {
  const origin = sources.find((source) =>
    typings.entries[0]?.file.startsWith(`/${source.name}@${source.version}/`),
  );
  return !origin || origin.name === name ? "its own typings" : origin.name;
}
