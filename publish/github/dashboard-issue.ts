import type { Link } from "../model/plan.js";
import { type Client, createOnce, withoutToken } from "./client.js";
import { dashboardMarker } from "./dashboard-body.js";

export interface DashboardIssue extends Link {
  body: string;
}

interface IssueJson {
  number: number;
  html_url: string;
  title: string;
  body?: string | null;
  pull_request?: object;
  author_association?: string;
  user: { type: string } | null;
}

const title = "Bindery dashboard";
const label = "bindery:dashboard";
const trustedRoles = ["OWNER", "MEMBER", "COLLABORATOR"];

/** Anybody can open an issue with the same title, so it must have the label or a trusted author. */
export async function findDashboard({
  octokit,
  repo,
}: Client): Promise<DashboardIssue | undefined> {
  async function first(
    filter: { state: "all" | "open"; labels?: string },
    accepts: (issue: IssueJson) => boolean,
  ): Promise<DashboardIssue | undefined> {
    const query = { ...repo, ...filter, sort: "created", direction: "asc", per_page: 100 } as const;
    const [found] = await octokit.paginate(octokit.issues.listForRepo, query, ({ data }) =>
      data.filter((issue) => !issue.pull_request && accepts(issue)),
    );
    return found && toDashboard(found);
  }
  const isMarked = (issue: IssueJson): boolean =>
    issue.title === title || (issue.body?.startsWith(dashboardMarker) ?? false);
  const isTrusted = ({ user, author_association = "" }: IssueJson): boolean =>
    user?.type === "Bot" || trustedRoles.includes(author_association);
  return (
    (await first({ state: "all", labels: label }, isMarked)) ??
    (await first({ state: "open" }, (issue) => isMarked(issue) && isTrusted(issue)))
  );
}

/** A closed dashboard is reopened when its text changes. */
export async function writeDashboard(
  client: Client,
  existing: DashboardIssue | undefined,
  text: string,
): Promise<Link> {
  const { octokit, repo } = client;
  const body = withoutToken(client, text).trim();
  const fields = { ...repo, title, labels: [label], body };
  const issue =
    existing ??
    (await createOnce(
      client,
      async (once) => toDashboard((await octokit.issues.create({ ...fields, ...once })).data),
      () => findDashboard(client),
    ));
  const { number, url } = issue;
  if (issue.body !== body) {
    await octokit.issues.update({ ...repo, issue_number: number, state: "open", body });
  }
  return { number, url };
}

function toDashboard({ number, html_url, body }: IssueJson): DashboardIssue {
  return { number, url: html_url, body: (body ?? "").replaceAll("\r\n", "\n").trim() };
}
