// GitHub's own auto-merge is not used: it would stay on for whatever is pushed to the branch later.
import { setTimeout } from "node:timers/promises";
import { code } from "../report/markdown.js";
import { oneLine } from "../report/plain-text.js";
import { type Client, withoutToken } from "./client.js";
import type { Repository } from "./permissions.js";
import { type Check, readChecks } from "./read-checks.js";
import { isRequestError, unlessStatus } from "./request-errors.js";
import { buildWorkflow, mayBeWorkflowToken, startWorkflow } from "./workflow-runs.js";

export interface MergeRequest {
  branch: string;
  number: number;
  /** The only commit that may be merged. */
  tip: string;
}

/** Why a pull request is not merged yet, and for how many of the client's pauses that may pass. */
interface Obstacle {
  reason: string;
  patience: number;
}

/** With the usual pause, these are seconds. The longest is also the limit for all together. */
const patience = { none: 0, forGitHub: 30, forChecks: 1800 };
const longestSleep = 60;

/** Returns why any was not merged, by branch. The next run tries those again. */
export async function mergePullRequests(
  client: Client,
  { mergeMethod }: Repository,
  requests: MergeRequest[],
): Promise<Map<string, string>> {
  const built = new Set<string>();
  const attempt = (request: MergeRequest): Promise<Obstacle | undefined> =>
    tryToMerge(client, mergeMethod, request, built).catch((error: unknown) => {
      if (!isRequestError(error)) throw error;
      const reason = `GitHub answered ${error.status}: ${oneLine(withoutToken(client, error.message), 300)}`;
      // 405 also means that the base has just moved, or that a try whose answer was lost has merged it.
      return { reason, patience: error.status === 405 ? patience.forGitHub : patience.none };
    });

  // All are tried before any is waited for, so that their builds run side by side.
  const tried = new Map<MergeRequest, Obstacle | undefined>();
  for (const request of requests) tried.set(request, await attempt(request));
  const refusals = new Map<string, string>();
  let left = patience.forChecks;
  for (const [request, first] of tried) {
    let obstacle = first && first.patience > 0 ? await attempt(request) : first;
    // Patience starts anew with each obstacle.
    for (let waited = 0; obstacle && waited < obstacle.patience && left > 0;) {
      const sleep = Math.min(waited + 2, longestSleep);
      await setTimeout(sleep * client.pause);
      left -= sleep;
      const next = await attempt(request);
      waited = next?.reason === obstacle.reason ? waited + sleep : 0;
      obstacle = next;
    }
    if (obstacle) refusals.set(request.branch, obstacle.reason);
  }
  return refusals;
}

async function tryToMerge(
  client: Client,
  method: Repository["mergeMethod"],
  request: MergeRequest,
  built: Set<string>,
): Promise<Obstacle | undefined> {
  const which = { ...client.repo, pull_number: request.number };
  const { data } = await client.octokit.pulls.get(which);
  if (data.merged_at) return undefined;
  if (data.state !== "open") return { reason: "It was closed.", patience: patience.none };
  if (data.head.sha !== request.tip)
    return { reason: "Its branch has another commit.", patience: patience.forGitHub };
  // An administrator's token may merge what the rules block, so asking for the merge is no test.
  const obstacle = await findObstacle(
    client,
    data.draft ? "draft" : data.mergeable_state,
    request,
    built,
  );
  if (!obstacle)
    await client.octokit.pulls.merge({ ...which, sha: request.tip, merge_method: method });
  return obstacle;
}

const lasting: Partial<Record<string, string>> = {
  draft: "It is a draft.",
  dirty: "It conflicts with the default branch.",
  behind: "It has to be up to date with the default branch, so the next run rebuilds it.",
};

async function findObstacle(
  client: Client,
  state: string,
  { branch, tip }: MergeRequest,
  built: Set<string>,
): Promise<Obstacle | undefined> {
  if (state === "clean" || state === "has_hooks") return undefined;
  const reason = lasting[state];
  if (reason !== undefined) return { reason, patience: patience.none };
  if (state !== "blocked" && state !== "unstable")
    return {
      reason: "GitHub has not yet worked out whether it can be merged.",
      patience: patience.forGitHub,
    };

  const { all, unreadable } = await readChecks(client, tip);
  const find = (wanted: Check["state"]): Check | undefined =>
    all.find((check) => check.state === wanted);
  const failed = find("failed");
  if (failed) return { reason: `${nameOf(failed)} failed.`, patience: patience.none };

  const builds = all.filter(({ isBuild }) => isBuild);
  const needsBuild =
    builds.some((build) => build.state === "cancelled") ||
    (state === "blocked" && !find("running") && !builds.some(({ isDispatched }) => isDispatched));
  const canSeeRuns = !unreadable.includes("actions");
  if (needsBuild && canSeeRuns && mayBeWorkflowToken(client) && !built.has(tip)) {
    built.add(tip);
    // An older workflow cannot be dispatched.
    await startWorkflow(client, buildWorkflow, branch).catch(unlessStatus(422));
  }
  if (find("running"))
    return { reason: "Its checks are still running.", patience: patience.forChecks };

  // A run that is about to start, or a status that was just set, shows only after a moment.
  const hasNoRuns = canSeeRuns && !all.some(({ kind }) => kind === "workflow");
  const soon = built.has(tip) || hasNoRuns ? patience.forGitHub : patience.none;
  const cancelled = find("cancelled");
  if (cancelled)
    return { reason: `${nameOf(cancelled)} was cancelled or ran out of time.`, patience: soon };
  if (state === "blocked") {
    const reason = "Branch protection requires a review or a check that it does not have.";
    return { reason, patience: soon };
  }
  if (unreadable.length > 0) {
    const needed = unreadable.map((name) => code(`${name}: read`)).join(", ");
    const reason = `Its checks have not all passed, and the token needs ${needed} to see which.`;
    return { reason, patience: patience.none };
  }
  // Nothing that is required is missing. But something has not passed, and only an excuse will do.
  return find("excused")
    ? undefined
    : { reason: "Its checks have not all passed.", patience: patience.forGitHub };
}

function nameOf({ kind, name }: Check): string {
  return `The ${kind} ${code(oneLine(name, 100))}`;
}

/** GitHub works the state out only once it is asked for. */
export async function isBehind({ octokit, repo, pause }: Client, number: number): Promise<boolean> {
  for (let attempt = 1; ; attempt++) {
    const { data } = await octokit.pulls.get({ ...repo, pull_number: number });
    if (data.mergeable_state !== "unknown" || attempt === 4)
      return data.mergeable_state === "behind";
    await setTimeout(pause * attempt ** 2);
  }
}
