// Bindings on open branches. Their files are large, so only blob IDs are read until a text is
// needed.
import type { GeneratedFile, Mapping } from "../../converter/model/binding.js";
import { groupBy } from "../../common/collections.js";
import { BindingError, unlessDamaged } from "../errors.js";
import { parseListing } from "../api/listing.js";
import { parseRecord } from "../files/binding-record.js";
import { checksumOfBlobs } from "../files/checksum.js";
import { readBlobs } from "../git/objects.js";
import type { Branch } from "../git/read-branches.js";
import type { Backend } from "../backends/backend.js";
import { parseExamples } from "../files/examples-file.js";
import {
  examplesFile,
  linksFile,
  listingFile,
  pathInBinding,
  recordFile,
  splitBindingPath,
} from "../files/layout.js";
import type { Monorepo, Proposed } from "./monorepo.js";
import type { Candidate } from "../model/request.js";

/** By binding ID. `tree` is the default branch's. */
export async function readProposed(
  backend: Backend,
  tree: Map<string, string>,
  branches: Branch[],
): Promise<Map<string, Proposed[]>> {
  const records = branches
    .filter(({ merged }) => !merged)
    .flatMap((branch) =>
      branch.changes.flatMap(({ path, after }) => {
        const place = splitBindingPath(path);
        return after && place?.file === recordFile ? [{ branch, id: place.id, blob: after }] : [];
      }),
    );
  const recordBlobs = records.map(({ blob }) => blob);
  await backend.prefetch?.(recordBlobs);
  const texts = await readBlobs(backend.directory, recordBlobs);
  const parsed = await Promise.all(
    texts.map((text) => unlessDamaged(() => parseRecord(recordFile, text))),
  );
  const intact = records.flatMap(({ branch, id }, index) => {
    const record = parsed[index];
    if (!record) return [];
    const blobs = new Map(
      record.files.map((name) => {
        const path = pathInBinding(id, name);
        const change = branch.changes.find((each) => each.path === path);
        return [name, (change ? change.after : tree.get(path)) ?? ""];
      }),
    );
    const isIntact = record.checksum === checksumOfBlobs(record.version, [...blobs]);
    return isIntact ? [{ id, branch, record, blobs }] : [];
  });
  return groupBy(intact, ({ id }) => id);
}

/** Whether an open branch still has the files that the candidate's `asProposed` refers to. */
export function isProposed(monorepo: Monorepo, candidate: Candidate): boolean {
  return lookUp(monorepo, candidate) !== undefined;
}

export function findProposed(monorepo: Monorepo, candidate: Candidate): Proposed {
  const found = lookUp(monorepo, candidate);
  if (found) return found;
  throw new BindingError("Its branch changed during this run. The next run looks at it again.");
}

function lookUp({ proposed }: Monorepo, { binding, asProposed }: Candidate): Proposed | undefined {
  return proposed.get(binding.id)?.find(({ record }) => record.checksum === asProposed);
}

/** Fills in the files and mappings of an `asProposed` candidate from its branch. */
export async function withProposedFiles(
  monorepo: Monorepo,
  candidate: Candidate,
): Promise<Candidate> {
  const { branch, blobs } = findProposed(monorepo, candidate);
  await prefetchOnce(monorepo.backend, branch);
  const texts = await readNamed(
    monorepo.backend,
    [...blobs].filter(
      ([name]) => [listingFile, linksFile, examplesFile].includes(name) || isFSharp(name),
    ),
  );
  const mappings = parseListing(listingFile, texts.get(listingFile) ?? "").mappings as Mapping[];
  const binding = { ...candidate.binding, mappings, files: fsharpIn(texts) };
  const listed = texts.get(examplesFile);
  const examples = listed === undefined ? undefined : parseExamples(examplesFile, listed);
  return { ...candidate, binding, links: texts.get(linksFile), examples, asProposed: undefined };
}

const prefetched = new WeakSet<Branch>();

/** Also fetches the published `api.json`, which the diff is about to need. */
async function prefetchOnce(backend: Backend, branch: Branch): Promise<void> {
  if (prefetched.has(branch)) return;
  prefetched.add(branch);
  await backend.prefetch?.(
    branch.changes
      .flatMap(({ path, before, after }) => [path.endsWith(listingFile) ? before : null, after])
      .filter((blob) => blob !== null),
  );
}

export async function readNamed(
  { directory }: Backend,
  blobs: [name: string, blob: string][],
): Promise<Map<string, string>> {
  const texts = await readBlobs(
    directory,
    blobs.map(([, blob]) => blob),
  );
  return new Map(blobs.map(([name], at) => [name, texts[at] ?? ""]));
}

export function isFSharp(name: string): boolean {
  return name.endsWith(".fs");
}

export function fsharpIn(texts: Map<string, string>): GeneratedFile[] {
  return [...texts].flatMap(([name, text]) => (isFSharp(name) ? { name, text, spans: [] } : []));
}
