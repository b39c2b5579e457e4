import { uniqueBy } from "../../common/collections.js";
import type { KnownPullRequest } from "../backends/backend.js";
import { branchPrefix } from "../files/layout.js";
import type { Client } from "./client.js";
import { readMetadata } from "./body-metadata.js";
import { asFatal, withAdvice } from "./request-errors.js";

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

/** The pull requests that a run has read so far. */
export interface PullRequestList {
  known: KnownPullRequest[];
  /** As `Reviews.pullRequestsWith`. */
  with: (branches: string[]) => Promise<KnownPullRequest[]>;
}

/**
 * Reads the last hundred and all open ones. Older ones are read branch by branch when they matter,
 * so that a quiet night's requests do not grow with the years.
 */
export async function listPullRequests(client: Client): Promise<PullRequestList> {
  const { octokit, repo, address } = client;
  const advised = <T>(work: () => Promise<T>): Promise<T> =>
    withAdvice(address, "list pull requests", "pull-requests", work).catch(asFatal);
  const query = {
    ...repo,
    state: "all",
    sort: "updated",
    direction: "desc",
    per_page: 100,
  } as const;
  const { data, headers } = await advised(() => octokit.pulls.list(query));
  const pages = Number(
    /[?&]page=(\d+)[^>]*>; rel="last"/.exec(headers.link ?? "")?.[1] ?? Infinity,
  );
  let isWhole = !headers.link?.includes('rel="next"');
  let known: KnownPullRequest[] = [];
  const add = (more: KnownPullRequest[]): void => {
    known = uniqueBy([...more, ...known], ({ number }) => number).sort(
      (a, b) => a.number - b.number,
    );
  };
  add(data.filter(isOurs).map(toKnown));
  if (!isWhole) add(await advised(() => readPullRequests(client, { state: "open" })));

  // An open pull request settles nothing: its branch may have had other updates, which were declined.
  const asked = new Set<string>();
  return {
    known,
    async with(branches) {
      const fresh = isWhole ? [] : [...new Set(branches)].filter((branch) => !asked.has(branch));
      for (const branch of fresh) asked.add(branch);
      // With many branches, it takes fewer requests to read everything.
      const readsAll = fresh.length > 0 && asked.size > pages;
      for (const head of readsAll ? [undefined] : fresh.map((name) => `${repo.owner}:${name}`))
        add(await advised(() => readPullRequests(client, { state: "closed", head })));
      isWhole ||= readsAll;
      return known;
    },
  };
}

/** Oldest first, so that one which is opened meanwhile does not shift the pages. */
export function readPullRequests(
  { octokit, repo }: Client,
  filter: { state: "open" | "closed"; head?: string },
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
