// Binds each release of a package as a night on its day would have, and compares it with the last.
import semver from "semver";
import { messageOf } from "../../common/errors.js";
import type { Typings } from "../../common/typings.js";
import { createCrawler } from "../../crawler/crawler.js";
import type { ManifestPackage } from "../../manifests/manifest.js";
import { type BuildContext, withBuildContext } from "../../pipeline/build/build-context.js";
import { buildPlatform, type Platform } from "../../pipeline/build/build-platform.js";
import { buildTypings } from "../../pipeline/build/build-typings.js";
import { defaultPrefix } from "../../pipeline/build/conversion-input.js";
import {
  compareSides,
  type Comparison,
  type Side,
  sideOf,
} from "../../pipeline/commands/compare.js";
import type { Progress } from "../../pipeline/progress.js";
import { resolveSettings } from "../../pipeline/settings.js";
import { sortedMappings } from "../../publish/api/listing.js";
import { isNpmMajor } from "../../publish/diff/release-facts.js";
import type { Bump } from "../../publish/model/plan.js";
import { printComparison } from "../../publish/report/report.js";
import { findTypeScriptBreak } from "./typescript-breaks.js";

export interface History {
  id: string;
  name: string;
  updates: ReplayedUpdate[];
  /** The releases that gave no binding, each with the reason. */
  failures: string[];
}

export interface ReplayedUpdate {
  before: string;
  after: string;
  isNpmMajor: boolean;
  bump: Bump;
  /** The first breaking findings, such as `retyped Options.size`. */
  breaks: string[];
  /** Looked for only where a minor or a patch became a major. */
  typeScriptBreak?: string;
  report: string;
}

export interface DatedRelease {
  version: string;
  published: number;
}

const years = 2;
/** A package's dependencies and its `@types` may be published a little after it. */
const oneDay = 24 * 60 * 60 * 1000;

export function replayHistory(
  packages: ManifestPackage[],
  until: Date,
  progress: Progress,
): Promise<History[]> {
  return withBuildContext(
    resolveSettings({ progress }),
    { prefix: defaultPrefix },
    async (context) => {
      const platform = await buildPlatform(context);
      return Promise.all(packages.map((each) => replayPackage(each, until, platform, context)));
    },
  );
}

/**
 * The releases that somebody who follows the newest one would have got, after the one that they
 * started with. So prereleases are left out, and so are patches of older lines.
 */
export function followedReleases(all: Partial<DatedRelease>[], until: Date): DatedRelease[] {
  const since = new Date(until).setUTCFullYear(until.getUTCFullYear() - years);
  const stable = all
    .flatMap(({ version = "", published = Infinity }) =>
      published <= until.getTime() && !semver.prerelease(version) ? { version, published } : [],
    )
    .sort((a, b) => a.published - b.published || semver.compare(a.version, b.version));
  const followed: DatedRelease[] = [];
  for (const release of stable)
    if (semver.gt(release.version, followed.at(-1)?.version ?? "0.0.0-0")) followed.push(release);
  return followed.slice(
    Math.max(
      0,
      followed.findLastIndex(({ published }) => published < since),
    ),
  );
}

async function replayPackage(
  { id, name, entries }: ManifestPackage,
  until: Date,
  platform: Platform,
  context: BuildContext,
): Promise<History> {
  const { cwd, cacheDir } = context.settings;
  const history: History = { id, name, updates: [], failures: [] };
  let previous: Bound | undefined;
  const converting = reusingConversions(context);
  const releases = await createCrawler({ cwd, cacheDir }).releases(name);
  for (const { version, published } of followedReleases(releases, until)) {
    const crawler = createCrawler({ cwd, cacheDir, before: new Date(published + oneDay) });
    let next: Bound;
    try {
      const crawl = await crawler.crawl({ name, range: version, entries });
      const build = await buildTypings(crawl, platform, converting(crawl.typings));
      next = { typings: crawl.typings, side: sideOf(build, platform) };
    } catch (error) {
      history.failures.push(`${name}@${version}: ${messageOf(error)}`);
      continue;
    }
    if (previous) {
      const comparison = compareSides(previous.side, next.side);
      history.updates.push(judge(comparison, previous.typings, next.typings));
      // The next update starts from this version as it would be published.
      const mappings = [...next.side.listing.mappings, ...comparison.update.formerNames];
      next.side.listing = { ...next.side.listing, mappings: sortedMappings(mappings) };
    }
    previous = next;
  }
  return history;
}

/** Half of all releases leave their typings as they were, so the last conversion serves again. */
function reusingConversions(context: BuildContext): (typings: Typings) => BuildContext {
  let last: { key: string; converted: ReturnType<BuildContext["convert"]> } | undefined;
  return ({ name, version, entries, leftOut, files }) => {
    const key = JSON.stringify([entries, leftOut, files]).replaceAll(`/${name}@${version}/`, "/");
    const convert: BuildContext["convert"] = (...args) => {
      if (last?.key !== key) last = { key, converted: context.convert(...args) };
      return last.converted;
    };
    return { ...context, convert };
  };
}

interface Bound {
  typings: Typings;
  side: Side;
}

function judge(comparison: Comparison, old: Typings, next: Typings): ReplayedUpdate {
  const { entries, counts, previous } = comparison.update;
  const [before, after] = [previous.npm.version, comparison.npm.version];
  const update = {
    before,
    after,
    isNpmMajor: isNpmMajor(before, after),
    bump: counts.bump,
    breaks: entries.flatMap(({ effect, rule, findings }) =>
      effect === "breaking" ? `${rule} ${findings[0]?.path ?? ""}` : [],
    ),
    report: printComparison(comparison, false),
  };
  const isSuspect = update.bump === "major" && !update.isNpmMajor;
  return isSuspect ? { ...update, typeScriptBreak: findTypeScriptBreak(old, next) } : update;
}
