// The folder in which the stages leave their results for each other:
//   plan/plan.json, plan/typings/   from the plan stage
//   shards/<number>/<ID>.json       from each shard
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { hashOf } from "../../common/cache/cache.js";
import type { Manifest } from "../../manifests/manifest.js";
import type { TextFile } from "../../publish/files/binding-folder.js";
import { messageOf, UsageError } from "../../common/errors.js";
import { writeText } from "../write-files.js";
import type { Build } from "../build/build.js";
import type { VerifyChoice } from "../settings.js";
import type { Task, Work } from "../plan/plan-work.js";
import { pipelineHash } from "../cache/code-hashes.js";

export interface StagePlan {
  manifest: Omit<Manifest, "before">;
  /** For the command that reproduces a failure. */
  manifestPath: string;
  repository: string;
  verify: VerifyChoice;
  only?: string[];
  changedFrom?: string;
  extensions: [id: string, text: string][];
  tests: [id: string, files: TextFile[]][];
  /** Absent when the platform has to be converted. Every shard then delivers it. */
  reusedPlatform?: Build[];
  work: Work;
  /** The names of each shard's packages. Shards are numbered from 1. */
  shards: string[][];
}

export interface SavedPlan extends StagePlan {
  /** A hash of all the rest. */
  id: string;
}

/** Returns the plan's ID. */
export async function savePlan(folder: string, plan: StagePlan): Promise<string> {
  for (const [index, { input }] of plan.work.tasks.entries()) {
    if (input)
      await writeText(typingsFile(folder, index), await readFile(input.typings.file, "utf8"));
  }
  const saved = { pipeline: pipelineHash(), plan: withTypingsAt(plan, () => "") };
  const id = hashOf(saved);
  await writeText(planFile(folder), JSON.stringify({ id, saved }));
  return id;
}

export async function loadPlan(folder: string, expectedId?: string): Promise<SavedPlan> {
  const file = planFile(folder);
  const refuse = (problem: string): UsageError =>
    new UsageError(`${file} ${problem}. "bindery plan" writes a new one.`);
  let parsed: { id?: string; saved?: { pipeline: string; plan: StagePlan } } | null;
  try {
    parsed = JSON.parse(await readFile(file, "utf8")) as typeof parsed;
  } catch (error) {
    throw refuse(`cannot be read (${messageOf(error)})`);
  }
  const { id, saved } = parsed ?? {};
  if (!saved || id !== hashOf(saved)) throw refuse("is damaged");
  if (id !== (expectedId ?? id)) throw refuse("is not the plan that --plan-id names");
  if (saved.pipeline !== pipelineHash()) throw refuse("was made by another build of Bindery");
  return { ...withTypingsAt(saved.plan, (index) => typingsFile(folder, index)), id };
}

export function resultFile(folder: string, shard: number, id: string): string {
  return join(folder, "shards", String(shard), `${id}.json`);
}

function planFile(folder: string): string {
  return join(folder, "plan", "plan.json");
}

function typingsFile(folder: string, index: number): string {
  return join(folder, "plan", "typings", `${index}.json`);
}

/** A saved plan has no paths to its typings, since the next stage may run on another machine. */
function withTypingsAt(plan: StagePlan, fileOf: (index: number) => string): StagePlan {
  const tasks = plan.work.tasks.map(({ input, ...task }, index): Task => {
    return {
      ...task,
      input: input && { ...input, typings: { ...input.typings, file: fileOf(index) } },
    };
  });
  return { ...plan, work: { ...plan.work, tasks } };
}
