// Turns what the repository holds back into candidates, for a run that would only make them again.
import type { GeneratedFile, Mapping } from "../converter/binding.js";
import { groupBy } from "./collections.js";
import { BindingError } from "./errors.js";
import { parseListing } from "./files/api-listing.js";
import { type BindingRecord, parseRecord } from "./files/binding-record.js";
import { publishedState } from "./files/checksum.js";
import { readBlobs } from "./git/objects.js";
import type { Branch } from "./git/read-branches.js";
import { linksFile, listingFile, pathInBinding, recordFile, splitBindingPath } from "./layout.js";
import type { Monorepo } from "./monorepo.js";
import { findChange } from "./planning/find-change.js";
import { shipsTheSame } from "./planning/ships-with.js";
import type { Candidate } from "./request.js";

/** What an earlier run made of a binding. */
export interface Earlier extends Pick<Candidate, "fingerprint" | "crawl" | "compiler"> {
  id: string;
  /** Nothing when its files are no longer what that run wrote. */
  recall: () => Promise<Candidate | undefined>;
}

/** By binding ID: what is on the default branch, then what is on open branches. */
export async function findEarlier(monorepo: Monorepo): Promise<Map<string, Earlier[]>> {
  const earlier = (id: string, record: BindingRecord, recall: Earlier["recall"]): Earlier => {
    const { fingerprint, crawl, compiler = null } = record;
    return { id, fingerprint, crawl, compiler, recall };
  };
  const found = Array.from(monorepo.published, ([id, record]) =>
    earlier(id, record, () =>
      Promise.resolve(asPublished(monorepo, fromRecord(id, record), record.checksum ?? "")),
    ),
  );

  const proposed = monorepo.branches
    .filter(({ merged }) => !merged)
    .flatMap((branch) =>
      branch.changes.flatMap(({ path, after }) => {
        const place = splitBindingPath(path);
        return after && place?.file === recordFile ? [{ branch, id: place.id, blob: after }] : [];
      }),
    );
  const texts = await readBlobs(
    monorepo.host.directory,
    proposed.map(({ blob }) => blob),
  );
  for (const [index, { branch, id }] of proposed.entries()) {
    const record = await unlessDamaged(() => parseRecord(recordFile, texts[index] ?? ""));
    if (!record) continue;
    found.push(
      earlier(id, record, () => unlessDamaged(() => fromBranch(monorepo, branch, id, record))),
    );
  }
  return groupBy(found, ({ id }) => id);
}

/** The candidate without its files, if `state` is that of the published folder and it needs no release. */
export function asPublished(
  monorepo: Monorepo,
  { binding, ...candidate }: Candidate,
  state = publishedState(monorepo, binding.id),
): Candidate | undefined {
  const record = monorepo.published.get(binding.id);
  if (!record || state !== publishedState(monorepo, binding.id)) return undefined;
  if (!shipsTheSame(monorepo, record)) return undefined;
  const emptied = { ...binding, files: [], mappings: [] };
  return { ...candidate, binding: emptied, links: undefined, asPublished: state };
}

/** Reads back what dependents need of a platform binding: its links, and its F# if they are compiled. */
export async function withContents(
  monorepo: Monorepo,
  candidate: Candidate,
  needsFSharp: boolean,
): Promise<Candidate> {
  if (candidate.asPublished === undefined) return candidate;
  const { binding } = candidate;
  const names = (monorepo.published.get(binding.id)?.files ?? []).filter(
    (name) => name === linksFile || (needsFSharp && isFSharp(name)),
  );
  const blobOf = (path: string): string | undefined => monorepo.tree.get(path);
  // Opening the monorepo fetched only what open branches change.
  await monorepo.host.prefetch?.(
    names.flatMap((name) => blobOf(pathInBinding(binding.id, name)) ?? []),
  );
  const texts = await readFiles(monorepo, binding.id, names, blobOf);
  const files = fsharpIn(texts ?? new Map<string, string>());
  return { ...candidate, binding: { ...binding, files }, links: texts?.get(linksFile) };
}

/** Publishing has no use for the link table, which is most of a candidate's size. */
export function withoutLinks({ binding, ...candidate }: Candidate): Candidate {
  return { ...candidate, binding: { ...binding, linkTable: { binding: binding.id, types: {} } } };
}

async function fromBranch(
  monorepo: Monorepo,
  { changes }: Branch,
  id: string,
  record: BindingRecord,
): Promise<Candidate | undefined> {
  const changed = new Map(changes.map(({ path, after }) => [path, after]));
  const blobOf = (path: string): string | null =>
    (changed.has(path) ? changed.get(path) : monorepo.tree.get(path)) ?? null;
  const names = record.files.filter((name) => name === linksFile || isFSharp(name));
  const texts = await readFiles(monorepo, id, [listingFile, ...names], blobOf);
  if (!texts) return undefined;

  const candidate = { ...fromRecord(id, record), links: texts.get(linksFile) };
  const listing = parseListing(listingFile, texts.get(listingFile) ?? "");
  candidate.binding.mappings = listing.mappings as Mapping[];
  candidate.binding.files = fsharpIn(texts);
  // Printing it again, checksum included, proves that nothing was edited or lost in the reading.
  const change = await findChange(monorepo, candidate, record.platform);
  return change?.edits.every(({ path, after }) => blobOf(path) === after) ? candidate : undefined;
}

/** By name. Nothing when one is missing. */
async function readFiles(
  { host }: Monorepo,
  id: string,
  names: string[],
  blobOf: (path: string) => string | null | undefined,
): Promise<Map<string, string> | undefined> {
  const blobs = names.flatMap((name) => blobOf(pathInBinding(id, name)) ?? []);
  if (blobs.length < names.length) return undefined;
  const texts = await readBlobs(host.directory, blobs);
  return new Map(names.map((name, at) => [name, texts[at] ?? ""]));
}

function isFSharp(name: string): boolean {
  return name.endsWith(".fs");
}

function fsharpIn(texts: Map<string, string>): GeneratedFile[] {
  return [...texts].flatMap(([name, text]) => (isFSharp(name) ? { name, text, spans: [] } : []));
}

function fromRecord(id: string, record: BindingRecord): Candidate {
  const { npm, sources, fingerprint, inputs, crawl, compiler = null, shipsWith } = record;
  const { references, nuget, measures, notes = {} } = record;
  const { converter: warnings = [], others, overrides, brokenFiles } = notes;
  const contents = { files: [], mappings: [], linkTable: { binding: id, types: {} } };
  return {
    binding: { id, ...contents, references, nuget, measures, warnings, overrides },
    npm: { ...npm, sources },
    ...{ fingerprint, inputs, crawl, compiler, shipsWith, brokenFiles, warnings: others },
  };
}

async function unlessDamaged<T>(read: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof BindingError) return undefined;
    throw error;
  }
}
