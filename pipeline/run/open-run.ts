import { loadManifest, type Manifest } from "../../manifests/load-manifest.js";
import { openMonorepo, type Monorepo } from "../../publish/publish.js";
import type { Build } from "../build/build.js";
import { createFingerprints } from "../cache/fingerprints.js";
import { pruneCache } from "../cache/prune-cache.js";
import { openReusableResults, reusePlatform } from "../cache/reusable-results.js";
import { planWork, type Planning } from "../plan/plan-work.js";
import { changedPackages, selectPackages } from "../plan/select-packages.js";
import type { RunSettings } from "../settings.js";
import type { TempFiles } from "../temp-files.js";
import { dateUpdates } from "./date-updates.js";

/** What each step of a run is handed. */
export interface Run {
  settings: RunSettings;
  /** `before` matters only to planning, and as a date it would not survive a plan's JSON. */
  manifest: Omit<Manifest, "before">;
  monorepo: Monorepo;
}

export interface OpenRun extends Run {
  /** An earlier run's platform. Absent when it has to be converted. */
  reusedPlatform?: Build[];
  /** Planning starts on the first call, so that a caller can convert the platform meanwhile. */
  plan: () => Promise<Planning>;
}

/** Reads the manifest and the monorepo. Both `run` and the plan stage begin with this. */
export async function openRun(settings: RunSettings, tempFiles: TempFiles): Promise<OpenRun> {
  const { manifestPath, only, changedFrom, progress, cacheDir } = settings;
  const manifest = await loadManifest(manifestPath);
  const wanted =
    changedFrom === undefined
      ? selectPackages(manifest, only)
      : await changedPackages(manifest, changedFrom, progress);
  await pruneCache(cacheDir);
  const monorepo = await openRepository(settings);
  const fingerprints = createFingerprints(manifest.namespace, monorepo);
  const reusable = openReusableResults(settings, monorepo);
  const context = { settings, tempFiles, fingerprints };
  async function plan(): Promise<Planning> {
    const { parts, whole } = await planWork(manifest, wanted, context, reusable);
    const dated = whole.then((work) => dateUpdates(work, manifest, monorepo, settings));
    // The caller may await it much later.
    dated.catch(() => undefined);
    return { parts, whole: dated };
  }
  let planning: Promise<Planning> | undefined;
  return {
    settings,
    manifest,
    monorepo,
    reusedPlatform: await reusePlatform(reusable, manifest.namespace, fingerprints.platform),
    plan: () => (planning ??= plan()),
  };
}

export function openRepository(settings: RunSettings): Promise<Monorepo> {
  const { repo, cacheDir, dryRun, progress } = settings;
  return openMonorepo(repo, { cacheDir, readOnly: dryRun, note: progress.note });
}
