import { platformSegments } from "../../common/binding-id.js";
import { keyOf } from "../../manifests/manifest.js";
import { platformIds } from "../../publish/files/layout.js";
import { describePart } from "../build/build-platform.js";
import type { Build, Builds } from "../build/build.js";
import { openRepository } from "../run/open-run.js";
import { resolveRunSettings, type RunOptions } from "../settings.js";
import type { Task } from "../plan/plan-work.js";
import { publishBuilds } from "../run/publish-builds.js";
import type { RunResult } from "../run/run-result.js";
import { withRepositoryLock } from "../run/repository-lock.js";
import { acceptShardResult } from "./accept-shard-result.js";
import { loadPlan, type SavedPlan } from "./work-folder.js";

export interface PublishOptions extends Pick<RunOptions, "dryRun" | "progress"> {
  /** The folder that the stages share. */
  work: string;
  /** Refuses any other plan. */
  planId?: string;
}

/** Publishes what the shards delivered. A package that none delivered has failed. */
export async function publishStage(options: PublishOptions): Promise<RunResult> {
  const { work, planId, dryRun, progress } = options;
  const plan = await loadPlan(work, planId);
  const { manifest, manifestPath, repository: repo, verify, only, changedFrom } = plan;
  const settings = resolveRunSettings({
    manifest: manifestPath,
    repo,
    verify,
    only,
    changedFrom,
    dryRun,
    progress,
  });
  return withRepositoryLock(settings, async () => {
    const monorepo = await openRepository(settings);
    return publishBuilds({ settings, manifest, monorepo }, await collectBuilds(work, plan));
  });
}

export async function collectBuilds(folder: string, plan: SavedPlan): Promise<Builds> {
  const tasks = new Map(plan.work.tasks.map((task) => [keyOf(task.build), task]));
  const find = (names: string[]): Task[] => names.flatMap((name) => tasks.get(name) ?? []);
  const packages = [...plan.work.finished];
  for (const [index, names] of plan.shards.entries()) {
    for (const { build, input, needs } of find(names)) {
      if (!input) continue;
      const linked = find(needs);
      const maps = [input, ...linked.map((task) => task.input)].flatMap(
        (each) => each?.settings.overrides?.map ?? [],
      );
      const references = [
        ...platformIds(plan.manifest.namespace),
        ...linked.map((task) => task.build.id),
      ];
      const nuget = maps.flatMap(({ target }) => target.nuget ?? []);
      const expected = { build, npm: input.npm, crawl: input.crawl, references, nuget };
      packages.push(await acceptShardResult(folder, plan, index + 1, expected));
    }
  }
  return {
    platform: plan.reusedPlatform ?? (await collectPlatform(folder, plan)),
    packages: failWithReferences(packages),
  };
}

/** Every shard builds the platform. The first complete copy is used, in case a shard crashed. */
async function collectPlatform(folder: string, plan: SavedPlan): Promise<Build[]> {
  const prefix = plan.manifest.namespace;
  let cause = "";
  for (let shard = 1; shard <= plan.shards.length; shard++) {
    const parts = platformSegments.map((part, index) => {
      const references = platformIds(prefix).slice(0, index);
      const expected = { ...describePart(prefix, part), references, nuget: [] };
      return acceptShardResult(folder, plan, shard, expected);
    });
    const builds = await Promise.all(parts);
    const failed = builds.find(({ error }) => error !== undefined);
    if (!failed) return builds;
    cause ||= `${failed.id}: ${failed.error ?? ""}`;
  }
  throw new Error(`Nothing was written, because no shard delivered the platform. ${cause}`);
}

/** Fails each binding that references a failed one, because it was compiled against that one. */
function failWithReferences(builds: Build[]): Build[] {
  const failed = new Set(builds.flatMap(({ id, error }) => (error === undefined ? [] : id)));
  const failedReference = ({ candidate, skipped, error }: Build): string | undefined =>
    skipped === true || error !== undefined
      ? undefined
      : candidate?.binding.references.find((id) => failed.has(id));
  if (!builds.some(failedReference)) return builds;
  return failWithReferences(
    builds.map((build) => {
      const lost = failedReference(build);
      return lost ? { ...build, error: `It references ${lost}, which failed.` } : build;
    }),
  );
}
