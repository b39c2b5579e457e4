// A new fingerprint that changes no file is never committed, and a change may have to wait for a
// branch. The repository knows neither, so without this they would be converted every night.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { defaultCacheDirectory, hashOf, readCached, tryToCache } from "../../common/cache/cache.js";
import type { Candidate, Monorepo } from "../../publish/publish.js";
import { asPublished, type Earlier } from "../../publish/planning/earlier-results.js";
import { publishable, type Build } from "../build/build.js";
import type { RunResult } from "../run/run-result.js";
import { pipelineHash } from "./code-hashes.js";

interface Entry {
  /** Tells an entry that is damaged, or is another Bindery's. */
  seal: string;
  candidate: Candidate;
}

export async function readResult(monorepo: Monorepo, id: string): Promise<Earlier | undefined> {
  const { seal, candidate } = (await readCached<Partial<Entry> | null>(fileOf(monorepo, id))) ?? {};
  if (!candidate || seal !== sealOf(id, candidate)) return undefined;
  const { fingerprint, crawl, compiler, asPublished: state } = candidate;
  const recall = (): Promise<Candidate | undefined> =>
    Promise.resolve(state === undefined ? candidate : asPublished(monorepo, candidate, state));
  return { id, fingerprint, crawl, compiler, recall };
}

/** Keeps one entry for each binding whose result the repository does not hold. */
export async function keepResults(
  monorepo: Monorepo,
  builds: Build[],
  { platform, packages, created }: RunResult,
): Promise<void> {
  const results = new Map([...platform, ...packages].map((result) => [result.id, result]));
  for (const build of builds) {
    const { id, skipped } = build;
    const [candidate] = publishable([build]);
    const result = results.get(id);
    if (!candidate || !result || (candidate.asPublished ?? candidate.asProposed) !== undefined)
      continue;
    const file = fileOf(monorepo, id);
    const keep = (kept: Candidate | undefined): Promise<void> | undefined =>
      kept && tryToCache(file, { seal: sealOf(id, kept), candidate: kept } satisfies Entry);

    const isCommitted = result.pullRequest
      ? ["create", "replace"].includes(result.pullRequest.action)
      : created && platform.includes(result);
    if (isCommitted) await rm(file, { force: true }).catch(() => undefined);
    else if (result.status === "unchanged") await keep(asPublished(monorepo, candidate));
    else if (!skipped) await keep(candidate);
  }
}

function fileOf({ location }: Monorepo, id: string): string {
  return join(defaultCacheDirectory(), "results", hashOf(location), `${id}.entry`);
}

function sealOf(id: string, candidate: Candidate): string {
  return hashOf([pipelineHash(), id, candidate]);
}
