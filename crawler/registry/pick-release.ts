import semver from "semver";
import { CrawlError } from "../crawl-error.js";
import type { Release, Releases } from "./release.js";

/**
 * Picks as npm does (`latest` if it fits, else the highest that is not deprecated), except that
 * `engines` plays no part: the choice must not depend on the machine.
 */
export function tryToPick(releases: Releases, range: string, before?: Date): Release | undefined {
  const old = matchingReleases(releases, range).filter((release) => isOldEnough(release, before));
  const isTag = semver.validRange(range, true) === null;
  const preferred = old.find(({ version }) => version === releases.tags[isTag ? range : "latest"]);
  if (preferred && (isTag || !preferred.metadata.deprecated)) return preferred;
  return old.find(({ metadata }) => !metadata.deprecated) ?? preferred ?? old[0];
}

/** As `tryToPick`, but it throws an error that says why no release fits. */
export function pickRelease(releases: Releases, range: string, before?: Date): Release {
  const picked = tryToPick(releases, range, before);
  if (picked) return picked;

  const { name, tags, all } = releases;
  if (all.length === 0) {
    throw new CrawlError("not-found", `${name} has no versions: it may have been unpublished.`);
  }
  const reason =
    before && matchingReleases(releases, range).length > 0
      ? ` that was published by ${before.toISOString()}. See "before" and "minimumReleaseAge" in the manifest.`
      : semver.validRange(range, true) === null
        ? `. Its tags are ${Object.keys(tags).slice(0, 10).join(", ")}.`
        : `. The latest is ${tags.latest ?? all[0]?.version ?? ""}.`;
  throw new CrawlError("not-found", `${name} has no version matching ${range}${reason}`);
}

/**
 * An `@types` release has the major and minor version of the package that it describes. This picks
 * the same minor or the nearest below it, else the nearest in that major, else the nearest of all.
 * For 2.3.1 that is 2.1.5 among 2.1.5 and 2.4.0, and 2.4.0 among 1.9.0 and 2.4.0.
 */
export function pickTypes(types: Releases, version: string, before?: Date): Release | undefined {
  const usable = types.all.filter((release) => !release.stub && isOldEnough(release, before));
  const [major, minor] = [semver.major(version), semver.minor(version)];
  const nearest = (releases: Release[]): Release | undefined => {
    const oldest = releases.at(-1)?.version ?? version;
    const within = (wanted: string): Release | undefined =>
      releases.find((release) => semver.satisfies(release.version, wanted));
    return within(`<=${major}.${minor}`) ?? within(`~${oldest}`);
  };
  const sameMajor = usable.filter((release) => semver.major(release.version) === major);
  return nearest(sameMajor) ?? nearest(usable);
}

/** Whether a dependent that asks for `range` can use `version`. */
export function accepts(range: string, version: string): boolean {
  return isAnyVersion(range) || semver.satisfies(version, range, true);
}

export function isAnyVersion(range: string): boolean {
  return range === "latest" || semver.validRange(range, true) === "*";
}

function matchingReleases({ all, tags }: Releases, range: string): Release[] {
  let wanted = range;
  if (semver.validRange(range, true) === null) {
    // If the tag's release is newer than `before`, an earlier one is used.
    if (!Object.hasOwn(tags, range)) return range === "latest" ? all : [];
    wanted = `<=${tags[range] ?? ""}`;
  }
  const valid = semver.validRange(wanted, true);
  if (valid === null) return [];
  // Parsed once, as a package may have thousands of versions.
  const parsed = new semver.Range(wanted, true);
  return all.filter(
    ({ version }) => parsed.test(version) || (valid === "*" && version === tags.latest),
  );
}

function isOldEnough({ published }: Release, before: Date | undefined): boolean {
  return !before || published === undefined || published <= before.getTime();
}
