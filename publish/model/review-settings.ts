import type { Automerge } from "../../manifests/manifest.js";

export type { Automerge };

/** How a run's changes are put up for review. */
export interface ReviewSettings {
  /** By default 10 on GitHub, and unlimited with plain git. */
  maxOpenPullRequests?: number;
  /** The IDs in each named group. A group's changes share a branch. */
  groups?: Record<string, string[]>;
  /** Updates that change no F# share a branch. */
  groupUnchangedCode?: boolean;
  /** By ID, for the platform and every package in the manifest. */
  policies?: Record<string, Policy>;
  youngReleases?: YoungRelease[];
  newerMajors?: NewerMajor[];
  /** The flags of `bindery run` that reproduce this run, for the dashboard. */
  runFlags?: string[];
  /** Prints every proposal's report, even if the backend already has it. For a dry run. */
  allReports?: boolean;
}

/** What the manifest says about one binding's updates. */
export interface Policy {
  /** The npm package. Absent for a platform binding. */
  name?: string;
  automerge?: Automerge;
  /** The next scheduled day, such as `2027-01-04`. Absent if updates may be proposed today. */
  waitsUntil?: string;
  /** Its npm release was there on the last scheduled day, so it waits no longer. */
  isOverdue?: boolean;
}

/** A package's latest version, of a major that the manifest's range leaves out. */
export interface NewerMajor {
  id: string;
  name: string;
  version: string;
  range: string;
}

/** A release that was passed over because of `minimumReleaseAge`. */
export interface YoungRelease {
  id: string;
  name: string;
  version: string;
  /** When it is old enough, as an ISO time. */
  due: string;
}
