import type { Measures, OverrideOutcome, Share } from "../../converter/model/binding.js";
import type { LostExample } from "../../converter/model/examples.js";
import type { NuGetReference } from "../../converter/model/overrides.js";
import { sortBy } from "../../common/collections.js";
import type { ChangeCounts } from "../model/plan.js";
import type { BrokenFile, Candidate, NpmFacts, Source } from "../model/request.js";
import { checksumOfFiles } from "./checksum.js";
import type { FolderOptions, FolderFile } from "./folder.js";
import { malformedKey } from "./record-schema.js";
import { damaged, parseVersioned } from "./versioned-json.js";

const format = 1;

/** The content of `binding.json`. Files from earlier versions of Bindery lack the optional keys. */
export interface BindingRecord extends Pick<Candidate, "inputs" | "crawl" | "shipsWith"> {
  format: number;
  id: string;
  /** The binding's own version, on NuGet. */
  version: string;
  platform: boolean;
  npm: Omit<NpmFacts, "sources">;
  sources: Source[];
  fingerprint: string;
  compiler?: string | null;
  references: string[];
  nuget?: NuGetReference[];
  /** The other generated files. Nothing else in the folder is ever replaced or deleted. */
  files: string[];
  checksum?: string;
  /** Since the previous version. With these, a run can summarize an open branch without a diff. */
  changes?: ChangeCounts;
  measures: Measures;
  notes?: Notes;
}

/** What a run that skips the binding still has to report. */
interface Notes {
  converter?: string[];
  others?: string[];
  overrides?: OverrideOutcome;
  brokenFiles?: BrokenFile[];
  lostExamples?: LostExample[];
}

export function printRecord(
  candidate: Candidate,
  { version, platform, changes }: FolderOptions,
  files: FolderFile[],
): string {
  const { binding, npm, fingerprint, inputs, crawl, compiler, shipsWith } = candidate;
  const { name, range, description, license, deprecated, repository } = npm;
  // Every object is rebuilt, so that the bytes do not depend on the order of the caller's keys.
  const share = ({ kept, total }: Share): Share => ({ kept, total });
  const { values, entryPoints, members, fidelity, examples, losses } = binding.measures;
  const record: BindingRecord = {
    format,
    id: binding.id,
    version,
    platform,
    npm: { name, version: npm.version, range, description, license, deprecated, repository },
    sources: sortBy(
      npm.sources.map(({ name, version, integrity }) => ({ name, version, integrity })),
      ({ name, version }) => `${name} ${version}`,
    ),
    fingerprint,
    inputs: inputs && {
      converter: inputs.converter,
      platform: inputs.platform,
      manifest: inputs.manifest,
      entries: inputs.entries,
    },
    crawl: crawl && { lookups: crawl.lookups, hash: crawl.hash, dependencies: crawl.dependencies },
    compiler,
    references: [...binding.references].sort(),
    nuget: binding.nuget,
    shipsWith,
    files: files.map(({ path }) => path),
    checksum: checksumOfFiles(version, files),
    changes,
    measures: {
      values: share(values),
      entryPoints: entryPoints && share(entryPoints),
      members: share(members),
      fidelity: share(fidelity),
      examples: examples && { ...share(examples), untranslated: examples.untranslated },
      losses: Object.fromEntries(sortBy(Object.entries(losses), ([kind]) => kind)),
    },
    notes: notesOf(candidate),
  };
  return `${JSON.stringify(record, null, 2)}\n`;
}

export function parseRecord(path: string, text: string): BindingRecord {
  const record = parseVersioned(path, text, format);
  const key = malformedKey(record);
  if (key !== undefined) throw damaged(path, `"${key}" is missing or malformed`);
  return record as unknown as BindingRecord;
}

function notesOf({ binding, warnings, brokenFiles, lostExamples }: Candidate): Notes | undefined {
  const some = <T>(items: T[] = []): T[] | undefined => (items.length > 0 ? items : undefined);
  const notes = {
    converter: some(binding.warnings),
    others: some(warnings),
    overrides: binding.overrides,
    brokenFiles: some(brokenFiles),
    lostExamples: some(lostExamples),
  };
  return Object.values(notes).some(Boolean) ? notes : undefined;
}
