import { groupBy, sortedBy } from "../collections.js";
import type { ListedMapping } from "../files/api-listing.js";

export interface ApiDiff {
  added: ListedMapping[];
  removed: ListedMapping[];
  changed: MappingChange[];
}

export interface MappingChange {
  before: ListedMapping;
  after: ListedMapping;
  lossesGained: string[];
  lossesMended: string[];
}

type Key = (mapping: ListedMapping) => string | null;

const wholeMapping: Key = ({ typescript, fsharp, interop, losses }) =>
  JSON.stringify([typescript, fsharp, interop, [...losses].sort()]);

/** Overloads share a path. These pair them up, the surest evidence first. */
const pairings: Key[] = [
  wholeMapping,
  (mapping) => mapping.fsharp,
  (mapping) => mapping.typescript,
  () => "whatever is left, in order",
];

export function diffMappings(old: ListedMapping[], current: ListedMapping[]): ApiDiff {
  let removed = old;
  let added = current;
  const changed: MappingChange[] = [];
  for (const pairing of pairings) {
    const key = (mapping: ListedMapping): string =>
      `${mapping.kind}\0${mapping.path}\0${pairing(mapping) ?? ""}`;
    const waiting = groupBy(removed, key);
    added = added.filter((after) => {
      const before = pairing(after) === null ? undefined : waiting.get(key(after))?.shift();
      if (before && pairing !== wholeMapping) changed.push(describeChange(before, after));
      return !before;
    });
    removed = [...waiting.values()].flat();
  }
  return {
    added: sortedBy(added, (mapping) => mapping.path),
    removed: sortedBy(removed, (mapping) => mapping.path),
    changed: sortedBy(changed, (change) => change.after.path),
  };
}

function describeChange(before: ListedMapping, after: ListedMapping): MappingChange {
  return {
    before,
    after,
    lossesGained: after.losses.filter((kind) => !before.losses.includes(kind)),
    lossesMended: before.losses.filter((kind) => !after.losses.includes(kind)),
  };
}
