// All that judges a commit: workflow runs, and the statuses and check runs of any other CI.
import { uniqueBy } from "../../common/collections.js";
import type { Client } from "./client.js";
import { unlessStatus } from "./request-errors.js";
import { buildWorkflow, type RunState, stateOf } from "./workflow-runs.js";

export interface Check {
  kind: "workflow" | "check";
  name: string;
  /** `excused`: it waits for approval, or it was cancelled and has run again. */
  state: RunState | "excused";
  /** A run of Bindery's own build. */
  isBuild?: boolean;
  isDispatched?: boolean;
}

export interface Checks {
  all: Check[];
  /** The permissions that the token lacks, so that `all` may be incomplete. */
  unreadable: ("actions" | "statuses" | "checks")[];
}

export async function readChecks({ octokit, repo }: Client, commit: string): Promise<Checks> {
  const query = { ...repo, per_page: 100 };
  const ofCommit = { ...query, ref: commit };
  const denied = unlessStatus(403, 404);
  const runs = await octokit
    .paginate(octokit.actions.listWorkflowRunsForRepo, { ...query, head_sha: commit })
    .catch(denied);
  const statuses = await octokit
    .paginate(octokit.repos.listCommitStatusesForRef, ofCommit)
    .catch(denied);
  const checkRuns = await octokit.paginate(octokit.checks.listForRef, ofCommit).catch(denied);

  const started = (runs ?? []).filter(
    ({ status, conclusion }) => status !== "waiting" && conclusion !== "action_required",
  );
  const workflows = (runs ?? []).map((run): Check => {
    const state = stateOf(run);
    const ranAgain = started.some(({ id, path }) => path === run.path && id > run.id);
    return {
      kind: "workflow",
      name: run.name ?? run.path,
      state: !started.includes(run) || (state === "cancelled" && ranAgain) ? "excused" : state,
      isBuild: run.path.includes(`/${buildWorkflow}`),
      isDispatched: run.event === "workflow_dispatch",
    };
  });
  // A run that did not pass speaks for its jobs, and a dispatched build for the status that it sets.
  const suites = (runs ?? []).flatMap((run) =>
    stateOf(run) === "passed" ? [] : (run.check_suite_id ?? []),
  );
  const setsStatus = workflows.some(({ isBuild, isDispatched }) => isBuild && isDispatched);
  const others = [
    // The newest comes first.
    ...uniqueBy(statuses ?? [], ({ context }) => context)
      .filter(({ context }) => !(setsStatus && context === "build"))
      .map(({ context, state }) => ({
        name: context,
        status: state === "pending" ? state : "completed",
        conclusion: state,
      })),
    ...(checkRuns ?? []).filter(({ check_suite: suite }) => !suite || !suites.includes(suite.id)),
  ].map((each): Check => ({ kind: "check", name: each.name, state: stateOf(each) }));

  const read = { actions: runs, statuses, checks: checkRuns };
  return {
    all: [...workflows, ...others],
    unreadable: (["actions", "statuses", "checks"] as const).filter((name) => !read[name]),
  };
}
