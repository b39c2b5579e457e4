import { memoize } from "../../common/memoize.js";
import type { Manifest, ManifestPackage } from "../../manifests/manifest.js";
import { skippedBuild, type Build } from "../build/build.js";
import type { ConversionInput } from "../build/conversion-input.js";
import { exploreGraph, linkOrder, type Graph } from "./link-order.js";
import { openManifestCrawler } from "./manifest-crawler.js";
import type { Memory } from "../cache/reusable-results.js";
import type { BuildContext } from "../build/build-context.js";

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
  job?: ConversionInput;
  /** The packages that it may reference, dependencies first. */
  needs: string[];
  /** The IDs that its published binding references. */
  published: string[];
  /** It is skipped, and converted again only for the link table and assembly that others need. */
  isKnown: boolean;
}

/** A plan that is still being made. */
export interface Planning {
  /** The work for each wanted package and what it reaches, which can start before the rest is known. */
  parts: Promise<Work>[];
  whole: Promise<Work>;
}

interface Decision {
  needs: string[];
  /** Absent when the crawl failed. */
  fingerprint?: string;
  /** What an earlier run made of the same inputs. */
  known?: Build;
}

/** Covers `wanted` and the listed packages that they reach. Only what may have changed is crawled. */
export async function planWork(
  manifest: Manifest,
  wanted: ManifestPackage[],
  tools: Pick<BuildContext, "progress" | "tempFiles" | "fingerprints">,
  memory?: Memory,
): Promise<Planning> {
  const { listed, unresolved } = await openManifestCrawler(manifest, tools);

  const traceOf = memoize(String, async (name: string) => {
    const { build, crawl, wouldRepeat } = listed(name);
    return (await memory?.findTrace(build.id, wouldRepeat)) ?? (await crawl())?.crawl;
  });
  const explore = (names: string[]): Promise<Graph> =>
    exploreGraph(names, async (name) => (await traceOf(name))?.dependencies ?? []);

  const decide = memoize(String, async (name: string): Promise<Decision> => {
    const { build, settings } = listed(name);
    const needs = linkOrder(await explore([name])).get(name) ?? [];
    const trace = await traceOf(name);
    if (!trace) return { needs };
    const links = (await Promise.all(needs.map(decide))).flatMap((each) => each.fingerprint ?? []);
    const fingerprint = tools.fingerprints.of(build.id, trace.hash, settings, links);
    const candidate = await memory?.recall(build.id, fingerprint);
    const known = candidate && { ...skippedBuild(build.label, candidate), young: build.young };
    return { needs, fingerprint, known };
  });

  const taskOf = memoize(String, async (name: string): Promise<Task> => {
    const { build, crawl } = listed(name);
    const { needs, known } = await decide(name);
    const published = memory?.publishedReferences(build.id) ?? [];
    return { build, job: await crawl(), needs, published, isKnown: known !== undefined };
  });

  async function workFor(roots: string[]): Promise<Work> {
    const names = [...(await explore(roots)).keys()].sort();
    const all = await Promise.all(names.map(async (name) => ({ name, ...(await decide(name)) })));
    const involved = all.flatMap(({ name, needs, known }) => (known ? [] : [...needs, name]));
    const tasks = await Promise.all([...new Set(involved)].map(taskOf));
    const ready = new Set(
      tasks.flatMap(({ build, job, isKnown }) => (job && !isKnown ? build.name : [])),
    );
    const settled = all.flatMap(({ name, known }) =>
      ready.has(name) ? [] : (known ?? listed(name).build),
    );
    return { pending: [...ready].sort(), tasks, settled, unresolved };
  }

  // Downloads take turns, and the largest should be converting while the others arrive.
  const names = wanted.map(({ name }) => name).sort((a, b) => listed(b).size - listed(a).size);
  const parts = names.map((name) => workFor([name]));
  const whole = Promise.all(parts).then(async () => {
    const work = await workFor(names);
    tools.progress.expect(work.settled.length);
    work.settled.forEach(tools.progress.finished);
    return work;
  });
  // The caller may be converting the platform, and meets a failure only when that is done.
  whole.catch(() => undefined);
  return { parts, whole };
}
