// Turns the bindings in the repository back into candidates, so that a run can skip converting
// them.
import { groupBy } from "../../common/collections.js";
import type { CompiledExample } from "../../converter/model/examples.js";
import { parseExamples } from "../files/examples-file.js";
import { unlessDamaged } from "../errors.js";
import type { BindingRecord } from "../files/binding-record.js";
import { publishedChecksum } from "../monorepo/published-checksum.js";
import { examplesFile, linksFile, pathInBinding } from "../files/layout.js";
import type { Monorepo, Proposed } from "../monorepo/monorepo.js";
import { findChange } from "./find-change.js";
import { readPublished } from "./history-files.js";
import { shipsTheSame } from "./ships-with.js";
import {
  findProposed,
  fsharpIn,
  isFSharp,
  readNamed,
  withProposedFiles,
} from "../monorepo/open-branches.js";
import type { Candidate } from "../model/request.js";

/** The result of an earlier run for one binding. */
export interface Earlier extends Pick<Candidate, "fingerprint" | "crawl" | "compiler"> {
  id: string;
  /** Undefined if its files are no longer what that run wrote. */
  restore: () => Promise<Candidate | undefined>;
}

/** By binding ID: what is on the default branch, then what is on open branches. */
export function findEarlier(monorepo: Monorepo): Map<string, Earlier[]> {
  const earlier = (id: string, record: BindingRecord, restore: Earlier["restore"]): Earlier => {
    const { fingerprint, crawl, compiler = null } = record;
    return { id, fingerprint, crawl, compiler, restore };
  };
  const published = Array.from(monorepo.published, ([id, record]) =>
    earlier(id, record, () =>
      Promise.resolve(asPublished(monorepo, fromRecord(id, record), record.checksum ?? "")),
    ),
  );
  const proposed = [...monorepo.proposed.values()]
    .flat()
    .map((each) =>
      earlier(each.id, each.record, () => unlessDamaged(() => fromBranch(monorepo, each))),
    );
  return groupBy([...published, ...proposed], ({ id }) => id);
}

/**
 * The candidate without its files, if `checksum` matches the published folder and no release is
 * due.
 */
export function asPublished(
  monorepo: Monorepo,
  { binding, ...candidate }: Candidate,
  checksum = publishedChecksum(monorepo, binding.id),
): Candidate | undefined {
  const record = monorepo.published.get(binding.id);
  if (!record || checksum !== publishedChecksum(monorepo, binding.id)) return undefined;
  if (!shipsTheSame(monorepo, record)) return undefined;
  const emptied = { ...binding, files: [], mappings: [] };
  // The examples that its last update lost were reported then.
  delete candidate.lostExamples;
  return {
    ...candidate,
    binding: emptied,
    links: undefined,
    examples: undefined,
    asPublished: checksum,
  };
}

/** Reads back what dependents need of a platform binding: its links, and its F# if they are compiled. */
export async function withContents(
  monorepo: Monorepo,
  candidate: Candidate,
  needsFSharp: boolean,
): Promise<Candidate> {
  const blobs = blobsOf(monorepo, candidate).filter(
    ([name]) => name === linksFile || (needsFSharp && isFSharp(name)),
  );
  if (blobs.length === 0) return candidate;
  await monorepo.backend.prefetch?.(blobs.map(([, blob]) => blob));
  const texts = await readNamed(monorepo.backend, blobs);
  const binding = { ...candidate.binding, files: fsharpIn(texts) };
  return { ...candidate, binding, links: texts.get(linksFile) };
}

/** The examples that compiled with the published binding. A damaged file has none, and is written anew. */
export async function publishedExamples(
  monorepo: Monorepo,
  id: string,
): Promise<CompiledExample[]> {
  const path = pathInBinding(id, examplesFile);
  const blob = monorepo.tree.get(path);
  if (blob === undefined || !monorepo.published.get(id)?.files.includes(examplesFile)) return [];
  await monorepo.backend.prefetch?.([blob]);
  const text = (await readPublished(monorepo, path)) ?? "";
  return (await unlessDamaged(() => parseExamples(path, text))) ?? [];
}

/** The blobs that an `asPublished` or `asProposed` candidate refers to. */
function blobsOf(monorepo: Monorepo, candidate: Candidate): [name: string, blob: string][] {
  if (candidate.asProposed !== undefined) return [...findProposed(monorepo, candidate).blobs];
  if (candidate.asPublished === undefined) return [];
  const { id } = candidate.binding;
  const names = monorepo.published.get(id)?.files ?? [];
  return names.map((name) => [name, monorepo.tree.get(pathInBinding(id, name)) ?? ""]);
}

async function fromBranch(
  monorepo: Monorepo,
  { id, branch, record }: Proposed,
): Promise<Candidate | undefined> {
  const candidate = { ...fromRecord(id, record), asProposed: record.checksum };
  if (!branch.edited) return candidate;
  // No checksum covers `binding.json`, so regenerate the files to see whether somebody edited it.
  const onBranch = new Map(branch.changes.map(({ path, after }) => [path, after]));
  const whole = await withProposedFiles(monorepo, candidate);
  const change = await findChange(monorepo, whole, record.platform);
  return change?.edits.every(({ path, after }) => onBranch.get(path) === after) ? whole : undefined;
}

function fromRecord(id: string, record: BindingRecord): Candidate {
  const { npm, sources, fingerprint, inputs, crawl, compiler = null, shipsWith } = record;
  const { references, nuget, measures, notes = {} } = record;
  const { converter: warnings = [], others, overrides, brokenFiles, lostExamples } = notes;
  return {
    binding: { id, files: [], mappings: [], references, nuget, measures, warnings, overrides },
    npm: { ...npm, sources },
    ...{
      fingerprint,
      inputs,
      crawl,
      compiler,
      shipsWith,
      brokenFiles,
      lostExamples,
      warnings: others,
    },
  };
}
