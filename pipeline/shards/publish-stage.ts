import { platformSegments } from "../../common/binding-id.js";
import { platformIds } from "../../publish/files/layout.js";
import { describePart } from "../build/build-platform.js";
import type { Build } from "../build/build.js";
import { openForRun, type RunOptions } from "../run/open-run.js";
import type { Task } from "../plan/plan-work.js";
import { publishBuilds, type Builds } from "../run/publish-builds.js";
import type { RunResult } from "../run/run-result.js";
import { takeTurn } from "../run/repository-lock.js";
import { acceptShardResult } from "./accept-shard-result.js";
import { loadPlan, type SavedPlan } from "./work-folder.js";

export interface PublishOptions extends Pick<RunOptions, "dryRun" | "progress"> {
  work: string;
  /** Refuses any other plan. */
  planId?: string;
}

/** Publishes what the shards delivered. A package that none delivered has failed. */
export async function publishStage(options: PublishOptions): Promise<RunResult> {
  const plan = await loadPlan(options.work, options.planId);
  return takeTurn(plan.repository, options, async () => {
    const monorepo = await openForRun(plan.repository, options);
    const builds = await collectBuilds(options.work, plan);
    const flags = { ...options, manifest: plan.manifestPath, verify: plan.verify };
    return publishBuilds(plan.manifest, monorepo, builds, flags);
  });
}

export async function collectBuilds(folder: string, plan: SavedPlan): Promise<Builds> {
  const tasks = new Map(plan.work.tasks.map((task) => [task.build.name, task]));
  const find = (names: string[]): Task[] => names.flatMap((name) => tasks.get(name) ?? []);
  const packages = [...plan.work.settled];
  for (const [index, names] of plan.shards.entries()) {
    for (const { build, job, needs } of find(names)) {
      if (!job) continue;
      const linked = find(needs);
      const maps = [job, ...linked.map((task) => task.job)].flatMap(
        (each) => each?.settings.overrides?.map ?? [],
      );
      const references = [
        ...platformIds(plan.manifest.namespace),
        ...linked.map((task) => task.build.id),
      ];
      const nuget = maps.flatMap(({ target }) => target.nuget ?? []);
      const order = { build, npm: job.npm, crawl: job.crawl, references, nuget };
      packages.push(await acceptShardResult(folder, plan, index + 1, order));
    }
  }
  return {
    platform: plan.knownPlatform ?? (await collectPlatform(folder, plan)),
    packages: failWithReferences(packages),
  };
}

/** From the first shard that has all of it, so that no one shard's death stops the others. */
async function collectPlatform(folder: string, plan: SavedPlan): Promise<Build[]> {
  const prefix = plan.manifest.namespace;
  let cause = "";
  for (let shard = 1; shard <= plan.shards.length; shard++) {
    const parts = platformSegments.map((part, index) => {
      const references = platformIds(prefix).slice(0, index);
      const order = { ...describePart(prefix, part), references, nuget: [] };
      return acceptShardResult(folder, plan, shard, order);
    });
    const builds = await Promise.all(parts);
    const failed = builds.find(({ error }) => error !== undefined);
    if (!failed) return builds;
    cause ||= `${failed.id}: ${failed.error ?? ""}`;
  }
  throw new Error(`Nothing was written, because no shard delivered the platform. ${cause}`);
}

/** A binding was compiled against its shard's own references, so it falls with any that is refused. */
function failWithReferences(builds: Build[]): Build[] {
  const failed = new Set(builds.flatMap(({ id, error }) => (error === undefined ? [] : id)));
  const lostBy = ({ candidate, skipped, error }: Build): string | undefined =>
    skipped === true || error !== undefined
      ? undefined
      : candidate?.binding.references.find((id) => failed.has(id));
  if (!builds.some(lostBy)) return builds;
  return failWithReferences(
    builds.map((build) => {
      const lost = lostBy(build);
      return lost ? { ...build, error: `It references ${lost}, which failed.` } : build;
    }),
  );
}
