import { RepositoryError } from "../errors.js";
import { tryGitWithRetries, type Remote } from "../git/remote.js";
import { branchPrefix } from "../files/layout.js";
import type { Client } from "./client.js";
import { withAdvice, isRequestError, permissionFix } from "./request-errors.js";

export interface Repository {
  hasIssues: boolean;
  /** One that its settings allow. */
  mergeMethod: "squash" | "rebase" | "merge";
  /** Why nothing can be written to it, if its metadata already shows that. */
  whyReadOnly?: string;
}

export async function readRepository({ octokit, address, repo }: Client): Promise<Repository> {
  const name = `${repo.owner}/${repo.repo}`;
  const { data } = await withAdvice(address, `read ${name}`, "contents", () =>
    octokit.repos.get(repo).catch((error: unknown) => {
      if (!isRequestError(error) || error.status !== 404) throw error;
      throw new RepositoryError(
        `${address.apiUrl} has no repository ${name} that ${address.tokenName} can see. Create ` +
          "it, or give the token access. A workflow's own token reaches only its own repository.",
      );
    }),
  );
  // These are the permissions of the token's user. An app's token has no user.
  const { pull, push } = data.permissions ?? {};
  const isReader = pull === true && push === false && !address.token.startsWith("ghs_");
  const obstacle = data.archived
    ? `${name} is archived. Unarchive it at ${address.webUrl}/settings.`
    : isReader
      ? `The owner of ${address.tokenName} may only read ${name}. Give them the role "Write".`
      : undefined;
  const mergeMethod =
    data.allow_squash_merge !== false ? "squash" : data.allow_rebase_merge ? "rebase" : "merge";
  return { hasIssues: data.has_issues, mergeMethod, whyReadOnly: obstacle };
}

/**
 * Checks the right to push with `git push --dry-run`, which the server authorizes like a real push.
 */
export async function checkPush(
  { address }: Client,
  remote: Remote,
  directory: string,
): Promise<void> {
  if (remote.url.startsWith("file:")) return;
  const nothing = `:refs/heads/${branchPrefix}permission-check`;
  const { ok, stderr } = await tryGitWithRetries(remote, directory, [
    "push",
    "--dry-run",
    "origin",
    nothing,
  ]);
  if (ok) return;
  const isDenied = remote.credential && /\b40[134]\b|denied|Authentication|not found/i.test(stderr);
  const fix = isDenied ? `\n${permissionFix(address, "contents")}` : "";
  throw new RepositoryError(`Cannot push to ${remote.url}:\n${stderr}${fix}`);
}

/**
 * GitHub has no way to ask what a token may do, but it checks permission before it validates. So an
 * invalid request gets 422 if the token has the permission, and 403 if not.
 */
export async function checkApiWrites(
  { octokit, address, repo }: Client,
  { hasIssues }: Repository,
  branch: string,
): Promise<void> {
  const ifDenied = (error: unknown): void => {
    if (!isRequestError(error) || [401, 403].includes(error.status)) throw error;
  };
  const probe = { ...repo, request: { retries: 0 } };
  await withAdvice(address, "open pull requests", "pull-requests", () =>
    octokit.pulls
      .create({ ...probe, title: "Permission check", head: branch, base: branch })
      .catch(ifDenied),
  );
  if (!hasIssues) return;
  await withAdvice(address, "write the dashboard issue", "issues", () =>
    octokit.issues.create({ ...probe, title: "" }).catch(ifDenied),
  );
}
