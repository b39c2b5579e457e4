import { messageOf } from "../../common/errors.js";
import { applyPlan, planRun } from "../../publish/publish.js";
import { publishable, sortedByName, type Builds } from "../build/build.js";
import { cacheResults } from "../cache/result-cache.js";
import type { Run } from "./open-run.js";
import { reviewSettings } from "./review-settings.js";
import { toRunResult, type RunResult } from "./run-result.js";
import { describeUnusedMaps } from "./unused-maps.js";

/** Puts each change on a branch. Both `run` and the publish stage end with this. */
export async function publishBuilds(run: Run, built: Builds): Promise<RunResult> {
  const { settings, manifest, monorepo } = run;
  const { dryRun, progress } = settings;
  const packages = sortedByName(built.packages);
  const builds = [...built.platform, ...packages];
  // With `--only`, a package that was left out may be the one that uses a map.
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
    ...reviewSettings(run, packages),
  });
  const outcome = dryRun ? undefined : await applyPlan(monorepo, plan);
  progress.working("the changes");

  const facts = { repository: monorepo.location, compiler: converted?.compiler ?? null, warnings };
  const result = toRunResult(facts, builds, plan, outcome);
  if (!dryRun) {
    await cacheResults(settings, monorepo, builds, result).catch((error: unknown) => {
      progress.note(`The results were not cached, so the next run is slower: ${messageOf(error)}`);
    });
  }
  return result;
}
