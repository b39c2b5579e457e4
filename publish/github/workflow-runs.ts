// A push or a merge with a workflow's own token starts no workflow, but a dispatch does.
import type { Client } from "./client.js";
import { isRequestError } from "./request-errors.js";

export interface WorkflowRun {
  name: string;
  state: "running" | "failed" | "other";
  isDispatched: boolean;
}

/** Any other token is an app's or a person's, whose pushes and merges start workflows. */
export function mayBeWorkflowToken({ address }: Client): boolean {
  return address.tokenName !== "BINDERY_TOKEN";
}

/** Undefined if the token may not read them. */
export async function readRuns(
  { octokit, repo }: Client,
  commit: string,
): Promise<WorkflowRun[] | undefined> {
  try {
    const { data } = await octokit.actions.listWorkflowRunsForRepo({
      ...repo,
      head_sha: commit,
      per_page: 100,
    });
    return data.workflow_runs.map(({ name, status, conclusion, event }) => ({
      name: name ?? "A workflow",
      state: ["failure", "timed_out", "startup_failure"].includes(conclusion ?? "")
        ? "failed"
        : ["requested", "pending", "queued", "in_progress"].includes(status ?? "")
          ? "running"
          : "other",
      isDispatched: event === "workflow_dispatch",
    }));
  } catch (error) {
    if (isRequestError(error) && [403, 404].includes(error.status)) return undefined;
    throw error;
  }
}

/** False if the repository has no such workflow, or has turned it off. */
export async function startWorkflow(
  { octokit, repo }: Client,
  file: string,
  branch: string,
): Promise<boolean> {
  try {
    await octokit.actions.createWorkflowDispatch({ ...repo, workflow_id: file, ref: branch });
    return true;
  } catch (error) {
    if (isRequestError(error) && [404, 422].includes(error.status)) return false;
    throw error;
  }
}
