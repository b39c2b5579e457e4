// A push or a merge with a workflow's own token starts no workflow, but a dispatch does.
import type { Client } from "./client.js";
import { unlessStatus } from "./request-errors.js";

export type RunState = "running" | "passed" | "cancelled" | "failed";

/** Any other token is an app's or a person's, whose pushes and merges start workflows. */
export function mayBeWorkflowToken({ address }: Client): boolean {
  return address.tokenName !== "BINDERY_TOKEN";
}

export const buildWorkflow = "bindings-build.yml";
export const releaseWorkflow = "bindings-release.yml";

/** The address of the last release's run, if that failed or was cancelled, as a timeout does. */
export async function findFailedRelease(
  { octokit, repo }: Client,
  branch: string,
): Promise<string | undefined> {
  const query = { ...repo, workflow_id: releaseWorkflow, branch, per_page: 30 };
  const answer = await octokit.actions.listWorkflowRuns(query).catch(unlessStatus(403, 404));
  const runs = answer?.data.workflow_runs ?? [];
  const last = runs.find((run) => {
    // A run that waits is cancelled by the next, which then does its work.
    const isReplaced = runs.some((next) => next.id > run.id && next.created_at <= run.updated_at);
    return stateOf(run) !== "running" && !(stateOf(run) === "cancelled" && isReplaced);
  });
  return last && stateOf(last) !== "passed" ? last.html_url : undefined;
}

/** Of a workflow run or a check run. A conclusion that is not known here counts as a failure. */
export function stateOf({
  status,
  conclusion,
}: Record<"status" | "conclusion", string | null>): RunState {
  if (status !== "completed") return "running";
  if (conclusion === "cancelled") return conclusion;
  return ["success", "neutral", "skipped"].includes(conclusion ?? "") ? "passed" : "failed";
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
