import { BindingError, RepositoryError } from "../errors.js";
import { oneLine } from "../report/plain-text.js";
import type { GitHubAddress } from "./address.js";

/** What Octokit throws. A request that got no answer has the status 500. */
export interface RequestError extends Error {
  status: number;
  response?: { headers: Record<string, string | undefined> };
}

/** As a workflow's `permissions` spells them. */
export type Permission = "contents" | "pull-requests" | "issues" | "actions";

export function isRequestError(error: unknown): error is RequestError {
  return error instanceof Error && error.name === "HttpError";
}

export function isRateLimit({ status, message, response }: RequestError): boolean {
  const headers = response?.headers ?? {};
  const isSpent = headers["x-ratelimit-remaining"] === "0" || "retry-after" in headers;
  return status === 429 || (status === 403 && (isSpent || /rate limit/i.test(message)));
}

/**
 * Runs `work`, and turns a failed request into advice for the maintainer: a `RepositoryError` if
 * all requests would fail alike, else a `BindingError`. Octokit's error holds the request, so it is
 * not passed on.
 */
export async function withAdvice<T>(
  address: GitHubAddress,
  doing: string,
  needs: Permission,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!isRequestError(error)) throw error;
    const said = oneLine(error.message.replaceAll(address.token, "***"), 300);
    const answer = error.response ? `GitHub answered ${error.status}` : "GitHub did not answer";
    const problem = `Cannot ${doing}. ${answer}: ${said}`;
    const fix = fixFor(error, address, needs);
    throw fix === undefined ? new BindingError(problem) : new RepositoryError(`${problem}\n${fix}`);
  }
}

function fixFor(
  error: RequestError,
  address: GitHubAddress,
  needs: Permission,
): string | undefined {
  if (isRateLimit(error)) return "The rate limit did not lift in time. The next run does the rest.";
  if (error.status === 401) return `${address.tokenName} is wrong or has expired. Replace it.`;
  if (/Actions is not permitted/i.test(error.message)) {
    return (
      'Turn on "Allow GitHub Actions to create and approve pull requests" at ' +
      `${address.webUrl}/settings/actions. An organisation has to allow it first.`
    );
  }
  return error.status === 403 ? permissionFix(address, needs) : undefined;
}

const settingNames = {
  contents: "Contents",
  "pull-requests": "Pull requests",
  issues: "Issues",
  actions: "Actions",
};

export function permissionFix(
  { tokenName, owner, repo }: GitHubAddress,
  needs: Permission,
): string {
  return (
    `${tokenName} needs the permission "${needs}: write" on ${owner}/${repo}. In a workflow, add ` +
    `that to the job's "permissions". For an app or a fine-grained token, set ` +
    `"${settingNames[needs]}" to "Read and write". A classic token needs the scope "repo".`
  );
}

/** For what a run cannot do without. With part of a list, it would open duplicate pull requests. */
export function asFatal(error: unknown): never {
  throw error instanceof BindingError ? new RepositoryError(error.message) : error;
}

/** For `catch`: it gives undefined for these answers, and throws any other error again. */
export function unlessStatus(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!isRequestError(error) || !statuses.includes(error.status)) throw error;
  };
}
