import type { Manifest, ManifestPackage } from "../../manifests/manifest.js";
import type { CrawlTrace } from "../../publish/publish.js";
import { skippedBuild, type Build } from "./build.js";
import type { Job } from "./job.js";
import { exploreGraph, linkOrder } from "./link-order.js";
import { openManifestCrawler } from "./manifest-crawler.js";
import type { Memory } from "./memory.js";
import type { Workshop } from "./workshop.js";

/** What a run has to convert, as plain JSON. Doing it takes no registry and no repository. */
export interface Work {
  /** The names of the packages to convert. */
  pending: string[];
  /** Those packages, and all that they link to. */
  tasks: Task[];
  /** The packages that are skipped, or have failed already. */
  settled: Build[];
  /** Listed packages, wanted or not, for which the registry gave no version. */
  unresolved: Build[];
}

export interface Task {
  build: Build;
  /** Absent when the crawl failed. */
  job?: Job;
  /** The packages that it may reference, dependencies first. */
  needs: string[];
  /** The IDs that its published binding references. */
  published: string[];
  /** It is skipped, and converted again only for the link table and assembly that others need. */
  isKnown: boolean;
}

/** Covers `wanted` and the listed packages that they reach. Only what may have changed is crawled. */
export async function planWork(
  manifest: Manifest,
  wanted: ManifestPackage[],
  tools: Pick<Workshop, "progress" | "spool" | "fingerprints">,
  memory?: Memory,
): Promise<Work> {
  const { listed, unresolved } = await openManifestCrawler(manifest, tools);
  const traces = new Map<string, CrawlTrace>();
  const graph = await exploreGraph(
    wanted.map(({ name }) => name),
    async (name) => {
      const { build, crawl, wouldRepeat } = listed(name);
      const trace = (await memory?.findTrace(build.id, wouldRepeat)) ?? (await crawl())?.crawl;
      if (trace) traces.set(name, trace);
      return trace?.dependencies ?? [];
    },
  );
  const order = linkOrder(graph);
  const needsOf = (name: string): string[] => order.get(name) ?? [];

  // `order` has each package after those that it needs.
  const fingerprints = new Map<string, string>();
  const known = new Map<string, Build>();
  for (const [name, needs] of order) {
    const { build, settings } = listed(name);
    const trace = traces.get(name);
    if (!trace) continue;
    const links = needs.flatMap((other) => fingerprints.get(other) ?? []);
    const fingerprint = tools.fingerprints.of(build.id, trace.hash, settings, links);
    fingerprints.set(name, fingerprint);
    const candidate = await memory?.recall(build.id, fingerprint);
    if (candidate) known.set(name, { ...skippedBuild(build.label, candidate), young: build.young });
  }

  const names = [...graph.keys()].sort();
  const others = names.filter((name) => !known.has(name));
  const tasks = await Promise.all(
    [...new Set(others.flatMap((name) => [...needsOf(name), name]))].map(async (name) => {
      const { build, crawl } = listed(name);
      const published = memory?.publishedReferences(build.id) ?? [];
      const job = await crawl();
      return { build, job, needs: needsOf(name), published, isKnown: known.has(name) };
    }),
  );
  const pending = others.filter((name) => listed(name).build.error === undefined);
  const settled = names
    .filter((name) => !pending.includes(name))
    .map((name) => known.get(name) ?? listed(name).build);
  tools.progress.expect(settled.length);
  settled.forEach(tools.progress.finished);
  return { pending, tasks, settled, unresolved };
}
