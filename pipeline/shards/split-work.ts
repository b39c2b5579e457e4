import { keyOf } from "../../manifests/manifest.js";
import type { Work } from "../plan/plan-work.js";

// Sizes are in characters of typings.
/** Added to every package's size, for starting TypeScript and the compiler. */
const overhead = 200_000;
/** Less work than this is not worth another machine, which first has to build the platform. */
const shardSize = 4_000_000;
/** GitHub's free plan runs this many jobs at once. */
const maxDefaultShards = 20;

/**
 * Splits the pending packages into shards of about equal size: `wanted` shards, or as many as the
 * total size calls for. No shard is empty, and pending packages that need each other stay together.
 */
export function splitWork({ pending, tasks }: Work, wanted?: number): string[][] {
  const byName = new Map(tasks.map((task) => [keyOf(task.build), task]));
  const needsOf = (name: string): string[] => byName.get(name)?.needs ?? [];
  // A skipped package is converted again by each shard that needs it.
  const sizeOf = (names: string[]): number =>
    [...new Set(names.flatMap((name) => [name, ...needsOf(name)]))].reduce(
      (sum, name) => sum + overhead + (byName.get(name)?.input?.typings.length ?? 0),
      0,
    );

  const sets = new Map(pending.map((name) => [name, [name]]));
  for (const name of pending) {
    const linked = new Set([name, ...needsOf(name)].map((each) => sets.get(each) ?? []));
    const joined = [...linked].flat().sort();
    for (const member of joined) sets.set(member, joined);
  }
  const pieces = Array.from(new Set(sets.values()), (names) => ({ names, size: sizeOf(names) }));

  const byDefault = Math.min(Math.ceil(sizeOf(pending) / shardSize), maxDefaultShards);
  const length = Math.min(wanted ?? byDefault, pieces.length);
  const shards = Array.from({ length }, () => ({ names: [] as string[], size: 0 }));
  for (const { names, size } of pieces.sort((a, b) => b.size - a.size)) {
    const lightest = shards.reduce((best, shard) => (shard.size < best.size ? shard : best));
    lightest.names.push(...names);
    lightest.size += size;
  }
  return shards.map(({ names }) => names.sort());
}
