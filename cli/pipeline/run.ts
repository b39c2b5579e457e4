import { defaultCacheDirectory } from "../../converter/verify/cache.js";
import { loadManifest } from "../../manifests/load-manifest.js";
import { applyPlan, openMonorepo, planRun } from "../../publish/publish.js";
import { buildManifest } from "./build-manifest.js";
import { verifyWholePlatform } from "./build-platform.js";
import { noProgress, publishable, type Progress } from "./build.js";
import { describeIdleMaps } from "./idle-maps.js";
import type { VerifyChoice } from "./open-verifier.js";
import { toRunResult, type RunResult } from "./run-result.js";
import { selectPackages } from "./select-packages.js";
import { withWorkshop } from "./workshop.js";

export interface RunOptions {
  /** A manifest file, or a folder of them. */
  manifest: string;
  /** The monorepo's path or URL. */
  repo: string;
  only?: string[];
  dryRun?: boolean;
  /** `auto` unless given. */
  verify?: VerifyChoice;
  progress?: Progress;
}

/** The main job. A package that fails is part of the result, and the others are still published. */
export async function run(options: RunOptions): Promise<RunResult> {
  const { repo, only, dryRun = false, verify = "auto", progress = noProgress } = options;
  const manifest = await loadManifest(options.manifest);
  const wanted = selectPackages(manifest, only);
  const monorepo = await openMonorepo(repo, { cacheDir: defaultCacheDirectory() });
  const { published, location } = monorepo;
  const prefix = manifest.namespace;

  const { platform, packages, compiler } = await withWorkshop(
    { prefix, verify, progress, handWritten: monorepo },
    async (workshop) => {
      const built = await buildManifest(manifest, wanted, workshop, published);
      const parts = await verifyWholePlatform(built.platform);
      return { platform: parts, packages: built.packages, compiler: workshop.compiler };
    },
  );

  const warnings = packages.length < manifest.packages.length ? [] : describeIdleMaps(packages);

  progress.working("the changes", "publishing");
  const plan = await planRun(monorepo, {
    prefix,
    platform: publishable(platform),
    packages: publishable(packages),
    failures: packages.flatMap(({ id, name, version, error }) =>
      error === undefined ? [] : [{ id, name, version, error }],
    ),
    listed: manifest.packages.map(({ id }) => id),
    overrideProblems: warnings,
  });
  const outcome = dryRun ? undefined : await applyPlan(monorepo, plan);
  progress.working("the changes");
  return toRunResult(
    { repository: location, compiler, warnings },
    [...platform, ...packages],
    plan,
    outcome,
  );
}
