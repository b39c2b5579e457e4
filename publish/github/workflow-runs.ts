// A push or a merge with a workflow's own token starts no workflow, but a dispatch does.
import type { Client } from "./client.js";
import { unlessStatus } from "./request-errors.js";

export interface WorkflowRun {
  name: string;
  state: "running" | "failed" | "other";
  isDispatched: boolean;
}

/** Any other token is an app's or a person's, whose pushes and merges start workflows. */
export function mayBeWorkflowToken({ address }: Client): boolean {
  return address.tokenName !== "BINDERY_TOKEN";
}

export const releaseWorkflow = "bindings-release.yml";

/** Undefined if the token may not read them. */
export async function readRuns(
  { octokit, repo }: Client,
  commit: string,
): Promise<WorkflowRun[] | undefined> {
  const answer = await octokit.actions
    .listWorkflowRunsForRepo({ ...repo, head_sha: commit, per_page: 100 })
    .catch(unlessStatus(403, 404));
  return answer?.data.workflow_runs.map((run) => ({
    name: run.name ?? "A workflow",
    state: stateOf(run),
    isDispatched: run.event === "workflow_dispatch",
  }));
}

/** The address of the last release's run, if that failed. */
export async function findFailedRelease(
  { octokit, repo }: Client,
  branch: string,
): Promise<string | undefined> {
  const query = {
    ...repo,
    workflow_id: releaseWorkflow,
    branch,
    status: "completed",
    per_page: 10,
  } as const;
  const answer = await octokit.actions.listWorkflowRuns(query).catch(unlessStatus(403, 404));
  // A run that waits is cancelled by the next.
  const last = answer?.data.workflow_runs.find(({ conclusion }) => conclusion !== "cancelled");
  return last && stateOf(last) === "failed" ? last.html_url : undefined;
}

function stateOf({
  status,
  conclusion,
}: Record<"status" | "conclusion", string | null>): WorkflowRun["state"] {
  if (["failure", "timed_out", "startup_failure"].includes(conclusion ?? "")) return "failed";
  return ["requested", "pending", "queued", "in_progress"].includes(status ?? "")
    ? "running"
    : "other";
}

/** Does nothing if the repository has no such workflow. One that is turned off gives 422. */
export async function startWorkflow(
  { octokit, repo }: Client,
  file: string,
  branch: string,
): Promise<void> {
  await octokit.actions
    .createWorkflowDispatch({ ...repo, workflow_id: file, ref: branch })
    .catch(unlessStatus(404));
}
