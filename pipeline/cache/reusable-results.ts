import { memoize } from "../../common/memoize.js";
import type { CompiledExample } from "../../converter/model/examples.js";
import { platformIds } from "../../publish/files/layout.js";
import {
  findEarlier,
  type Earlier,
  publishedExamples,
} from "../../publish/planning/earlier-results.js";
import type { Candidate, CrawlTrace, Monorepo } from "../../publish/publish.js";
import { skippedBuild, type Build } from "../build/build.js";
import type { Settings, VerifyChoice } from "../settings.js";
import { readCachedResult } from "./result-cache.js";

/** What earlier runs made: on the default branch, on open branches, and in the cache. */
export interface ReusableResults {
  /** The first record of a crawl of this binding that `isCurrent` accepts. */
  findTrace: (
    id: string,
    isCurrent: (trace: CrawlTrace) => Promise<boolean>,
  ) => Promise<CrawlTrace | undefined>;
  /** The binding with this fingerprint, if the compiler that this run asks for has accepted it. */
  findCandidate: (id: string, fingerprint: string) => Promise<Candidate | undefined>;
  /** The packages that it was made from, on the default branch or an open one. */
  earlierSources: (id: string) => string[];
  publishedReferences: (id: string) => string[] | undefined;
  publishedExamples: (id: string) => Promise<CompiledExample[]>;
}

export function openReusableResults(settings: Settings, monorepo: Monorepo): ReusableResults {
  const inRepository = findEarlier(monorepo);
  const inCache = memoize(String, (id: string) => readCachedResult(settings, monorepo, id));
  async function* resultsFor(id: string): AsyncGenerator<Earlier> {
    yield* inRepository.get(id) ?? [];
    const cached = await inCache(id);
    if (cached) yield cached;
  }

  return {
    async findTrace(id, isCurrent) {
      for await (const { crawl } of resultsFor(id)) {
        if (crawl && (await isCurrent(crawl))) return crawl;
      }
      return undefined;
    },
    async findCandidate(id, fingerprint) {
      for await (const result of resultsFor(id)) {
        if (result.fingerprint !== fingerprint) continue;
        if (!satisfiesVerify(result.compiler, settings.verify)) continue;
        const candidate = await result.restore();
        if (candidate) return candidate;
      }
      return undefined;
    },
    earlierSources: (id) =>
      [monorepo.published.get(id), ...(monorepo.proposed.get(id) ?? []).map(({ record }) => record)]
        .flatMap((record) => record?.sources ?? [])
        .map(({ name }) => name),
    publishedReferences: (id) => monorepo.published.get(id)?.references,
    publishedExamples: (id) => publishedExamples(monorepo, id),
  };
}

/** Gives all three parts or nothing, because they are converted together. */
export async function reusePlatform(
  { findCandidate }: ReusableResults,
  prefix: string,
  fingerprint: string,
): Promise<Build[] | undefined> {
  const builds: Build[] = [];
  for (const id of platformIds(prefix)) {
    const candidate = await findCandidate(id, fingerprint);
    if (!candidate) return undefined;
    builds.push(skippedBuild(id, candidate));
  }
  return builds;
}

const labelPrefixes = { auto: "", dotnet: ".NET", fable: "Fable" };

/** Whether a check by `compiler`, such as `.NET SDK 10.0.401`, is what `--verify` asks for. */
export function satisfiesVerify(compiler: string | null, verify: VerifyChoice): boolean {
  return verify === "none" || (compiler?.startsWith(labelPrefixes[verify]) ?? false);
}
