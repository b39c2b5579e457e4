// A schedule has to know since when an update has been there. Only planning may ask the registry.
import semver from "semver";
import { createCrawler } from "../../crawler/crawler.js";
import type { Manifest } from "../../manifests/load-manifest.js";
import type { Monorepo } from "../../publish/publish.js";
import type { Build } from "../build/build.js";
import type { Work } from "../plan/plan-work.js";
import type { RunSettings } from "../settings.js";

export interface DatedBuild extends Build {
  /** When the oldest of the releases that its update spans was published. */
  waitsSince?: number;
}

/** Sets `waitsSince` on the builds of scheduled packages that are behind their npm release. */
export async function dateUpdates(
  work: Work,
  manifest: Manifest,
  monorepo: Monorepo,
  settings: RunSettings,
): Promise<Work> {
  const crawler = createCrawler({ cwd: settings.cwd, cacheDir: settings.cacheDir });
  const entries = new Map(manifest.packages.map((entry) => [entry.id, entry]));

  async function date(build: DatedBuild): Promise<void> {
    const { id, name, version } = build;
    const { schedule = manifest.schedule ?? "daily", ignore = [] } = entries.get(id) ?? {};
    const bound = monorepo.published.get(id)?.npm;
    if (schedule === "daily" || version === undefined || bound?.name !== name) return;
    if (!semver.valid(bound.version) || !semver.lt(bound.version, version)) return;
    // Without an answer, the newest release's time decides.
    const releases = await crawler.releases(name).catch(() => []);
    const times = releases
      .filter((each) => semver.satisfies(each.version, `>${bound.version} <=${version}`))
      .filter(
        (each) =>
          !ignore.some((range) =>
            semver.satisfies(each.version, range, { includePrerelease: true }),
          ),
      )
      .flatMap(({ published }) => published ?? []);
    if (times.length > 0) build.waitsSince = Math.min(...times);
  }
  await Promise.all([...work.finished, ...work.tasks.map(({ build }) => build)].map(date));
  return work;
}
