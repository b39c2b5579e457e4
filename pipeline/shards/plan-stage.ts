import { openRun } from "../run/open-run.js";
import { resolveRunSettings, type RunOptions } from "../settings.js";
import { withTempFiles } from "../temp-files.js";
import { splitWork } from "./split-work.js";
import { savePlan, type SavedPlan } from "./work-folder.js";

export interface PlanOptions extends Omit<RunOptions, "dryRun"> {
  /** The folder that the stages share. */
  work: string;
  /** By default it follows from the size of the typings. */
  shards?: number;
}

/** Finds what may have changed, and saves its typings, so that no later stage asks the registry. */
export async function planStage(options: PlanOptions): Promise<SavedPlan> {
  const settings = resolveRunSettings({ ...options, dryRun: true });
  return withTempFiles(async (tempFiles) => {
    const opened = await openRun(settings, tempFiles);
    const { manifest, monorepo, reusedPlatform } = opened;
    const work = await (await opened.plan()).whole;
    const shards = splitWork(work, options.shards);
    const plan = {
      manifest,
      manifestPath: settings.manifestPath,
      repository: monorepo.location,
      verify: settings.verify,
      only: settings.only,
      changedFrom: settings.changedFrom,
      extensions: [...monorepo.extensions],
      tests: [...monorepo.tests],
      reusedPlatform,
      work,
      // A platform that has changed needs a shard, even when no package does.
      shards: shards.length === 0 && !reusedPlatform ? [[]] : shards,
    };
    return { ...plan, id: await savePlan(options.work, plan) };
  });
}
