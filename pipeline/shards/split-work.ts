import type { Work } from "../plan/plan-work.js";

// Sizes are in characters of typings.
/** What a package costs however small it is: a program to check and a compiler to start. */
const leastSize = 200_000;
/** About what pays for a machine of its own, which first has to build the platform. */
const shardSize = 4_000_000;
/** GitHub's free plan runs this many jobs at once. */
const mostByDefault = 20;

/**
 * Shares the pending packages out by size, over `wanted` shards or as many as the work is worth.
 * No shard is empty, and a package is with the pending ones that it links to.
 */
export function splitWork({ pending, tasks }: Work, wanted?: number): string[][] {
  const byName = new Map(tasks.map((task) => [task.build.name, task]));
  const needsOf = (name: string): string[] => byName.get(name)?.needs ?? [];
  // A skipped package is converted again by each shard that links to it.
  const sizeOf = (names: string[]): number =>
    [...new Set(names.flatMap((name) => [name, ...needsOf(name)]))].reduce(
      (sum, name) => sum + leastSize + (byName.get(name)?.job?.typings.length ?? 0),
      0,
    );

  const sets = new Map(pending.map((name) => [name, [name]]));
  for (const name of pending) {
    const linked = new Set([name, ...needsOf(name)].map((each) => sets.get(each) ?? []));
    const joined = [...linked].flat().sort();
    for (const member of joined) sets.set(member, joined);
  }
  const pieces = Array.from(new Set(sets.values()), (names) => ({ names, size: sizeOf(names) }));

  const worth = Math.min(Math.ceil(sizeOf(pending) / shardSize), mostByDefault);
  const length = Math.min(wanted ?? worth, pieces.length);
  const shards = Array.from({ length }, () => ({ names: [] as string[], size: 0 }));
  for (const { names, size } of pieces.sort((a, b) => b.size - a.size)) {
    const lightest = shards.reduce((best, shard) => (shard.size < best.size ? shard : best));
    lightest.names.push(...names);
    lightest.size += size;
  }
  return shards.map(({ names }) => names.sort());
}
