import semver from "semver";
import type { Measures, Share } from "../../converter/binding.js";
import { sortedBy } from "../collections.js";
import type { Candidate, Inputs, Source } from "../request.js";
import type { FolderOptions } from "./folder.js";
import { damaged, isObject, isTextList, parseVersioned } from "./versioned-json.js";

const format = 1;

/** The content of `binding.json`. */
export interface BindingRecord {
  format: number;
  id: string;
  /** The binding's own version, on NuGet. */
  version: string;
  platform: boolean;
  npm: { name: string; version: string; range: string };
  sources: Source[];
  fingerprint: string;
  /** Absent in a binding that was published without them. */
  inputs?: Inputs;
  references: string[];
  /** The other generated files. Nothing else in the folder is ever replaced or deleted. */
  files: string[];
  measures: Measures;
}

export function printRecord(
  { binding, npm, fingerprint, inputs }: Candidate,
  { version, platform }: FolderOptions,
  files: string[],
): string {
  // Every object is rebuilt, so that the bytes do not depend on the order of the caller's keys.
  const share = ({ kept, total }: Share): Share => ({ kept, total });
  const { values, members, fidelity, losses } = binding.measures;
  const record: BindingRecord = {
    format,
    id: binding.id,
    version,
    platform,
    npm: { name: npm.name, version: npm.version, range: npm.range },
    sources: sortedBy(
      npm.sources.map(({ name, version, integrity }) => ({ name, version, integrity })),
      (source) => source.name,
      (source) => source.version,
    ),
    fingerprint,
    inputs: inputs && {
      converter: inputs.converter,
      platform: inputs.platform,
      manifest: inputs.manifest,
      entries: inputs.entries,
    },
    references: [...binding.references].sort(),
    files,
    measures: {
      values: share(values),
      members: share(members),
      fidelity: share(fidelity),
      losses: Object.fromEntries(sortedBy(Object.entries(losses), ([kind]) => kind)),
    },
  };
  return `${JSON.stringify(record, null, 2)}\n`;
}

const isShare = (value: unknown): boolean =>
  isObject(value) && typeof value.kept === "number" && typeof value.total === "number";

const checks: Partial<Record<keyof BindingRecord, (value: unknown) => boolean>> = {
  version: (value) => typeof value === "string" && semver.valid(value) === value,
  npm: (value) => isObject(value) && isTextList([value.name, value.version]),
  fingerprint: (value) => typeof value === "string",
  inputs: (value) => value === undefined || (isObject(value) && isTextList(value.entries)),
  references: isTextList,
  files: isTextList,
  measures: (value) =>
    isObject(value) &&
    isObject(value.losses) &&
    [value.values, value.members, value.fidelity].every(isShare),
};

export function parseRecord(path: string, text: string): BindingRecord {
  const record = parseVersioned(path, text, format);
  for (const [key, isValid] of Object.entries(checks)) {
    if (!isValid(record[key])) throw damaged(path, `"${key}" is missing or malformed`);
  }
  return record as unknown as BindingRecord;
}
