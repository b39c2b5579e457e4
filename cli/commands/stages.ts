// `run` in three steps, which may be on different machines.
import { InvalidArgumentError, Option, type Command } from "commander";
import { withProgress } from "../output/progress.js";
import { counted } from "../../pipeline/format/text.js";
import { writeText } from "../../pipeline/write-files.js";
import { writeResult } from "../output/write-result.js";
import { addInputOptions, addOutputOptions } from "../flags.js";
import type { InputFlags, OutputFlags } from "../flags.js";

interface WorkFlag {
  work: string;
}

interface PlanFlags extends InputFlags, WorkFlag {
  shards?: number;
  outputs?: string;
}

/** The largest matrix that GitHub Actions allows. */
const maxShards = 256;

export function registerPlanCommand(program: Command): void {
  addInputOptions(program.command("plan"))
    .description("first stage of a run: find what may have changed, and split it into shards")
    .addOption(workOption())
    .option("--shards <number>", "split into this many (default: by size)", shardNumber)
    .option("--outputs <file>", "append shards=[…] and plan-id=…, for GitHub Actions")
    .action(planCommand);
}

export function registerShardCommand(program: Command): void {
  program
    .command("shard")
    .description("second stage: convert and compile one shard of the plan")
    .argument("<number>", "which one, from 1", shardNumber)
    .addOption(workOption())
    .action(async (shard: number, { work }: WorkFlag) => {
      const { shardStage } = await import("../../pipeline/shards/shard-stage.js");
      const builds = await withProgress((progress) => shardStage({ work, shard, progress }));
      const failed = builds.filter(({ error }) => error !== undefined).length;
      process.stdout.write(
        `Shard ${shard}: ${counted(builds.length, "binding")}, ${failed} failed.\n`,
      );
    });
}

export function registerPublishCommand(program: Command): void {
  addOutputOptions(program.command("publish"))
    .description("last stage: put each change that the shards delivered on a branch")
    .addOption(workOption())
    .option("--plan-id <id>", "refuse any plan but this one")
    .action(async (flags: OutputFlags & WorkFlag & { planId?: string }) => {
      const { publishStage } = await import("../../pipeline/shards/publish-stage.js");
      const result = await withProgress((progress) => publishStage({ ...flags, progress }));
      await writeResult(result, flags);
    });
}

async function planCommand({ outputs, ...flags }: PlanFlags): Promise<void> {
  const { planStage } = await import("../../pipeline/shards/plan-stage.js");
  const { formatPlan, formatPlanOutputs } = await import("../../pipeline/format/plan-summary.js");
  const plan = await withProgress((progress) => planStage({ ...flags, progress }));
  process.stdout.write(formatPlan(plan));
  if (outputs !== undefined) await writeText(outputs, formatPlanOutputs(plan), "a");
}

function workOption(): Option {
  return new Option("--work <dir>", "the folder that the stages share").default("bindery-work");
}

function shardNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= maxShards) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${maxShards}.`);
}
