// Applies the manifest's `schedule`, `automerge` and `groupUnchangedCode` to a run's changes.
import type { KnownPullRequest } from "../backends/backend.js";
import { branchName, groupBranchPrefix } from "../files/layout.js";
import { sharedBranches } from "../model/branch-names.js";
import type { Bump, Deferred, Proposal } from "../model/plan.js";
import type { Automerge, Policy, ReviewSettings } from "../model/review-settings.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import { isFSharp } from "../monorepo/open-branches.js";
import type { ChangeSummary } from "../planning/change.js";
import type { RunChanges } from "../planning/collect-changes.js";
import type { Group } from "../planning/group-changes.js";
import { title, verdictOf } from "../report/verdict.js";
import { findConcern, findDeclinedContent } from "./find-concern.js";

/** Changes that must be merged together, and how they get there. */
export interface Route extends Pick<Proposal, "branch" | "automerge" | "notMerged"> {
  group: Group;
}

export interface RouteFacts {
  /** The bindings that are up for review already. */
  open: Set<string>;
  /** The pull requests that are known, with all those of these branches. */
  pullRequestsWith: (branches: string[]) => Promise<KnownPullRequest[]>;
}

const allowedBumps: Record<Automerge, Bump[]> = {
  off: [],
  compatible: ["patch"],
  additive: ["patch", "minor"],
};

export async function routeChanges(
  monorepo: Monorepo,
  run: RunChanges,
  groups: Group[],
  { groups: named = {}, policies = {}, groupUnchangedCode = false }: ReviewSettings,
  { open, pullRequestsWith }: RouteFacts,
): Promise<{ routes: Route[]; unscheduled: Deferred[] }> {
  const policyOf = ({ id }: ChangeSummary): Policy => policies[id] ?? {};
  const routes: Route[] = [];
  const unscheduled: Deferred[] = [];
  for (const group of groups) {
    const bindings = group.map(({ id }) => id);
    const groupName = Object.keys(named)
      .sort()
      .find((key) => bindings.some((id) => named[key]?.includes(id)));
    // A reference can join two named groups. The branch then takes the name that sorts first.
    const own = groupName === undefined ? branchName(group[0].id) : groupBranchPrefix + groupName;

    const isOpen = bindings.some((id) => open.has(id));
    const isScheduled = !isOpen && group.some((each) => policyOf(each).waitsUntil !== undefined);
    const mayBeOverdue = isScheduled && group.some((each) => policyOf(each).isOverdue);
    const history = [own, ...bindings.map(branchName), ...Object.values(sharedBranches)];
    const known = isScheduled ? await pullRequestsWith(mayBeOverdue ? history : []) : [];
    const day = isScheduled ? firstDueDay(group, policyOf, known) : undefined;
    // What was declined goes on, to be listed as that.
    if (day !== undefined && !group.every((each) => findDeclinedContent(monorepo, each, known))) {
      const reason = `Its \`schedule\` is next due on ${day}.`;
      unscheduled.push({ branch: own, bindings, title: title(group), state: "waiting", reason });
      continue;
    }

    const isWanted = group.some(
      (each) => each.update && (policyOf(each).automerge ?? "off") !== "off",
    );
    const [obstacle] = group.flatMap((each) => whyNotAllowed(each, policyOf(each)) ?? []);
    const mayShare = groupUnchangedCode && groupName === undefined && group.every(changesNoCode);
    const concern =
      mayShare || obstacle === undefined
        ? await findConcern(monorepo, run, group, await pullRequestsWith(history))
        : undefined;
    const notMerged = obstacle ?? concern;
    const shared = notMerged === undefined ? sharedBranches.automerged : sharedBranches.reviewed;
    routes.push({
      group,
      branch: mayShare && concern === undefined ? shared : own,
      ...(notMerged === undefined ? { automerge: true } : isWanted && { notMerged }),
    });
  }
  return { routes, unscheduled };
}

/**
 * Undefined if the group is due today. A dependent that changes only with a scheduled package waits
 * for it, while one with a release of its own takes it along, having been compiled against it.
 */
function firstDueDay(
  group: Group,
  policyOf: (change: ChangeSummary) => Policy,
  pullRequests: KnownPullRequest[],
): string | undefined {
  const hasRelease = ({ update, npm }: ChangeSummary): boolean =>
    update?.previous.npm.version !== npm.version;
  // A declined release stays unpublished, but its day was not missed.
  const wasDeclined = ({ id }: ChangeSummary): boolean =>
    pullRequests.findLast(({ metadata }) => metadata?.content?.[id])?.state === "declined";
  const dayOf = (change: ChangeSummary): string | undefined => {
    const { waitsUntil, isOverdue } = policyOf(change);
    const wasMissed = isOverdue && hasRelease(change) && !wasDeclined(change);
    return !change.update || wasMissed ? undefined : waitsUntil;
  };
  if (group.some((change) => hasRelease(change) && dayOf(change) === undefined)) return undefined;
  return group.flatMap((change) => dayOf(change) ?? []).sort()[0];
}

function whyNotAllowed(change: ChangeSummary, { automerge = "off" }: Policy): string | undefined {
  const { id, update, compiler } = change;
  if (!update) return `${id} is a new binding.`;
  if (automerge === "off") return `${id} has no \`automerge\`.`;
  if (!allowedBumps[automerge].includes(update.counts.bump))
    return `The verdict on ${id} is "${verdictOf(change)}".`;
  return compiler === null ? `${id} was not compiled.` : undefined;
}

function changesNoCode({ update, edits, shipsWith }: ChangeSummary): boolean {
  return (
    update?.counts.bump === "patch" &&
    update.previous.shipsWith?.extensions === shipsWith?.extensions &&
    !edits.some(({ path }) => isFSharp(path))
  );
}
