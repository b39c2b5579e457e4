import type { KnownPullRequest } from "../backends/backend.js";
import { branchPrefix } from "../files/layout.js";
import type { Client } from "./client.js";
import { readMetadata } from "./body-metadata.js";

/** The fields that all of GitHub's endpoints for pull requests return. */
interface PullRequestJson {
  number: number;
  html_url: string;
  title: string;
  state: string;
  body: string | null;
  merged_at: string | null;
  labels: { name: string }[];
  head: { ref: string; sha: string; repo: { id: number } | null };
  base: { repo: { id: number } };
}

/** Oldest first, so that one which is opened meanwhile does not shift the pages. */
export function readPullRequests(
  { octokit, repo }: Client,
  filter: { state: "all" | "open"; head?: string },
): Promise<KnownPullRequest[]> {
  const query = { ...repo, ...filter, sort: "created", direction: "asc", per_page: 100 } as const;
  return octokit.paginate(octokit.pulls.list, query, ({ data }) =>
    data.filter(isOurs).map(toKnown),
  );
}

/** Anybody can give a branch of their fork one of Bindery's names. */
function isOurs({ head, base }: PullRequestJson): boolean {
  return head.ref.startsWith(branchPrefix) && head.repo?.id === base.repo.id;
}

export function toKnown(json: PullRequestJson): KnownPullRequest {
  const metadata = readMetadata(json.body);
  const closed = json.merged_at ? "merged" : metadata?.withdrawn ? "withdrawn" : "declined";
  return {
    number: json.number,
    url: json.html_url,
    branch: json.head.ref,
    title: json.title,
    state: json.state === "open" ? "open" : closed,
    head: json.head.sha,
    labels: json.labels.map(({ name }) => name),
    metadata,
  };
}
