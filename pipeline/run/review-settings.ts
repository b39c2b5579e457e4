import semver from "semver";
import { isSameDay, type Schedule, scheduledDays } from "../../manifests/schedule.js";
import { platformIds } from "../../publish/files/layout.js";
import type { NewerMajor, Policy, ReviewSettings } from "../../publish/publish.js";
import type { Build } from "../build/build.js";
import { shortPath } from "../format/text.js";
import { runDefaults } from "../settings.js";
import type { DatedBuild } from "./date-updates.js";
import type { Run } from "./open-run.js";

/** What the manifest and the command say about pull requests and the dashboard. */
export function reviewSettings(run: Run, builds: Build[]): ReviewSettings {
  const { maxOpenPullRequests, groups, groupUnchangedCode } = run.manifest;
  const { manifestPath, repo, verify, cwd } = run.settings;
  const youngReleases = builds.flatMap(({ id, name, young }) =>
    young ? { id, name, ...young } : [],
  );
  // For the command that reproduces a failure. The path is relative, to work in any checkout.
  const runFlags = [
    ...["--manifest", shortPath(manifestPath, cwd)],
    ...["--repo", repo],
    ...(verify === runDefaults.verify ? [] : ["--verify", verify]),
  ];
  return {
    maxOpenPullRequests,
    groups,
    groupUnchangedCode,
    policies: policies(run, builds),
    youngReleases,
    newerMajors: newerMajors(run, builds),
    runFlags,
  };
}

function policies({ manifest, settings }: Run, builds: DatedBuild[]): Record<string, Policy> {
  const now = Date.now();
  const published = new Map(builds.map((build) => [build.id, build.waitsSince ?? build.published]));
  // Somebody who names packages wants them now.
  const isByHand = (settings.only ?? settings.changedFrom) !== undefined;

  function timing(id: string, schedule: Schedule = manifest.schedule ?? "daily"): Policy {
    const { last, next } = scheduledDays(schedule, now);
    if (isByHand || isSameDay(last, now)) return {};
    const available = (published.get(id) ?? Infinity) + (manifest.minimumReleaseAge ?? 0);
    return { waitsUntil: new Date(next).toISOString().slice(0, 10), isOverdue: available < last };
  }
  const all: Record<string, Policy> = {};
  for (const id of platformIds(manifest.namespace))
    all[id] = { automerge: manifest.automerge, ...timing(id) };
  for (const { id, name, automerge = manifest.automerge, schedule } of manifest.packages)
    all[id] = { name, automerge, ...timing(id, schedule) };
  return all;
}

/** For each package once, and not if another of its entries takes that version. */
function newerMajors({ manifest }: Run, builds: Build[]): NewerMajor[] {
  return builds.flatMap(({ id, name, version = "", newerMajor }) => {
    if (newerMajor === undefined) return [];
    const hasLater = builds.some(
      (other) => other.name === name && semver.gt(other.version ?? version, version),
    );
    const range = manifest.packages.find((entry) => entry.id === id)?.range ?? "";
    return hasLater ? [] : { id, name, version: newerMajor, range };
  });
}
