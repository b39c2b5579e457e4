/** How a run's changes are put up for review. */
export interface ReviewSettings {
  /** Unless given, 10 on a host with pull requests, and no limit on any other. */
  maxOpenPullRequests?: number;
  /** The IDs in each named group. A group's changes share a branch. */
  groups?: Record<string, string[]>;
  youngReleases?: YoungRelease[];
  /** The flags with which `bindery run` sees what this run saw. */
  runFlags?: string[];
  /** Gives every proposal its report, also where the host has it. A dry run prints them. */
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
