import type { Manifest } from "../../manifests/manifest.js";
import { applyPlan, planRun, type Monorepo } from "../../publish/publish.js";
import { messageOf } from "../../common/errors.js";
import { byName, noProgress, publishable, type Build } from "../build/build.js";
import { describeUnusedMaps } from "./unused-maps.js";
import type { RunOptions } from "./open-run.js";
import { keepResults } from "../cache/result-cache.js";
import { reviewSettings } from "./review-settings.js";
import { toRunResult, type RunResult } from "./run-result.js";

export interface Builds {
  platform: Build[];
  packages: Build[];
}

/** How `run` and the publish stage both end. */
export async function publishBuilds(
  manifest: Omit<Manifest, "before">,
  monorepo: Monorepo,
  built: Builds,
  options: Partial<RunOptions>,
): Promise<RunResult> {
  const { dryRun = false, progress = noProgress } = options;
  const packages = byName(built.packages);
  const builds = [...built.platform, ...packages];
  const warnings = packages.length < manifest.packages.length ? [] : describeUnusedMaps(packages);
  const converted = builds.find(({ skipped, candidate }) => !skipped && candidate)?.candidate;

  progress.working("the changes", "publishing");
  const plan = await planRun(monorepo, {
    prefix: manifest.namespace,
    platform: publishable(built.platform),
    packages: publishable(packages),
    failures: packages.flatMap(({ id, name, version, error }) =>
      error === undefined ? [] : [{ id, name, version, error }],
    ),
    listed: manifest.packages.map(({ id }) => id),
    overrideProblems: warnings,
    allReports: dryRun,
    ...reviewSettings(manifest, packages, { repo: monorepo.location, ...options }),
  });
  const outcome = dryRun ? undefined : await applyPlan(monorepo, plan);
  progress.working("the changes");

  const facts = { repository: monorepo.location, compiler: converted?.compiler ?? null, warnings };
  const result = toRunResult(facts, builds, plan, outcome);
  if (!dryRun) {
    await keepResults(monorepo, builds, result).catch((error: unknown) => {
      progress.note(`The results were not cached, so the next run is slower: ${messageOf(error)}`);
    });
  }
  return result;
}
