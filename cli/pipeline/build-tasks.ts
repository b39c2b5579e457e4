import { faultTrace, messageOf } from "../errors.js";
import { buildPackage, type Link } from "./build-package.js";
import type { Platform } from "./build-platform.js";
import type { Build } from "./build.js";
import type { Task, Work } from "./plan-work.js";
import type { Workshop } from "./workshop.js";

/**
 * Converts and compiles the named packages, after those that they link to. A package that fails
 * has an error in its build, and stops nothing.
 */
export async function buildTasks(
  work: Work,
  names: string[],
  platform: Platform,
  workshop: Workshop,
): Promise<Build[]> {
  const tasks = new Map(work.tasks.map((task) => [task.build.name, task]));
  const find = (wanted: string[]): Task[] => wanted.flatMap((name) => tasks.get(name) ?? []);
  const started = new Map<Task, Promise<Link | undefined>>();

  function linkTo(task: Task): Promise<Link | undefined> {
    const link = started.get(task) ?? attempt(task);
    started.set(task, link);
    return link;
  }

  async function attempt(task: Task): Promise<Link | undefined> {
    const { build, job } = task;
    if (!job) return undefined;
    workshop.progress.expect(1);
    try {
      const needed = find(task.needs);
      const links = (await Promise.all(needed.map(linkTo))).filter((link) => link !== undefined);
      refuseToEmbed(task, needed, work.unresolved);
      return await buildPackage(build, job, links, platform, workshop);
    } catch (error) {
      build.error = messageOf(error);
      build.trace = faultTrace(error);
      return undefined;
    } finally {
      workshop.progress.finished(build);
    }
  }

  // The largest go first, so that the run does not end with one core working alone.
  const size = ({ job }: Task): number => job?.typings.length ?? 0;
  const wanted = find(names).sort((a, b) => size(b) - size(a));
  await Promise.all(wanted.map(linkTo));
  return wanted.map(({ build }) => build);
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
