// The release of a package that the manifest lists, and the newer ones that it passes over.
import semver from "semver";
import { CrawlError } from "../crawl-error.js";
import { pickRelease, tryToPick } from "./pick-release.js";
import type { Release, Releases, TooNewRelease } from "./release.js";

export interface Choice {
  release: Release;
  /** The release that would have been picked, were it old enough. */
  tooNew?: TooNewRelease;
  /** The latest version, if it is of a later major, which the range leaves out. */
  newerMajor?: string;
}

export function chooseRelease(
  releases: Releases,
  range: string,
  ignore: string[],
  before?: Date,
): Choice {
  const isIgnored = ({ version }: Release): boolean =>
    ignore.some((ignored) => semver.satisfies(version, ignored, { includePrerelease: true }));
  const allowed = { ...releases, all: releases.all.filter((each) => !isIgnored(each)) };
  const release = tryToPick(allowed, range, before);
  if (!release) {
    // This throws the better message, unless `ignore` is the cause.
    const { name, version } = pickRelease(releases, range, before);
    const message = `"ignore" leaves ${name} no version matching ${range}, such as ${version}.`;
    throw new CrawlError("not-found", message);
  }
  const { version, published = NaN } = tryToPick(allowed, range) ?? release;
  const isTooNew = version !== release.version && !Number.isNaN(published);
  const latest = tryToPick(allowed, "latest", before)?.version ?? release.version;
  const isNewerMajor = semver.gtr(latest, `^${release.version}`) && !semver.prerelease(latest);
  return {
    release,
    ...(isTooNew && { tooNew: { version, published } }),
    ...(isNewerMajor && { newerMajor: latest }),
  };
}
