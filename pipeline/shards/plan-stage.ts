import { openRun, type RunOptions } from "../run/open-run.js";
import { withTempFiles } from "../temp-files.js";
import { splitWork } from "./split-work.js";
import { savePlan, type SavedPlan } from "./work-folder.js";

export interface PlanOptions extends Omit<RunOptions, "dryRun"> {
  /** The folder that the stages share. */
  work: string;
  /** By default, as many as the work is worth. */
  shards?: number;
}

/** Finds what may have changed, and saves its typings, so that no later stage asks the registry. */
export function planStage(options: PlanOptions): Promise<SavedPlan> {
  return withTempFiles(async (tempFiles) => {
    const opened = await openRun({ ...options, dryRun: true }, tempFiles);
    const { manifest, monorepo, knownPlatform } = opened;
    const work = await (await opened.plan()).whole;
    const shards = splitWork(work, options.shards);
    const plan = {
      manifest,
      manifestPath: options.manifest,
      repository: monorepo.location,
      verify: options.verify ?? "auto",
      extensions: [...monorepo.extensions],
      tests: [...monorepo.tests],
      knownPlatform,
      work,
      shards: shards.length === 0 && !knownPlatform ? [[]] : shards,
    };
    return { ...plan, id: await savePlan(options.work, plan) };
  });
}
