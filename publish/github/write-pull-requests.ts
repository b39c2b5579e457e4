import type { KnownPullRequest } from "../backends/backend.js";
import type { Proposal } from "../model/plan.js";
import { isOwnLabel } from "../planning/labels.js";
import { type Client, createOnce, withoutToken } from "./client.js";
import { readPullRequests, toKnown } from "./read-pull-requests.js";
import { unlessStatus } from "./request-errors.js";
import { bodyLimit, readMetadata, withMetadata, metadataFor } from "./body-metadata.js";

export function fileUrl({ address }: Client, ref: string, path: string): string {
  return `${address.webUrl}/blob/${ref}/${path.split("/").map(encodeURIComponent).join("/")}`;
}

function describe(
  client: Client,
  proposal: Proposal,
  tip: string,
): { title: string; body: string } {
  if (proposal.report === undefined) throw new Error(`${proposal.branch} has no report.`);
  const metadata = metadataFor(proposal, tip);
  const report = withoutToken(client, proposal.report);
  // Links to the commit still work once the branch is deleted.
  const withPermalinks = report.replaceAll(
    fileUrl(client, proposal.branch, ""),
    fileUrl(client, tip, ""),
  );
  const body = withMetadata(metadata, withPermalinks);
  return {
    title: proposal.title.slice(0, 256),
    body: body.length < bodyLimit ? body : withMetadata(metadata, report),
  };
}

export function openPullRequest(
  client: Client,
  proposal: Proposal,
  tip: string,
  base: string,
): Promise<KnownPullRequest> {
  const { octokit, repo } = client;
  const fields = { ...repo, ...describe(client, proposal, tip), head: proposal.branch, base };
  const open = { state: "open", head: `${repo.owner}:${proposal.branch}` } as const;
  return createOnce(
    client,
    async (once) => toKnown((await octokit.pulls.create({ ...fields, ...once })).data),
    async () => (await readPullRequests(client, open))[0],
  );
}

/**
 * The body is rewritten only for a new commit, or for new cautions from a run that checked them
 * all.
 */
export function isUpToDate(
  { metadata }: KnownPullRequest,
  proposal: Proposal,
  tip: string | null,
): boolean {
  const hasNewCautions = !proposal.partial && metadata?.cautions !== proposal.cautions;
  return metadata?.commit === tip && !metadata.withdrawn && !hasNewCautions;
}

export async function updatePullRequest(
  client: Client,
  known: KnownPullRequest,
  proposal: Proposal,
  tip: string,
): Promise<KnownPullRequest> {
  if (isUpToDate(known, proposal, tip)) return known;
  const { octokit, repo } = client;
  const which = { ...repo, pull_number: known.number };
  // If it was closed during the run, its metadata must still describe the content that was closed.
  const current = toKnown((await octokit.pulls.get(which)).data);
  if (current.state !== "open") return current;
  const { data } = await octokit.pulls.update({ ...which, ...describe(client, proposal, tip) });
  return toKnown(data);
}

export async function setLabels(
  { octokit, repo }: Client,
  { number, labels }: KnownPullRequest,
  wanted: string[],
): Promise<void> {
  const which = { ...repo, issue_number: number };
  const missing = wanted.filter((name) => !labels.includes(name));
  if (missing.length > 0) await octokit.issues.addLabels({ ...which, labels: missing });
  for (const name of labels.filter((label) => isOwnLabel(label) && !wanted.includes(label))) {
    await octokit.issues.removeLabel({ ...which, name }).catch(unlessStatus(404));
  }
}

/**
 * Closes it and marks it as withdrawn in one request, so it never looks as if a person declined it.
 */
export async function closePullRequest(
  client: Client,
  { number }: KnownPullRequest,
  reason: string,
): Promise<void> {
  const { octokit, repo } = client;
  const which = { ...repo, pull_number: number };
  const { data } = await octokit.pulls.get(which);
  if (data.state !== "open") return;
  await commentOnce(client, number, `Bindery no longer needs this pull request. ${reason}`);
  const metadata = { commit: "", digest: "", ...readMetadata(data.body), withdrawn: true };
  await octokit.pulls.update({
    ...which,
    state: "closed",
    body: withMetadata(metadata, data.body ?? ""),
  });
}

async function commentOnce(client: Client, number: number, body: string): Promise<void> {
  const { octokit, repo } = client;
  const which = { ...repo, issue_number: number };
  const find = async (): Promise<object | undefined> => {
    const all = await octokit.paginate(octokit.issues.listComments, { ...which, per_page: 100 });
    return all.find((comment) => comment.body === body);
  };
  if (await find()) return;
  await createOnce(
    client,
    (once) => octokit.issues.createComment({ ...which, body, ...once }),
    find,
  );
}
