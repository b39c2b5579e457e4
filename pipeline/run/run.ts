import { withContents } from "../../publish/planning/earlier-results.js";
import { buildPlatform, verifyWholePlatform } from "../build/build-platform.js";
import { buildPlanned } from "../build/build-tasks.js";
import { noProgress, publishable } from "../build/build.js";
import { openRun, type OpenRun, type RunOptions } from "./open-run.js";
import type { Planning, Work } from "../plan/plan-work.js";
import { publishBuilds, type Builds } from "./publish-builds.js";
import type { RunResult } from "./run-result.js";
import { withTempFiles } from "../temp-files.js";
import { takeTurn } from "./repository-lock.js";
import { withBuildContext } from "../build/build-context.js";

export type { RunOptions };

/** The main job. A package that fails is part of the result, and the others are still published. */
export function run(options: RunOptions): Promise<RunResult> {
  return takeTurn(options.repo, options, () =>
    withTempFiles(async (tempFiles) => {
      const opened = await openRun(options, tempFiles);
      const builds = await buildAll(opened, options);
      return publishBuilds(opened.manifest, opened.monorepo, builds, options);
    }),
  );
}

async function buildAll(
  { manifest, monorepo, knownPlatform, plan }: OpenRun,
  { verify = "auto", progress = noProgress }: RunOptions,
): Promise<Builds> {
  if (knownPlatform) {
    const planning = await plan();
    const { pending, settled } = await firstWithPending(planning);
    if (pending.length === 0) return { platform: knownPlatform, packages: settled };
  }
  const options = { prefix: manifest.namespace, verify, progress, handWritten: monorepo };
  return withBuildContext(options, async (context) => {
    const published = Promise.all(
      publishable(knownPlatform ?? []).map((part) =>
        withContents(monorepo, part, context.compiler !== null),
      ),
    );
    const [platform, planning] = await Promise.all([
      published.then((parts) => buildPlatform(context, parts)),
      plan(),
    ]);
    const [packages] = await Promise.all([
      buildPlanned(planning, platform, context),
      knownPlatform ?? platform.verified(),
    ]);
    return { platform: knownPlatform ?? (await verifyWholePlatform(platform)), packages };
  });
}

/** The first part of a plan that has a package to convert, or else the whole. */
function firstWithPending({ parts, whole }: Planning): Promise<Work> {
  const orWhole = (work: Work): Work | Promise<Work> => (work.pending.length > 0 ? work : whole);
  return Promise.race([whole, ...parts.map((part) => part.then(orWhole))]);
}
