import semver from "semver";
import type { PackageSpec } from "./package-spec.js";
import type { Overrides } from "./overrides.js";
import type { Schedule } from "./schedule.js";

/** The most severe verdict that is merged without a person. */
export type Automerge = "off" | "compatible" | "additive";

/** One manifest file, or a folder of them merged. */
export interface Manifest {
  namespace: string;
  before?: Date;
  /** In milliseconds. */
  minimumReleaseAge?: number;
  maxOpenPullRequests?: number;
  automerge?: Automerge;
  schedule?: Schedule;
  groupUnchangedCode?: boolean;
  /** The IDs in each named group. Absent when there are none. */
  groups?: Record<string, string[]>;
  packages: ManifestPackage[];
}

export interface ManifestPackage {
  name: string;
  /** A version, a range or a dist-tag: `latest` when the manifest gives none. */
  range: string;
  /** Versions and ranges that are never picked. */
  ignore?: string[];
  /** `name@range`, set only if the manifest lists the package more than once. */
  key?: string;
  automerge?: Automerge;
  /** Its own, or else its group's. */
  schedule?: Schedule;
  entries?: string[];
  /** The binding's NuGet ID and F# namespace. */
  id: string;
  /** With the manifest's own `map` and `presets`. Absent when there are none. */
  overrides?: Overrides;
  propUnions?: boolean;
}

/** What a run tells a listed package by. For all but a few, that is its name. */
export function keyOf({ key, name }: Pick<ManifestPackage, "key" | "name">): string {
  return key ?? name;
}

/** The entry for a package. Of two majors, it is the one that `range` is in, or else the first. */
export function findEntry(
  { packages }: Manifest,
  { name, range }: PackageSpec,
): ManifestPackage | undefined {
  const entries = packages.filter((entry) => entry.name === name);
  return entries.find((entry) => rangesOverlap(entry.range, range)) ?? entries[0];
}

/** What a tag stands for is not known offline, so it overlaps only itself. */
export function rangesOverlap(one: string, other: string): boolean {
  const areRanges = semver.validRange(one) !== null && semver.validRange(other) !== null;
  return areRanges ? semver.intersects(one, other) : one === other;
}

/** The time after which releases are ignored: the earlier of the manifest's two limits. */
export function releaseCutoff(manifest: Manifest, now: Date = new Date()): Date | undefined {
  const { before, minimumReleaseAge } = manifest;
  if (minimumReleaseAge === undefined) return before;
  return new Date(Math.min(now.getTime() - minimumReleaseAge, before?.getTime() ?? Infinity));
}
