import type { Manifest, ManifestPackage } from "../../manifests/manifest.js";
import { buildPlatform, type Platform } from "./build-platform.js";
import { buildPlanned } from "./build-tasks.js";
import { sortedByName, type Build } from "./build.js";
import { planWork } from "../plan/plan-work.js";
import type { BuildContext } from "./build-context.js";

export interface ManifestBuilds {
  /** Only the parts that some package references have been compiled so far. */
  platform: Platform;
  /** Sorted by name. */
  packages: Build[];
}

/** Crawls, converts and compiles with no monorepo, so nothing is skipped. */
export async function buildManifest(
  manifest: Manifest,
  wanted: ManifestPackage[],
  context: BuildContext,
): Promise<ManifestBuilds> {
  const [platform, planning] = await Promise.all([
    buildPlatform(context),
    planWork(manifest, wanted, context),
  ]);
  return { platform, packages: sortedByName(await buildPlanned(planning, platform, context)) };
}
