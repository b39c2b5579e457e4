import { memoize } from "../../common/memoize.js";
import { platformIds } from "../../publish/files/layout.js";
import type { Candidate, CrawlTrace, Monorepo } from "../../publish/publish.js";
import { findEarlier, type Earlier } from "../../publish/planning/earlier-results.js";
import { skippedBuild, type Build } from "../build/build.js";
import type { VerifyChoice } from "../build/open-verifier.js";
import { readResult } from "./result-cache.js";

/** What earlier runs made: on the default branch, on open branches, and in the cache. */
export interface Memory {
  findTrace: (
    id: string,
    isCurrent: (trace: CrawlTrace) => Promise<boolean>,
  ) => Promise<CrawlTrace | undefined>;
  /** The binding that this fingerprint gave, if the compiler that is asked for has accepted it. */
  recall: (id: string, fingerprint: string) => Promise<Candidate | undefined>;
  publishedReferences: (id: string) => string[] | undefined;
}

export function openMemory(monorepo: Monorepo, verify: VerifyChoice): Memory {
  const inRepository = findEarlier(monorepo);
  const inCache = memoize(String, (id: string) => readResult(monorepo, id));
  async function* earlier(id: string): AsyncGenerator<Earlier> {
    yield* inRepository.get(id) ?? [];
    const cached = await inCache(id);
    if (cached) yield cached;
  }

  return {
    async findTrace(id, isCurrent) {
      for await (const { crawl } of earlier(id)) {
        if (crawl && (await isCurrent(crawl))) return crawl;
      }
      return undefined;
    },
    async recall(id, wanted) {
      for await (const { fingerprint, compiler, recall } of earlier(id)) {
        const candidate =
          fingerprint === wanted && satisfiesVerify(compiler, verify) && (await recall());
        if (candidate) return candidate;
      }
      return undefined;
    },
    publishedReferences: (id) => monorepo.published.get(id)?.references,
  };
}

/** All three parts, or nothing: they are converted together. */
export async function recallPlatform(
  { recall }: Memory,
  prefix: string,
  fingerprint: string,
): Promise<Build[] | undefined> {
  const builds: Build[] = [];
  for (const id of platformIds(prefix)) {
    const candidate = await recall(id, fingerprint);
    if (!candidate) return undefined;
    builds.push(skippedBuild(id, candidate));
  }
  return builds;
}

const labelStarts = { auto: "", dotnet: ".NET", fable: "Fable" };

/** Whether a run that asks for `verify` can rely on this compiler's verdict. */
export function satisfiesVerify(compiler: string | null, verify: VerifyChoice): boolean {
  return verify === "none" || (compiler?.startsWith(labelStarts[verify]) ?? false);
}
