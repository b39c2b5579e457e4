import { groupBy, sortBy } from "../../common/collections.js";
import type { ChangeSummary } from "./change.js";

/** Dependencies come first, so the first change is the one that the others wait for. */
export type Group = [ChangeSummary, ...ChangeSummary[]];

/**
 * Splits changes into the groups that must be merged together. A change was compiled against every
 * changed binding that it references, directly or not, so it is only known to build with them. The
 * changes of a group that the manifest names stay together too.
 */
export function groupChanges(
  changes: ChangeSummary[],
  references: Map<string, string[]>,
  named: Record<string, string[]> = {},
): Group[] {
  const changed = new Set(changes.map(({ id }) => id));
  const parents = new Map<string, string>();
  const rootOf = (id: string): string => {
    const next = parents.get(id);
    return next === undefined ? id : rootOf(next);
  };
  const join = (id: string, other: string): void => {
    if (rootOf(id) !== rootOf(other)) parents.set(rootOf(id), rootOf(other));
  };
  const depth = new Map<string, number>();

  for (const { id } of changes) {
    const needed = [...reachable(id, references)].filter((other) => changed.has(other));
    depth.set(id, needed.length);
    for (const other of needed) join(id, other);
  }
  for (const members of Object.values(named)) {
    const [first, ...rest] = members.filter((id) => changed.has(id));
    for (const id of rest) join(id, first ?? id);
  }
  // A binding reaches more changes than any of its dependencies does, so this is a build order.
  const ordered = sortBy(changes, ({ id }) => id).sort(
    (a, b) => (depth.get(a.id) ?? 0) - (depth.get(b.id) ?? 0),
  );
  return [...groupBy(ordered, ({ id }) => rootOf(id)).values()];
}

/** `id` itself, and all that it references, directly or not. */
export function reachable(id: string, references: Map<string, string[]>): Set<string> {
  const found = new Set([id]);
  for (const current of found) {
    for (const next of references.get(current) ?? []) found.add(next);
  }
  return found;
}
