import { UsageError } from "../../common/errors.js";
import { counted } from "../format/text.js";
import { writeText } from "../write-files.js";
import { buildPlatform, verifyWholePlatform } from "../build/build-platform.js";
import { createTaskBuilder } from "../build/build-tasks.js";
import type { Build } from "../build/build.js";
import type { Progress } from "../progress.js";
import { resolveSettings } from "../settings.js";
import { withBuildContext } from "../build/build-context.js";
import type { ShardResult } from "./shard-result.js";
import { resultFile, loadPlan } from "./work-folder.js";

export interface ShardOptions {
  /** The folder that the stages share. */
  work: string;
  /** From 1. */
  shard: number;
  progress?: Progress;
}

/** Converts and compiles one shard of the plan, with no registry, repository or token. */
export async function shardStage(options: ShardOptions): Promise<Build[]> {
  const { work, shard, progress } = options;
  const plan = await loadPlan(work);
  const names = plan.shards[shard - 1];
  if (!names) {
    const planned = counted(plan.shards.length, "shard");
    throw new UsageError(`There is no shard ${shard}: the plan has ${planned}.`);
  }
  const handWritten = { extensions: new Map(plan.extensions), tests: new Map(plan.tests) };
  const settings = resolveSettings({ verify: plan.verify, progress });
  const destination = { prefix: plan.manifest.namespace, handWritten };
  const builds = await withBuildContext(settings, destination, async (context) => {
    const platform = await buildPlatform(context);
    const packages = await createTaskBuilder(platform, context)({ ...plan.work, pending: names });
    return [...(plan.reusedPlatform ? [] : await verifyWholePlatform(platform)), ...packages];
  });

  for (const { id, candidate: converted, error, warnings, timings } of builds) {
    const result: ShardResult = { plan: plan.id, converted, error, warnings, timings };
    await writeText(resultFile(work, shard, id), JSON.stringify(result));
  }
  return builds;
}
