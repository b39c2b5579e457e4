import type { KnownPullRequest } from "../backends/backend.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import { publishedChecksum } from "../monorepo/published-checksum.js";
import { takenBackOf } from "../monorepo/taken-back.js";
import type { ChangeSummary } from "../planning/change.js";
import type { RunChanges } from "../planning/collect-changes.js";
import { contentOf } from "../planning/content-digest.js";
import type { Group } from "../planning/group-changes.js";
import { releaseCautions } from "../report/release-lines.js";
import { cautionsFor } from "./cautions.js";

/** The first reason why a person has to look at these changes, however mild their verdicts. */
export async function findConcern(
  monorepo: Monorepo,
  run: RunChanges,
  group: Group,
  pullRequests: KnownPullRequest[],
): Promise<string | undefined> {
  const { unchecked, broken, overrideProblems } = cautionsFor(
    group.map(({ id }) => id),
    run,
  );
  if (broken[0]) return `${broken[0].id}/${broken[0].file} does not compile with it.`;
  if (unchecked[0] !== undefined) return `${unchecked[0]} was not compiled against it.`;
  if (overrideProblems.length > 0) return "An override for all packages has no effect.";
  for (const change of group) {
    const concern =
      concernInHistory(monorepo, change, pullRequests) ?? (await concernInReport(change));
    if (concern !== undefined) return `${change.id} ${concern}.`;
  }
  return undefined;
}

/** Where merging would undo what a person did. */
function concernInHistory(
  monorepo: Monorepo,
  change: ChangeSummary,
  pullRequests: KnownPullRequest[],
): string | undefined {
  const past = takenBackOf(monorepo, change.id);
  if (past) return `${past.record.version} was taken back`;
  const checksum = monorepo.published.get(change.id)?.checksum;
  if (checksum !== undefined && checksum !== publishedChecksum(monorepo, change.id))
    return "has edits by hand in its generated files, which this undoes";
  const declined = findDeclinedContent(monorepo, change, pullRequests);
  return declined && `was in #${declined.number}, which was closed`;
}

export function findDeclinedContent(
  monorepo: Monorepo,
  change: ChangeSummary,
  pullRequests: KnownPullRequest[],
): KnownPullRequest | undefined {
  const content = contentOf(monorepo, change);
  return pullRequests.find(
    ({ state, metadata }) => state === "declined" && metadata?.content?.[change.id] === content,
  );
}

async function concernInReport(summary: ChangeSummary): Promise<string | undefined> {
  if (summary.update?.counts.regressions) return "has a regression";
  if (summary.lostExamples?.length) return "loses an example";
  if (summary.binding.overrides?.problems.length) return "has an override with no effect";
  const change = await summary.load();
  if (change.update?.facts.some(({ kind }) => kind === "entries-removed"))
    return "loses an entry point";
  const [caution] = releaseCautions(change);
  return caution && `has ${caution}`;
}
