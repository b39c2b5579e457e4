// A NuGet version cannot be replaced. So a binding needs a new version when its `Extensions.fs` or
// the major version of a reference changes, even if no generated file does.
import semver from "semver";
import type { BindingRecord } from "../files/binding-record.js";
import { blobId } from "../git/objects.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import { takenBackOf } from "../monorepo/taken-back.js";
import type { ShipsWith } from "../model/request.js";

/** What a binding would be packed with once `changes` are merged. */
export function findShipsWith(
  { published, extensions }: Monorepo,
  id: string,
  references: string[],
  changes: ReadonlyMap<string, { version: string }> = new Map(),
): ShipsWith {
  const text = extensions.get(id)?.replaceAll("\r\n", "\n");
  const majors = references.toSorted().flatMap((other) => {
    const version = (changes.get(other) ?? published.get(other))?.version;
    return version === undefined ? [] : [[other, semver.major(version)] as const];
  });
  return {
    extensions: text === undefined ? undefined : blobId(text, null),
    majors: Object.fromEntries(majors),
  };
}

export function shipsTheSame(
  monorepo: Monorepo,
  { id, version, references, shipsWith: before }: BindingRecord,
  now: ShipsWith = findShipsWith(monorepo, id, references),
): boolean {
  // The feed has a later version than this, which only a still later one can replace.
  const past = takenBackOf(monorepo, id);
  if (past && semver.lte(version, past.record.version)) return false;
  // An older record has no `shipsWith`. Assume that it was packed with the published references.
  const { majors } = before ?? findShipsWith(monorepo, id, references);
  return (
    before?.extensions === now.extensions &&
    Object.entries(now.majors).every(([other, major]) => majors[other] === major)
  );
}
