import type { ReviewSettings } from "../../publish/publish.js";
import type { Build } from "../build/build.js";
import { shortPath } from "../format/text.js";
import { runDefaults } from "../settings.js";
import type { Run } from "./open-run.js";

/** What the manifest and the command say about pull requests and the dashboard. */
export function reviewSettings({ settings, manifest }: Run, builds: Build[]): ReviewSettings {
  const { maxOpenPullRequests, groups } = manifest;
  const { manifestPath, repo, verify, cwd } = settings;
  const youngReleases = builds.flatMap(({ id, name, young }) =>
    young ? { id, name, ...young } : [],
  );
  // For the command that reproduces a failure. The path is relative, to work in any checkout.
  const runFlags = [
    ...["--manifest", shortPath(manifestPath, cwd)],
    ...["--repo", repo],
    ...(verify === runDefaults.verify ? [] : ["--verify", verify]),
  ];
  return { maxOpenPullRequests, groups, youngReleases, runFlags };
}
