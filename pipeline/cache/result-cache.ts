// Caches the results that are never committed, so that the next run need not convert them again:
// - a binding whose fingerprint changed while its files did not;
// - a change that has no branch yet.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { hashOf, readCached, tryToCache } from "../../common/cache/cache.js";
import type { Candidate, Monorepo } from "../../publish/publish.js";
import { asPublished, type Earlier } from "../../publish/planning/earlier-results.js";
import { publishable, type Build } from "../build/build.js";
import type { RunResult } from "../run/run-result.js";
import type { Settings } from "../settings.js";
import { pipelineHash } from "./code-hashes.js";

interface Entry {
  /** Does not match when the entry is damaged, or another build of Bindery wrote it. */
  checksum: string;
  candidate: Candidate;
}

export async function readCachedResult(
  settings: Settings,
  monorepo: Monorepo,
  id: string,
): Promise<Earlier | undefined> {
  const { checksum, candidate } =
    (await readCached<Partial<Entry> | null>(fileOf(settings, monorepo, id))) ?? {};
  if (!candidate || checksum !== checksumOf(id, candidate)) return undefined;
  const { fingerprint, crawl, compiler, asPublished: state } = candidate;
  const restore = (): Promise<Candidate | undefined> =>
    Promise.resolve(state === undefined ? candidate : asPublished(monorepo, candidate, state));
  return { id, fingerprint, crawl, compiler, restore };
}

/** Keeps one entry for each binding whose result the repository does not hold. */
export async function cacheResults(
  settings: Settings,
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
    const file = fileOf(settings, monorepo, id);
    const keep = (kept: Candidate | undefined): Promise<void> | undefined =>
      kept && tryToCache(file, { checksum: checksumOf(id, kept), candidate: kept } satisfies Entry);

    const isCommitted = result.pullRequest
      ? ["create", "replace"].includes(result.pullRequest.action)
      : created && platform.includes(result);
    if (isCommitted) await rm(file, { force: true }).catch(() => undefined);
    else if (result.status === "unchanged") await keep(asPublished(monorepo, candidate));
    else if (!skipped) await keep(candidate);
  }
}

function fileOf({ cacheDir }: Settings, { location }: Monorepo, id: string): string {
  return join(cacheDir, "results", hashOf(location), `${id}.entry`);
}

function checksumOf(id: string, candidate: Candidate): string {
  return hashOf([pipelineHash(), id, candidate]);
}
