// One fact can explain hundreds of changes: an entry point came or went, or a dependency's types
// moved to a binding of their own. Each such fact is one finding.
import { isMember, isType } from "../api/read-api.js";
import { partsOf } from "../api/type.js";
import type { Changed } from "./changed.js";
import { compareSignatures, replacedTypes } from "./compare-signatures.js";
import { entriesOnlyIn, entryOf, isTypedBy, type Provenance } from "./provenance.js";
import type { Rule } from "./rules.js";

/** The finding that a change is part of, if one of those facts explains it. */
export type SweepOf = (change: Changed) => { path: string; rule: Rule } | undefined;

export function findSweeps(old: Provenance, next: Provenance, changes: Changed[]): SweepOf {
  const [gone, added] = [new Set(entriesOnlyIn(old, next)), new Set(entriesOnlyIn(next, old))];
  const linked = (next.dependencies ?? []).filter((name) => !old.dependencies?.includes(name));
  const movedFrom = ({ before, after }: Changed): string | undefined =>
    after ? undefined : linked.find((name) => isTypedBy(name, before?.mapping.from));
  const movedTypes = new Map(
    changes.flatMap((change) => {
      const [item, name] = [change.before?.item, movedFrom(change)];
      return name !== undefined && isType(item) ? [[item.self.name, name] as const] : [];
    }),
  );

  /** `parse(): Dep.Tree` → `parse(): Bindery.Dep.Tree` */
  function mentionsMoved({ before, after }: Changed): string | undefined {
    if (movedTypes.size === 0 || !before?.item || !after?.item) return undefined;
    const differences = compareSignatures(before.item, after.item);
    const keepsParameters =
      !isMember(before.item) || differences.added.length + differences.removed.length === 0;
    const owners = replacedTypes(differences).map(([was]) =>
      partsOf(was)
        .map(({ name }) => movedTypes.get(name))
        .find(Boolean),
    );
    return keepsParameters && owners.every(Boolean) ? owners[0] : undefined;
  }

  return (change) => {
    const { before, after } = change;
    const entry = entryOf((before ?? after)?.mapping.path ?? "");
    if (!after && gone.has(entry)) return { path: entry, rule: "entry-removed" };
    if (!before && added.has(entry)) return { path: entry, rule: "entry-added" };
    const dependency = movedFrom(change) ?? mentionsMoved(change);
    return dependency === undefined ? undefined : { path: dependency, rule: "moved" };
  };
}
