import type { SavedPlan } from "../shards/work-folder.js";
import { counted } from "./text.js";

/** A line for each shard, then the totals. */
export function formatPlan({ id, shards, work, reusedPlatform }: SavedPlan): string {
  const skipped = work.finished.filter((build) => build.skipped).length;
  const failed = work.finished.length - skipped;
  const platform = reusedPlatform ? [] : ["the platform"];
  const lines = [
    ...shards.map((names, at) => `Shard ${at + 1}: ${[...platform, ...names].join(", ")}`),
    `Plan ${id}: ${counted(work.pending.length, "package")} to convert in ` +
      `${counted(shards.length, "shard")}, ${skipped} skipped, ${failed} failed.`,
  ];
  return `${lines.join("\n")}\n`;
}

/** The lines for `GITHUB_OUTPUT`, from which the workflow makes its matrix. */
export function formatPlanOutputs({ id, shards }: SavedPlan): string {
  return `shards=${JSON.stringify(shards.map((_, at) => at + 1))}\nplan-id=${id}\n`;
}
