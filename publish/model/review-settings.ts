/** How a run's changes are put up for review. */
export interface ReviewSettings {
  /** By default 10 on GitHub, and unlimited with plain git. */
  maxOpenPullRequests?: number;
  /** The IDs in each named group. A group's changes share a branch. */
  groups?: Record<string, string[]>;
  youngReleases?: YoungRelease[];
  /** The flags of `bindery run` that reproduce this run, for the dashboard. */
  runFlags?: string[];
  /** Prints every proposal's report, even if the backend already has it. For a dry run. */
  allReports?: boolean;
}

/** A release that was passed over because of `minimumReleaseAge`. */
export interface YoungRelease {
  id: string;
  name: string;
  version: string;
  /** When it is old enough, as an ISO time. */
  due: string;
}
