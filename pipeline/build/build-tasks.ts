import { faultTrace, messageOf } from "../../common/errors.js";
import { buildPackage, type Link } from "./build-package.js";
import type { Platform } from "./build-platform.js";
import type { Build } from "./build.js";
import type { Planning, Task, Work } from "../plan/plan-work.js";
import type { BuildContext } from "./build-context.js";

/** Converts and compiles the pending packages of some work, after those that they link to. */
export type TaskBuilder = (work: Work) => Promise<Build[]>;

/**
 * A package is built once, however many calls name it. One that fails has an error in its build,
 * and stops nothing.
 */
export function createTaskBuilder(platform: Platform, context: BuildContext): TaskBuilder {
  const tasks = new Map<string, Task>();
  const find = (wanted: string[]): Task[] => wanted.flatMap((name) => tasks.get(name) ?? []);
  const started = new Map<Task, Promise<Link | undefined>>();

  function linkTo(task: Task, unresolved: Build[]): Promise<Link | undefined> {
    const link = started.get(task) ?? attempt(task, unresolved);
    started.set(task, link);
    return link;
  }

  async function attempt(task: Task, unresolved: Build[]): Promise<Link | undefined> {
    const { build, job } = task;
    if (!job) return undefined;
    context.progress.expect(1);
    try {
      const needed = find(task.needs);
      const links = await Promise.all(needed.map((each) => linkTo(each, unresolved)));
      refuseToEmbed(task, needed, unresolved);
      const made = links.filter((link) => link !== undefined);
      return await buildPackage(build, job, made, platform, context);
    } catch (error) {
      build.error = messageOf(error);
      build.trace = faultTrace(error);
      return undefined;
    } finally {
      context.progress.finished(build);
    }
  }

  return async (work) => {
    for (const task of work.tasks) tasks.set(task.build.name, task);
    const wanted = find(work.pending);
    // A large package cannot start before those that it links to, so they are as urgent.
    for (const task of wanted) {
      for (const { build } of [task, ...find(task.needs)])
        context.weigh(build.id, task.job?.typings.length ?? 0);
    }
    await Promise.all(wanted.map((task) => linkTo(task, work.unresolved)));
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
  return [...work.settled, ...(await build(work))];
}

/** Embedding a dependency's types for one bad night would break callers, and again on its return. */
function refuseToEmbed({ published }: Task, needed: Task[], unresolved: Build[]): void {
  const hasFailed = ({ error }: Build): boolean => error !== undefined;
  const cause = ({ name, error = "" }: Build): string =>
    `${name}, which failed: ${error.split("\n")[0] ?? ""}`;
  const lost = [...needed.map(({ build }) => build), ...unresolved].find(
    (other) => hasFailed(other) && published.includes(other.id),
  );
  if (lost) throw new Error(`It is kept as published, because it references ${cause(lost)}`);
  const known = needed.find(({ build, isKnown }) => isKnown && hasFailed(build));
  if (known) throw new Error(`It needs the types of ${cause(known.build)}`);
}
