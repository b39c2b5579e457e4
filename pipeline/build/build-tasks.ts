import { cached } from "../../common/collections.js";
import { bugTrace, messageOf } from "../../common/errors.js";
import { keyOf } from "../../manifests/manifest.js";
import { buildPackage, type BuiltDependency } from "./build-package.js";
import type { Platform } from "./build-platform.js";
import type { Build } from "./build.js";
import type { Planning, Task, Work } from "../plan/plan-work.js";
import type { BuildContext } from "./build-context.js";

/** Converts and compiles the pending packages, each after the listed packages that it needs. */
export type TaskBuilder = (work: Work) => Promise<Build[]>;

/**
 * A package is built once, however many calls name it. When one fails, its build has the error
 * and the other packages go on.
 */
export function createTaskBuilder(platform: Platform, context: BuildContext): TaskBuilder {
  const { progress } = context.settings;
  const tasks = new Map<string, Task>();
  const find = (wanted: string[]): Task[] => wanted.flatMap((name) => tasks.get(name) ?? []);
  const started = new Map<Task, Promise<BuiltDependency | undefined>>();

  function buildOnce(task: Task, unresolved: Build[]): Promise<BuiltDependency | undefined> {
    return cached(started, task, () => attempt(task, unresolved));
  }

  async function attempt(task: Task, unresolved: Build[]): Promise<BuiltDependency | undefined> {
    const { build, input } = task;
    if (!input) return undefined;
    progress.expect(1);
    try {
      const needed = find(task.needs);
      const built = await Promise.all(needed.map((each) => buildOnce(each, unresolved)));
      refuseToEmbed(task, needed, unresolved);
      const dependencies = built.filter((each) => each !== undefined);
      // One that is built only for others keeps the examples that it has.
      const wanted = task.isSkipped ? { ...input, mayHaveExamples: false } : input;
      return await buildPackage(build, wanted, dependencies, platform, context);
    } catch (error) {
      build.error = messageOf(error);
      build.trace = bugTrace(error);
      return undefined;
    } finally {
      progress.finished(build);
    }
  }

  return async (work) => {
    for (const task of work.tasks) tasks.set(keyOf(task.build), task);
    const wanted = find(work.pending);
    // A large package cannot start before those that it needs, so they get its priority.
    for (const task of wanted) {
      for (const { build } of [task, ...find(task.needs)])
        context.prioritize(build.id, task.input?.typings.length ?? 0);
    }
    await Promise.all(wanted.map((task) => buildOnce(task, work.unresolved)));
    return wanted.map(({ build }) => build);
  };
}

/** Builds each part of a plan as soon as it is known, while the others are still downloaded. */
export async function buildPlanned(
  { parts, whole }: Planning,
  platform: Platform,
  context: BuildContext,
): Promise<Build[]> {
  const build = createTaskBuilder(platform, context);
  const [work] = await Promise.all([whole, ...parts.map((part) => part.then(build))]);
  return [...work.finished, ...(await build(work))];
}

/**
 * When a dependency fails, a package normally embeds a copy of its types. But if the published
 * binding references that dependency, the copy would break F# callers now, and again when the
 * dependency recovers. So the package fails too, and its binding stays as published.
 */
function refuseToEmbed({ publishedReferences }: Task, needed: Task[], unresolved: Build[]): void {
  const hasFailed = ({ error }: Build): boolean => error !== undefined;
  const cause = ({ name, error = "" }: Build): string =>
    `${name}, which failed: ${error.split("\n")[0] ?? ""}`;
  const lost = [...needed.map(({ build }) => build), ...unresolved].find(
    (other) => hasFailed(other) && publishedReferences.includes(other.id),
  );
  if (lost) throw new Error(`It is kept as published, because it references ${cause(lost)}`);
  const skipped = needed.find(({ build, isSkipped }) => isSkipped && hasFailed(build));
  if (skipped) throw new Error(`It needs the types of ${cause(skipped.build)}`);
}
