import { isAbsolute, relative } from "node:path";
import type { Withheld } from "../../crawler/crawler.js";
import type { Manifest } from "../../manifests/manifest.js";
import type { ReviewSettings } from "../../publish/publish.js";
import type { Build } from "../build/build.js";

/** The flags of the run, for the command that reproduces a failure. */
export interface RunFlags {
  manifest?: string;
  repo: string;
  verify?: string;
}

/** What the manifest and the command say about pull requests and the dashboard. */
export function reviewSettings(
  { maxOpenPullRequests, groups }: Pick<Manifest, "maxOpenPullRequests" | "groups">,
  builds: Build[],
  { manifest, repo, verify = "auto" }: RunFlags,
): ReviewSettings {
  const youngReleases = builds.flatMap(({ id, name, young }) =>
    young ? { id, name, ...young } : [],
  );
  const runFlags = [
    ...(manifest === undefined ? [] : ["--manifest", nearby(manifest)]),
    ...["--repo", repo],
    ...(verify === "auto" ? [] : ["--verify", verify]),
  ];
  return { maxOpenPullRequests, groups, youngReleases, runFlags };
}

export function youngRelease(
  { minimumReleaseAge, before }: Manifest,
  withheld: Withheld | undefined,
): Build["young"] {
  if (!withheld || minimumReleaseAge === undefined) return undefined;
  const { version, published } = withheld;
  // A release after `before` is not waiting for anything.
  if (before && published > before.getTime()) return undefined;
  return { version, due: new Date(published + minimumReleaseAge).toISOString() };
}

/** The command is for another machine's checkout. */
function nearby(path: string): string {
  const near = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return near === "" || near.startsWith("..") ? path : near;
}
