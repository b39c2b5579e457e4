import type { Overrides } from "./overrides.js";

/** One manifest file, or a folder of them merged. */
export interface Manifest {
  namespace: string;
  before?: Date;
  /** In milliseconds. */
  minimumReleaseAge?: number;
  maxOpenPullRequests?: number;
  /** The IDs in each named group. Absent when there are none. */
  groups?: Record<string, string[]>;
  packages: ManifestPackage[];
}

export interface ManifestPackage {
  name: string;
  /** A version, a range or a dist-tag: `latest` when the manifest gives none. */
  range: string;
  entries?: string[];
  /** The binding's NuGet ID and F# namespace. */
  id: string;
  /** With the manifest's own `map` and `presets`. Absent when there are none. */
  overrides?: Overrides;
  propUnions?: boolean;
}

/** The time after which releases are ignored: the earlier of the manifest's two limits. */
export function releaseCutoff(manifest: Manifest, now: Date = new Date()): Date | undefined {
  const { before, minimumReleaseAge } = manifest;
  if (minimumReleaseAge === undefined) return before;
  return new Date(Math.min(now.getTime() - minimumReleaseAge, before?.getTime() ?? Infinity));
}
