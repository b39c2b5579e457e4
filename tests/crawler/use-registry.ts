import { afterAll, beforeAll } from "vitest";
import { createCrawler, type CrawlerOptions } from "../../crawler/crawler.js";
import { splitSpec } from "../../manifests/package-spec.js";
import { scratchDirectory } from "../support/files.js";
import { startRegistry, type TestPackage, type TestRegistry } from "../support/registry.js";

interface CrawlOptions extends Partial<CrawlerOptions> {
  entries?: string[];
  listed?: Record<string, string>;
}

export const empty = "export {};";

/** One Verdaccio for a test file. */
export function useRegistry() {
  let registry: TestRegistry;
  let cwd: string;
  beforeAll(async () => {
    [registry, cwd] = await Promise.all([startRegistry(), scratchDirectory()]);
  });
  afterAll(() => registry.stop());
  const crawler = (options: Partial<CrawlerOptions> = {}) =>
    createCrawler({ cwd, env: registry.env, ...options });

  return {
    crawler,
    /** Files given as one string are an `index.d.ts`. */
    publish(spec: string, files: string | TestPackage["files"], json: object = {}) {
      const { name, range: version } = splitSpec(spec);
      const all = typeof files === "string" ? { "index.d.ts": files } : files;
      return registry.publish({ name, version, files: all, ...json });
    },
    async crawl(spec: string, { entries, listed = {}, ...options }: CrawlOptions = {}) {
      const request = { ...splitSpec(spec), entries };
      const result = await crawler(options).crawl(request, new Map(Object.entries(listed)));
      const { typings } = result;
      return {
        ...result,
        paths: Object.keys(typings.files),
        subpaths: typings.entries.map(({ subpath }) => subpath),
        entry: typings.entries[0],
        imports: typings.files[typings.entries[0].file].imports,
      };
    },
  };
}
