import { buildPlatform, verifyWholePlatform } from "./build-platform.js";
import { buildTasks } from "./build-tasks.js";
import { noProgress } from "./build.js";
import { openRun, type OpenRun, type RunOptions } from "./open-run.js";
import { publishBuilds, type Builds } from "./publish-builds.js";
import type { RunResult } from "./run-result.js";
import { withSpool } from "./spool.js";
import { takeTurn } from "./take-turn.js";
import { withWorkshop } from "./workshop.js";

export type { RunOptions };

/** The main job. A package that fails is part of the result, and the others are still published. */
export function run(options: RunOptions): Promise<RunResult> {
  return takeTurn(options.repo, options, () =>
    withSpool(async (spool) => {
      const opened = await openRun(options, spool);
      const builds = await buildAll(opened, options);
      return publishBuilds(opened.manifest, opened.monorepo, builds, options);
    }),
  );
}

async function buildAll(
  { manifest, monorepo, knownPlatform, work }: OpenRun,
  { verify = "auto", progress = noProgress }: RunOptions,
): Promise<Builds> {
  if (knownPlatform) {
    const { pending, settled } = await work();
    if (pending.length === 0) return { platform: knownPlatform, packages: settled };
  }
  const options = { prefix: manifest.namespace, verify, progress, handWritten: monorepo };
  return withWorkshop(options, async (workshop) => {
    const [platform, planned] = await Promise.all([buildPlatform(workshop), work()]);
    const built = await buildTasks(planned, planned.pending, platform, workshop);
    return {
      platform: knownPlatform ?? (await verifyWholePlatform(platform)),
      packages: [...planned.settled, ...built],
    };
  });
}
