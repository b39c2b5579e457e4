// A version on NuGet cannot be replaced. After a revert, or once a folder is deleted, only the
// history knows which version the feed has.
import semver from "semver";
import type { Backend } from "../backends/backend.js";
import { unlessDamaged } from "../errors.js";
import { type BindingRecord, parseRecord } from "../files/binding-record.js";
import { pathInBinding, recordFile, splitBindingPath } from "../files/layout.js";
import { askGit } from "../git/git.js";
import { readBlobs } from "../git/objects.js";
import { versionsInHistory } from "../git/read-branches.js";
import type { Monorepo, TakenBack } from "./monorepo.js";

/** Bounds the memory for a history of many years. */
const recordsAtOnce = 2000;

export async function readTakenBack(
  backend: Backend,
  { base, tree, published }: Pick<Monorepo, "base" | "tree" | "published">,
): Promise<Monorepo["takenBack"]> {
  const found: Monorepo["takenBack"] = new Map();
  if (base === null) return found;
  const pattern = `:(glob)${pathInBinding("*", recordFile)}`;
  const earlier = (await versionsInHistory(backend.directory, base, [pattern])).filter(
    ({ path, blob }) => tree.get(path) !== blob,
  );
  const highest = new Map(Array.from(published, ([id, record]) => [id.toLowerCase(), record]));
  for (let start = 0; start < earlier.length; start += recordsAtOnce) {
    const batch = earlier.slice(start, start + recordsAtOnce);
    const blobs = batch.map(({ blob }) => blob);
    await backend.prefetch?.(blobs);
    const texts = await readBlobs(backend.directory, blobs);
    for (const [at, { commit, path }] of batch.entries()) {
      const record = await unlessDamaged(() => parseRecord(path, texts[at] ?? ""));
      const id = splitBindingPath(path)?.id ?? "";
      const known = highest.get(id.toLowerCase());
      if (!record || (known && !outranks(record, known))) continue;
      highest.set(id.toLowerCase(), record);
      found.set(id.toLowerCase(), { id, commit, record });
    }
  }
  return found;
}

/** If a version was used twice, as an earlier Bindery could, then the feed has the first of them. */
function outranks(earlier: BindingRecord, later: BindingRecord): boolean {
  if (earlier.version !== later.version) return semver.gt(earlier.version, later.version);
  return !!earlier.checksum && !!later.checksum && earlier.checksum !== later.checksum;
}

export function takenBackOf({ takenBack }: Monorepo, id: string): TakenBack | undefined {
  return takenBack.get(id.toLowerCase());
}

/** The record of the highest version that the default branch has ever had. */
export function lastRelease(monorepo: Monorepo, id: string): BindingRecord | undefined {
  return takenBackOf(monorepo, id)?.record ?? monorepo.published.get(id);
}

/** A file of that version. */
export async function readReleased(
  monorepo: Monorepo,
  id: string,
  file: string,
): Promise<string | undefined> {
  const { directory } = monorepo.backend;
  const past = takenBackOf(monorepo, id);
  const blob = past
    ? await askGit(directory, [
        "rev-parse",
        "--verify",
        `${past.commit}:${pathInBinding(past.id, file)}`,
      ])
    : monorepo.tree.get(pathInBinding(id, file));
  return blob === undefined ? undefined : (await readBlobs(directory, [blob]))[0];
}
