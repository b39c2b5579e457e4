import semver from "semver";
import { checkSchema } from "./check-schema.js";
import type { Position, Problem } from "./manifest-error.js";
import type { Manifest, ManifestPackage } from "./manifest.js";
import { checkOverrides, type NuGetMention, nugetMentions } from "./check-overrides.js";
import type { GroupMember } from "./merge-groups.js";
import type { WrittenMaps, WrittenOverrides } from "./overrides.js";
import { nameProblem, rangeProblem, specProblem, splitSpec } from "./package-spec.js";
import type { Schedule } from "./schedule.js";
import { parseYaml, type YamlSource } from "./yaml-source.js";

export type Settings = Partial<Omit<Manifest, "packages" | "groups">> & WrittenMaps;
export type Entry = Omit<ManifestPackage, "id" | "overrides"> & { id?: string } & WrittenOverrides;

/** What one file says. With problems, it holds the parts that could still be read. */
export interface ManifestFile {
  settings: { key: keyof Settings; value: unknown; at: Position }[];
  entries: { entry: Entry; at: Position }[];
  members: GroupMember[];
  nuget: NuGetMention[];
  problems: Problem[];
}

const minute = 60_000;
const units = { minute, hour: 60 * minute, day: 1440 * minute, week: 7 * 1440 * minute };

export function parseManifest(file: string, text: string): ManifestFile {
  const source = parseYaml(file, text);
  const result: ManifestFile = {
    settings: [],
    entries: [],
    members: [],
    nuget: [],
    problems: source.problems,
  };
  if (result.problems.length > 0) return result;
  if (source.data === null) {
    const message = 'The manifest is empty. Start it with "packages:".';
    return { ...result, problems: [{ at: source.valueAt([]), message }] };
  }

  result.problems.push(...checkSchema(source));
  const isWellFormed = result.problems.length === 0;
  const { packages, groups, ...settings } = isRecord(source.data) ? source.data : {};
  if (isWellFormed && groups) result.members = readMembers(groups as WrittenGroups, source);
  if (isWellFormed) result.nuget.push(...nugetMentions(settings, [], source));
  for (const [key, written] of Object.entries(settings)) {
    const at = source.valueAt([key]);
    const rejected = result.problems.some((p) => typeof p.at !== "string" && p.at.line === at.line);
    const value = rejected ? undefined : readSetting(key, written);
    if (value !== undefined) result.settings.push({ key: key as keyof Settings, value, at });
    else if (!rejected) {
      const message = `${String(written)} is not in the calendar. The order is year, month, day.`;
      result.problems.push({ at, message });
    }
  }
  if (Array.isArray(packages)) {
    packages.forEach((item: unknown, index) => {
      const entry = readEntry(item, index, source, result.problems);
      if (!entry) return;
      const path = ["packages", index];
      result.entries.push({ entry, at: source.valueAt(path) });
      if (!isWellFormed) return;
      result.problems.push(...checkOverrides(entry, path, source));
      result.nuget.push(...nugetMentions(entry, path, source));
    });
  }
  return result;
}

type WrittenGroups = Record<string, string[] | { packages: string[]; schedule?: Schedule }>;

function readMembers(groups: WrittenGroups, source: YamlSource): GroupMember[] {
  return Object.entries(groups).flatMap(([group, written]) => {
    const isList = Array.isArray(written);
    const { packages, schedule } = isList ? { packages: written, schedule: undefined } : written;
    const path = isList ? ["groups", group] : ["groups", group, "packages"];
    return packages.map((pattern, index) => ({
      group,
      pattern,
      schedule,
      at: source.valueAt([...path, index]),
    }));
  });
}

function readSetting(key: string, value: unknown): unknown {
  if (key === "before") return readDate(String(value));
  if (key !== "minimumReleaseAge") return value;
  const unit = /minute|hour|day|week/.exec(String(value))?.[0] as keyof typeof units;
  return parseFloat(String(value)) * units[unit];
}

// A time with no zone is UTC, so that a manifest means the same on every machine.
function readDate(text: string): Date | undefined {
  const day = text.slice(0, 10);
  const zoned = text === day || /Z|[+-]\d\d:\d\d$/.test(text) ? text : `${text}Z`;
  const date = new Date(zoned.replace(" ", "T"));
  if (Number.isNaN(date.getTime())) return undefined;
  // JavaScript rolls 30 February over into March.
  return new Date(day).toISOString().startsWith(day) ? date : undefined;
}

function readEntry(
  item: unknown,
  index: number,
  source: YamlSource,
  problems: Problem[],
): Entry | undefined {
  const report = (message: string | undefined, ...keys: (string | number)[]): void => {
    if (message) problems.push({ at: source.valueAt(["packages", index, ...keys]), message });
  };
  if (typeof item === "string") {
    const spec = splitSpec(item);
    report(specProblem(spec));
    return spec;
  }
  if (!isRecord(item) || typeof item.name !== "string") return undefined;
  const { name, version, id, ...rest } = item;
  const range = typeof version === "string" ? version.trim() : "latest";
  report(nameProblem(name), "name");
  report(rangeProblem(range), "version");
  if (Array.isArray(rest.ignore)) {
    for (const [at, ignored] of rest.ignore.entries()) report(ignoreProblem(ignored), "ignore", at);
  }
  return { name, range, ...rest, ...(typeof id === "string" && { id }) };
}

function ignoreProblem(written: unknown): string | undefined {
  // The schema has reported anything but text.
  if (typeof written !== "string" || (written.trim() && semver.validRange(written)))
    return undefined;
  return `${JSON.stringify(written)} is not a version or a range. Write it like 1.2.3, 1.2.x or ">=2".`;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
