import { messageOf } from "../../common/errors.js";
import { BindingError } from "../errors.js";
import type { Remote } from "../git/remote.js";
import { deleteBranches, type Backend } from "../backends/backend.js";
import { listRemote } from "../backends/remote-backend.js";
import type { Removal } from "../model/plan.js";
import type { Client } from "./client.js";
import { printDashboard } from "./dashboard-body.js";
import { dashboardEntries } from "./dashboard-entries.js";
import { type DashboardIssue, writeDashboard } from "./dashboard-issue.js";
import type { Repository } from "./permissions.js";
import { isBehind, mergePullRequests } from "./merge-pull-requests.js";
import type { PullRequestList } from "./read-pull-requests.js";
import {
  findFailedRelease,
  mayBeWorkflowToken,
  releaseWorkflow,
  startWorkflow,
} from "./workflow-runs.js";
import { withAdvice, type Permission } from "./request-errors.js";
import {
  closePullRequest,
  isUpToDate,
  openPullRequest,
  setLabels,
  updatePullRequest,
} from "./write-pull-requests.js";

/** What GitHub said when the repository was opened. */
export interface GitHubFacts {
  repository: Repository;
  pullRequests: PullRequestList;
  dashboard?: DashboardIssue;
}

export function gitHubReviews(
  client: Client,
  facts: GitHubFacts,
  git: Backend,
  remote: Remote,
): Pick<Backend, "propose" | "hasReport" | "withdraw" | "merge" | "isBehind" | "updateDashboard"> {
  const open = new Map(
    facts.pullRequests.known
      .filter(({ state }) => state === "open")
      .map((one) => [one.branch, one]),
  );
  const minorFailures: string[] = [];

  /**
   * For optional work, such as labels. A failure becomes a notice, and the next run tries again.
   */
  function attempt<T>(
    doing: string,
    needs: Permission,
    work: () => Promise<T>,
  ): Promise<T | undefined> {
    return withAdvice(client.address, doing, needs, work).catch((error: unknown) => {
      if (!(error instanceof BindingError)) throw error;
      minorFailures.push(error.message);
      return undefined;
    });
  }

  /** Deleting the branch first would close the pull request with no reason, as if declined. */
  async function close({ branch, tip, reason }: Removal): Promise<boolean | undefined> {
    const known = open.get(branch);
    if (!known) return true;
    const now = await listRemote(remote, git.directory, ["origin", `refs/heads/${branch}`]);
    // Somebody has pushed to it during the run.
    if (now !== "" && !now.startsWith(tip)) return false;
    return attempt(`close the pull request for ${branch}`, "pull-requests", async () => {
      await closePullRequest(client, known, reason);
      return open.delete(branch);
    });
  }

  /** A failure here must not hide the merges, and the daily release makes up for it. */
  async function startRelease(): Promise<void> {
    for (const file of [releaseWorkflow, "bindings-site.yml"]) {
      await withAdvice(client.address, `start ${file}`, "actions", () =>
        startWorkflow(client, file, git.defaultBranch),
      ).catch((error: unknown) => minorFailures.push(messageOf(error)));
    }
  }

  return {
    async propose(proposal, tip) {
      const { branch, action, labels } = proposal;
      const known = open.get(branch);
      if (action === "hold") return known ? { number: known.number, url: known.url } : {};
      const doing = `${known ? "update" : "open"} the pull request for ${branch}`;
      const current = await withAdvice(client.address, doing, "pull-requests", async () => {
        const found = known ?? (await openPullRequest(client, proposal, tip, git.defaultBranch));
        return updatePullRequest(client, found, proposal, tip);
      });
      if (current.state === "open") {
        open.set(branch, current);
        await attempt(`label the pull request for ${branch}`, "pull-requests", () =>
          setLabels(client, current, labels),
        );
      } else open.delete(branch);
      return { number: current.number, url: current.url };
    },

    hasReport(proposal) {
      const known = open.get(proposal.branch);
      return Promise.resolve(known !== undefined && isUpToDate(known, proposal, proposal.tip));
    },

    async withdraw(removals) {
      const closed: Removal[] = [];
      for (const removal of removals) if (await close(removal)) closed.push(removal);
      return deleteBranches(git.moveBranches, closed);
    },

    async merge(tips) {
      const requests = [...tips].flatMap(([branch, tip]) => {
        const known = open.get(branch);
        return known ? { branch, tip, number: known.number } : [];
      });
      const closed = [...tips.keys()].filter((branch) => !open.has(branch));
      const refusals = await mergePullRequests(client, facts.repository, requests);
      const merged = requests.filter(({ branch }) => !refusals.has(branch));
      for (const { branch } of merged) open.delete(branch);
      if (merged.length > 0 && mayBeWorkflowToken(client)) await startRelease();
      return new Map([...refusals, ...closed.map((branch) => [branch, "It was closed."] as const)]);
    },

    async isBehind(branch) {
      const known = open.get(branch);
      if (!known) return false;
      const doing = `read the pull request for ${branch}`;
      return (await attempt(doing, "pull-requests", () => isBehind(client, known.number))) ?? false;
    },

    async updateDashboard(outcome, more) {
      const failed = await attempt("read the last release", "actions", () =>
        findFailedRelease(client, git.defaultBranch),
      );
      if (failed !== undefined) minorFailures.push(`The last release to NuGet failed: ${failed}`);
      const notices = (): string[] => [...outcome.notices, ...minorFailures];
      if (!facts.repository.hasIssues) return { notices: notices() };
      const state = { ...outcome, notices: notices() };
      const entries = dashboardEntries(
        state,
        more,
        [...open.values()],
        facts.dashboard?.body ?? "",
      );
      const dashboard = await attempt("write the dashboard issue", "issues", () =>
        writeDashboard(client, facts.dashboard, printDashboard(entries)),
      );
      return { dashboard, notices: notices() };
    },
  };
}
