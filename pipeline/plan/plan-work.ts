import { memoize } from "../../common/memoize.js";
import { keyOf, type Manifest, type ManifestPackage } from "../../manifests/manifest.js";
import { skippedBuild, type Build } from "../build/build.js";
import type { ConversionInput } from "../build/conversion-input.js";
import { exploreGraph, linkOrder, type Graph } from "./link-order.js";
import { type ManifestCrawler, openManifestCrawler } from "./manifest-crawler.js";
import type { Fingerprints } from "../cache/fingerprints.js";
import type { ReusableResults } from "../cache/reusable-results.js";
import type { Settings } from "../settings.js";
import type { TempFiles } from "../temp-files.js";

/** What a run has to convert. It is plain JSON, so a shard needs no registry or monorepo. */
export interface Work {
  /** The packages to convert. Like `needs`, it has what `keyOf` gives. */
  pending: string[];
  /** Those packages, and all the listed ones that they need. */
  tasks: Task[];
  /** The packages that are skipped, or have failed already. */
  finished: Build[];
  /** Listed packages, wanted or not, for which the registry gave no version. */
  unresolved: Build[];
}

/** One package to build. */
export interface Task {
  build: Build;
  /** Absent when the crawl failed. */
  input?: ConversionInput;
  /** The packages that it may reference, dependencies first. */
  needs: string[];
  /** The IDs that its published binding references. */
  publishedReferences: string[];
  /** It has not changed, and is built only because others need its link table and assembly. */
  isSkipped: boolean;
}

/** A plan that is still being made. */
export interface Planning {
  /** One for each wanted package, with those that it needs. Each can start on its own. */
  parts: Promise<Work>[];
  whole: Promise<Work>;
}

export interface PlanContext {
  settings: Settings;
  tempFiles: TempFiles;
  fingerprints: Fingerprints;
}

/** Whether a package can be skipped, and what that depends on. */
interface Decision {
  needs: string[];
  /** Absent when the crawl failed. */
  fingerprint?: string;
  /** What an earlier run made of the same inputs. */
  reused?: Build;
}

/** Plans `wanted` and the listed packages that they need. It downloads only what may differ. */
export async function planWork(
  manifest: Manifest,
  wanted: ManifestPackage[],
  context: PlanContext,
  reusable?: ReusableResults,
): Promise<Planning> {
  const { settings, tempFiles } = context;
  const crawler = await openManifestCrawler(manifest, settings, tempFiles, reusable);
  return planListed(crawler, wanted.map(keyOf), context, reusable);
}

/** As `planWork`, wherever the packages come from. */
export function planListed(
  { listed, unresolved }: ManifestCrawler,
  keys: string[],
  { settings, fingerprints }: PlanContext,
  reusable: Partial<ReusableResults> = {},
): Planning {
  const traceOf = memoize(String, async (name: string) => {
    const { build, crawl, isCurrent } = listed(name);
    return (await reusable.findTrace?.(build.id, isCurrent)) ?? (await crawl())?.crawl;
  });
  const explore = (names: string[]): Promise<Graph> =>
    exploreGraph(names, async (name) => (await traceOf(name))?.dependencies ?? []);

  const decide = memoize(String, async (name: string): Promise<Decision> => {
    const { build, settings: packageSettings } = listed(name);
    const needs = linkOrder(await explore([name])).get(name) ?? [];
    const trace = await traceOf(name);
    if (!trace) return { needs };
    const links = (await Promise.all(needs.map(decide))).flatMap((each) => each.fingerprint ?? []);
    const fingerprint = fingerprints.of(build.id, trace.hash, packageSettings, links);
    const candidate = await reusable.findCandidate?.(build.id, fingerprint);
    const reused = candidate && { ...build, ...skippedBuild(build.label, candidate) };
    return { needs, fingerprint, reused };
  });

  const taskOf = memoize(String, async (name: string): Promise<Task> => {
    const { build, crawl } = listed(name);
    const { needs, reused } = await decide(name);
    const publishedReferences = reusable.publishedReferences?.(build.id) ?? [];
    const input = await crawl();
    const earlierExamples = reused ? undefined : await reusable.publishedExamples?.(build.id);
    return {
      build,
      input: input && { ...input, earlierExamples },
      needs,
      publishedReferences,
      isSkipped: reused !== undefined,
    };
  });

  async function workFor(roots: string[]): Promise<Work> {
    const names = [...(await explore(roots)).keys()].sort();
    const all = await Promise.all(names.map(async (name) => ({ name, ...(await decide(name)) })));
    const involved = all.flatMap(({ name, needs, reused }) => (reused ? [] : [...needs, name]));
    const tasks = await Promise.all([...new Set(involved)].map(taskOf));
    const ready = new Set(
      tasks.flatMap(({ build, input, isSkipped }) => (input && !isSkipped ? keyOf(build) : [])),
    );
    const finished = all.flatMap(({ name, reused }) =>
      ready.has(name) ? [] : (reused ?? listed(name).build),
    );
    return { pending: [...ready].sort(), tasks, finished, unresolved };
  }

  // Only a few download at once. The largest go first, to be converting while the others arrive.
  const names = keys.toSorted((a, b) => listed(b).size - listed(a).size);
  const parts = names.map((name) => workFor([name]));
  const whole = Promise.all(parts).then(async () => {
    const work = await workFor(names);
    settings.progress.expect(work.finished.length);
    work.finished.forEach(settings.progress.finished);
    return work;
  });
  // The caller may await this only after converting the platform. Until then, a failure must not
  // count as an unhandled rejection.
  whole.catch(() => undefined);
  return { parts, whole };
}
