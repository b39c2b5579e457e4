import { BindingError, RepositoryError } from "../errors.js";
import type { Remote } from "../git/remote.js";
import type { Backend, OpenOptions, Reviews } from "../backends/backend.js";
import { openRemoteBackend } from "../backends/remote-backend.js";
import type { GitHubAddress } from "./address.js";
import { type Client, createClient } from "./client.js";
import { findDashboard } from "./dashboard-issue.js";
import { type GitHubFacts, gitHubReviews } from "./github-reviews.js";
import { checkApiWrites, checkPush, readRepository } from "./permissions.js";
import { listPullRequests } from "./read-pull-requests.js";
import { asFatal, withAdvice } from "./request-errors.js";
import { fileUrl } from "./write-pull-requests.js";

/** Branches go through git as for any remote. Pull requests and the dashboard go through the API. */
export async function openGitHubBackend(
  url: string,
  address: GitHubAddress,
  options: OpenOptions,
): Promise<Backend> {
  const client = createClient(address, options);
  const { gitOrigin: origin, token } = address;
  const credential = origin === undefined ? undefined : { origin, token };
  const remote: Remote = {
    url,
    credential,
    partial: !url.startsWith("file:"),
    pause: client.pause,
  };
  const links = { fileUrl: (branch: string, path: string) => fileUrl(client, branch, path) };
  if (options.readOnly) {
    return {
      ...(await openRemoteBackend(remote, options.cacheDir)),
      ...links,
      readReviews: () => readIfAllowed(client),
      prepare: () => Promise.reject(new RepositoryError(`${url} was opened only for reading.`)),
    };
  }

  // Pull requests are read before branches. In the other order, one that is merged in between would
  // look like a branch that still needs a pull request.
  const facts = await gatherFacts(client).catch(asFatal);
  const git = await openRemoteBackend(remote, options.cacheDir);
  await checkPush(client, remote, git.directory);
  let checked: Promise<void> | undefined;
  const check = (): Promise<void> =>
    (checked ??= checkApiWrites(client, facts.repository, git.defaultBranch));
  // The check sends POST requests. After the first successful run, it waits until there is a push.
  if (!facts.dashboard && (facts.repository.hasIssues || facts.pullRequests.known.length === 0)) {
    await check();
  }
  const moveBranches: Backend["moveBranches"] = (moves) =>
    check().then(() => git.moveBranches(moves));

  const notices = facts.repository.hasIssues
    ? []
    : [
        `There is no dashboard, because issues are off. Turn them on at ${address.webUrl}/settings.`,
      ];
  return {
    ...git,
    ...links,
    readReviews: () => Promise.resolve({ pullRequestsWith: facts.pullRequests.with, notices }),
    moveBranches,
    ...gitHubReviews(client, facts, { ...git, moveBranches }, remote),
  };
}

async function gatherFacts(client: Client): Promise<GitHubFacts> {
  const repository = await readRepository(client);
  if (repository.whyReadOnly !== undefined) throw new RepositoryError(repository.whyReadOnly);
  const pullRequests = await listPullRequests(client);
  const dashboard = repository.hasIssues
    ? await withAdvice(client.address, "list issues", "issues", () => findDashboard(client))
    : undefined;
  return { repository, pullRequests, dashboard };
}

/** A token that reads only the code is enough for a dry run. */
async function readIfAllowed(client: Client): Promise<Reviews> {
  try {
    return { pullRequestsWith: (await listPullRequests(client)).with, notices: [] };
  } catch (error) {
    if (!(error instanceof RepositoryError || error instanceof BindingError)) throw error;
    const [cause] = error.message.split("\n");
    return { notices: [`This plan takes no account of pull requests. ${cause ?? ""}`] };
  }
}
