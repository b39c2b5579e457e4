import semver from "semver";
import { bindingFolder, firstVersion } from "../files/binding-folder.js";
import { deniedWays } from "../diff/classify.js";
import { type BindingVersion, diffBindings } from "../diff/diff.js";
import { diffUpdate, type UpdateDiff } from "../diff/former-names/diff-update.js";
import { withFormerNames } from "../diff/former-names/former-names-file.js";
import { publishedDependents, publishedReferences } from "../diff/published-references.js";
import { provenanceOf } from "../diff/provenance.js";
import { BindingError } from "../errors.js";
import { listingOf, parseListing } from "../api/listing.js";
import type { BindingRecord } from "../files/binding-record.js";
import type { FolderFile, FolderOptions } from "../files/folder.js";
import { damaged } from "../files/versioned-json.js";
import { blobId } from "../git/objects.js";
import {
  extensionsFile,
  isGeneratedPath,
  listingFile,
  pathInBinding,
  recordFile,
  splitBindingPath,
} from "../files/layout.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import { lastRelease, readReleased } from "../monorepo/taken-back.js";
import type { ChangeCounts } from "../model/plan.js";
import type { Candidate } from "../model/request.js";
import { type Changes, namesBrokenType } from "./broken-references.js";
import type { Change } from "./change.js";
import { historyFiles, nameIsTaken } from "./history-files.js";
import { shipsTheSame } from "./ships-with.js";

/**
 * Undefined if the binding is as published. Throws a `BindingError` if it cannot be written. `others`
 * has the changes of the bindings that it references.
 */
export async function findChange(
  monorepo: Monorepo,
  converted: Candidate,
  platform: boolean,
  others: Changes = new Map(),
): Promise<Change | undefined> {
  let candidate = withFormerNames(converted, []);
  const { id } = candidate.binding;
  const problem = monorepo.unreadable.get(id);
  if (problem !== undefined) throw new BindingError(problem);
  const folderAt = (version: string, changes?: ChangeCounts): Map<string, FolderFile | null> =>
    folderFiles(monorepo, candidate, { version, platform, changes });

  const previous = lastRelease(monorepo, id);
  let update: Change["update"];
  if (previous) {
    // A change to `binding.json` alone, such as a new fingerprint, is not worth a review.
    const differing = (): string[] =>
      toEdits(monorepo, id, folderAt(previous.version))
        .flatMap(({ path }) => splitBindingPath(path)?.file ?? [])
        .filter((file) => file !== recordFile);
    const isAsPublished = (files: string[]): boolean =>
      files.length === 0 && shipsTheSame(monorepo, previous, candidate.shipsWith);
    let files = differing();
    if (isAsPublished(files)) return undefined;
    const { formerNames, ...described } = await describeUpdate(
      monorepo,
      previous,
      candidate,
      others,
    );
    if (formerNames.length > 0) {
      candidate = withFormerNames(candidate, formerNames);
      files = differing();
      if (isAsPublished(files)) return undefined;
    }
    update = { ...described, files: [...files, ...described.files] };
  }
  const version = update
    ? new semver.SemVer(update.previous.version).inc(update.counts.bump).version
    : firstVersion;
  const reported = { ...candidate, id, version, update };
  const folder = folderAt(version, update?.counts);
  const files = [...folder].flatMap(([name, file]) => (file && name !== recordFile ? name : []));
  for (const file of await historyFiles(monorepo, reported))
    folder.set(file.path, { ...file, blob: blobId(file.text, monorepo.base) });
  const edits = toEdits(monorepo, id, folder);
  const change: Change = { ...reported, files, edits, load: () => Promise.resolve(change) };
  return change;
}

async function describeUpdate(
  monorepo: Monorepo,
  previous: BindingRecord,
  candidate: Candidate,
  others: Changes,
): Promise<NonNullable<Change["update"]> & UpdateDiff> {
  const { binding, shipsWith } = candidate;
  const path = pathInBinding(binding.id, listingFile);
  const text = await readReleased(monorepo, binding.id, listingFile);
  if (text === undefined) throw damaged(path, "it is missing");
  const listing = parseListing(path, text);
  const references = await publishedReferences(monorepo, previous);
  const majors = previous.shipsWith?.majors ?? {};
  const newMajors = Object.keys(majors).filter(
    (id) => (shipsWith?.majors[id] ?? majors[id]) !== majors[id],
  );
  const isMajor = await namesBrokenType(listing, newMajors, others, references);
  const before = { ...provenanceOf(previous), listing };
  const after = { ...provenanceOf(candidate), listing: listingOf(binding) };
  const diffFrom = (old: BindingVersion): UpdateDiff =>
    isMajor
      ? { ...diffBindings(old, after, references), formerNames: [] }
      : diffUpdate(old, after, references);
  let diff = diffFrom(before);
  // Dependents can be many, and matter only to a change that is excused by the way its type goes.
  if (diff.entries.some(({ rule }) => rule in deniedWays)) {
    const dependents = await publishedDependents(monorepo, binding.id);
    if (dependents.length > 0) diff = diffFrom({ ...before, dependents });
  }
  return {
    ...diff,
    counts: { ...diff.counts, bump: isMajor ? "major" : diff.counts.bump },
    previous,
    files: previous.shipsWith?.extensions === shipsWith?.extensions ? [] : [extensionsFile],
    newMajors,
  };
}

/** By name in the folder. Null for a file that is no longer generated. */
function folderFiles(
  { tree, base, published, extensions }: Monorepo,
  candidate: Candidate,
  options: Omit<FolderOptions, "extensions">,
): Map<string, FolderFile | null> {
  const { id } = candidate.binding;
  const files = bindingFolder(candidate, { ...options, extensions: extensions.has(id) }, base);
  const owned = [recordFile, ...(published.get(id)?.files ?? [])].filter(isGeneratedPath);

  const byName = new Map<string, FolderFile | null>(owned.map((name) => [name, null]));
  for (const file of files) {
    const path = pathInBinding(id, file.path);
    if (!byName.has(file.path) && tree.has(path)) throw nameIsTaken(path);
    byName.set(file.path, file);
  }
  return byName;
}

function toEdits(
  { tree }: Monorepo,
  id: string,
  files: Iterable<[string, FolderFile | null]>,
): Change["edits"] {
  return Array.from(files, ([name, file]) => {
    const path = pathInBinding(id, name);
    return {
      path,
      text: file?.text ?? null,
      before: tree.get(path) ?? null,
      after: file?.blob ?? null,
    };
  }).filter(({ before, after }) => before !== after);
}
