import { BindingError } from "../errors.js";
import type { Remote } from "../git/remote.js";
import { deleteBranches, type Backend, type KnownPullRequest } from "../backends/backend.js";
import { listRemote } from "../backends/remote-backend.js";
import type { Removal } from "../model/plan.js";
import type { Client } from "./client.js";
import { printDashboard } from "./dashboard-body.js";
import { dashboardEntries } from "./dashboard-entries.js";
import { type DashboardIssue, writeDashboard } from "./dashboard-issue.js";
import type { Repository } from "./permissions.js";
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
  pullRequests: KnownPullRequest[];
  dashboard?: DashboardIssue;
}

export function gitHubReviews(
  client: Client,
  facts: GitHubFacts,
  git: Backend,
  remote: Remote,
): Pick<Backend, "propose" | "hasReport" | "withdraw" | "updateDashboard"> {
  const open = new Map(
    facts.pullRequests.filter(({ state }) => state === "open").map((one) => [one.branch, one]),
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

    async updateDashboard(outcome, more) {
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
