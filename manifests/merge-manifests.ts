import { isDeepStrictEqual } from "node:util";
import { bindingId, isDeviceName, platformSegments } from "../common/binding-id.js";
import { unifyNuGetVersions } from "./check-overrides.js";
import { formatPosition, ManifestError, type Position, type Problem } from "./manifest-error.js";
import { type Manifest, rangesOverlap } from "./manifest.js";
import schema from "./manifest.schema.json" with { type: "json" };
import { mergeGroups, withGroupSchedules } from "./merge-groups.js";
import { withOverrides } from "./overrides.js";
import type { Entry, ManifestFile, Settings } from "./parse-manifest.js";

const maxIdLength = 100;

/** Joins the files of a folder, and finds conflicts between entries, such as a repeated ID. */
export function mergeManifests(files: ManifestFile[]): Manifest {
  const problems = files.flatMap((file) => file.problems);
  const { map, presets, ...settings } = mergeSettings(files, problems);
  const namespace = settings.namespace ?? schema.properties.namespace.default;
  const entries = mergePackages(files, namespace, problems);
  // A file that could not be read may be the one that lists a group's packages.
  const members = problems.length > 0 ? [] : files.flatMap((file) => file.members);
  const groups = mergeGroups(members, entries, problems);
  const versions = unifyNuGetVersions(
    files.flatMap((file) => file.nuget),
    problems,
  );
  const scheduled = withGroupSchedules(entries, groups, members, problems);
  if (problems.length > 0) throw new ManifestError(problems.sort(byPosition));
  const packages = scheduled.map((entry) => withOverrides(entry, { map, presets }, versions));
  return { ...settings, namespace, ...(groups && { groups }), packages };
}

function mergeSettings(files: ManifestFile[], problems: Problem[]): Settings {
  const settings = new Map<string, { value: unknown; at: Position }>();
  for (const { key, value, at } of files.flatMap((file) => file.settings)) {
    const first = settings.get(key);
    if (key === "namespace") problems.push(...deviceProblems(String(value), at));
    if (!first) settings.set(key, { value, at });
    else if (!isDeepStrictEqual(first.value, value)) {
      const message = `"${key}" differs from ${formatPosition(first.at)}. It applies to the whole folder, so set it once.`;
      problems.push({ at, message });
    }
  }
  return Object.fromEntries([...settings].map(([key, { value }]) => [key, value]));
}

function mergePackages(
  files: ManifestFile[],
  namespace: string,
  problems: Problem[],
): (Entry & { id: string })[] {
  const packages: (Entry & { id: string })[] = [];
  const listedAt = new Map<string, { id: string; range: string; at: Position }[]>();
  // NuGet ignores case, and so do some file systems.
  const owners = new Map(
    platformSegments.map((part) => [`${namespace}.${part}`.toLowerCase(), "a platform binding"]),
  );
  for (const { entry, at } of files.flatMap((file) => file.entries)) {
    const { name, range, id = bindingId(namespace, name) } = entry;
    const others = listedAt.get(name) ?? [];
    const first = others.find((other) => other.id === id || rangesOverlap(other.range, range));
    const owner = owners.get(id.toLowerCase());
    if (first) {
      const message = `${name} is already listed at ${formatPosition(first.at)}. Remove one of them. To bind two majors, give each its own "version" and "id".`;
      problems.push({ at, message });
      continue;
    }
    if (owner) {
      const message = `${name} would get the NuGet ID ${id}, which belongs to ${owner}. Give it another: { name: "${name}", id: ${id}Js }.`;
      problems.push({ at, message });
    } else if (id.length > maxIdLength) {
      const message = `The NuGet ID ${id} is longer than ${maxIdLength} characters. Give the entry a shorter "id".`;
      problems.push({ at, message });
    } else owners.set(id.toLowerCase(), `${name} (${formatPosition(at)})`);
    if (entry.id !== undefined) problems.push(...deviceProblems(entry.id, at));
    listedAt.set(name, [...others, { id, range, at }]);
    packages.push({ ...entry, id });
  }
  return packages.map((entry) =>
    listedAt.get(entry.name)?.length === 1
      ? entry
      : { ...entry, key: `${entry.name}@${entry.range}` },
  );
}

function deviceProblems(name: string, at: Position): Problem[] {
  const message = `Windows reserves the name ${name.split(".")[0] ?? ""}, and could not check out a folder that starts with it. Choose another.`;
  return isDeviceName(name) ? [{ at, message }] : [];
}

function byPosition(a: Problem, b: Problem): number {
  return formatPosition(a.at).localeCompare(formatPosition(b.at), "en", { numeric: true });
}
