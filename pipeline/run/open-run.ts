import { memoize } from "../../common/memoize.js";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import { loadManifest, type Manifest } from "../../manifests/load-manifest.js";
import { openMonorepo, type Monorepo } from "../../publish/publish.js";
import { noProgress, type Build, type Progress } from "../build/build.js";
import { createFingerprints } from "../cache/fingerprints.js";
import { openMemory, recallPlatform } from "../cache/reusable-results.js";
import type { VerifyChoice } from "../build/open-verifier.js";
import { planWork, type Planning } from "../plan/plan-work.js";
import { pruneCache } from "../cache/prune-cache.js";
import { selectPackages, changedPackages } from "../plan/select-packages.js";
import type { TempFiles } from "../temp-files.js";

export interface RunOptions {
  /** A manifest file, or a folder of them. */
  manifest: string;
  /** The monorepo's path or URL. */
  repo: string;
  only?: string[];
  /** An earlier manifest. Only the packages whose entries differ from it are run. */
  changedFrom?: string;
  dryRun?: boolean;
  /** `auto` unless given. */
  verify?: VerifyChoice;
  progress?: Progress;
}

export interface OpenRun {
  manifest: Manifest;
  monorepo: Monorepo;
  /** Absent when the platform has to be converted. */
  knownPlatform?: Build[];
  /** Starts on the first call, so that a caller can convert the platform meanwhile. */
  plan: () => Promise<Planning>;
}

/** Reads the manifest and the monorepo, as `run` and the plan stage both begin. */
export async function openRun(options: RunOptions, tempFiles: TempFiles): Promise<OpenRun> {
  const { repo, only, changedFrom, verify = "auto", progress = noProgress } = options;
  const manifest = await loadManifest(options.manifest);
  const wanted =
    changedFrom === undefined
      ? selectPackages(manifest, only)
      : await changedPackages(manifest, changedFrom, progress);
  await pruneCache();
  const monorepo = await openForRun(repo, options);
  const fingerprints = createFingerprints(manifest.namespace, monorepo);
  const memory = openMemory(monorepo, verify);
  return {
    manifest,
    monorepo,
    knownPlatform: await recallPlatform(memory, manifest.namespace, fingerprints.platform),
    plan: memoize(
      () => "",
      () => planWork(manifest, wanted, { progress, tempFiles, fingerprints }, memory),
    ),
  };
}

export function openForRun(
  repo: string,
  { dryRun, progress }: Pick<RunOptions, "dryRun" | "progress">,
): Promise<Monorepo> {
  const cacheDir = defaultCacheDirectory();
  return openMonorepo(repo, { cacheDir, readOnly: dryRun, note: progress?.note });
}
