import { RepositoryError } from "../errors.js";

/** A repository on GitHub, and the token for it. */
export interface GitHubAddress {
  apiUrl: string;
  /** The repository's own page. */
  webUrl: string;
  owner: string;
  repo: string;
  token: string;
  /** The variable that the token came from. */
  tokenName: string;
  /** The server to which git may give the token. Absent for ssh and files. */
  gitOrigin?: string;
}

const publicServer = "https://github.com";
const tokenNames = ["BINDERY_TOKEN", "GITHUB_TOKEN", "GH_TOKEN"];

/** Undefined if `url` is to be treated as plain git. It makes no request. */
export function findGitHub(url: string, env: NodeJS.ProcessEnv): GitHubAddress | undefined {
  const tokenName = findToken(env);
  const parsed = parseUrl(url.replace(/^([\w.-]+@[\w.-]+):\/?/, "ssh://$1/"));
  if (tokenName === undefined || parsed === undefined) return undefined;
  const isHttp = /^https?:$/.test(parsed.protocol);
  const isFile = parsed.protocol === "file:";
  const server = isHttp ? parsed.origin : `https://${parsed.hostname}`;

  // `GITHUB_TOKEN` and `GH_TOKEN` may be set for other tools, so they go only to github.com or to
  // the server that runs the workflow.
  const chosenApi = overriddenApi(env);
  const isTokenForServer =
    tokenName === "BINDERY_TOKEN" || [publicServer, ownServer(env)].includes(server);
  if (chosenApi === undefined && (isFile || !isTokenForServer)) return undefined;

  const inUrl = isFile ? undefined : ownerAndName(parsed.pathname.replace(/(\.git)?\/*$/, ""));
  const [owner, repo] = inUrl ?? ownerAndName(chosenApi && env.GITHUB_REPOSITORY) ?? [];
  if (owner === undefined || repo === undefined) {
    const fix = chosenApi ? "Set GITHUB_REPOSITORY to OWNER/NAME" : "Write HOST/OWNER/NAME";
    throw new RepositoryError(
      `Cannot tell which GitHub repository ${url} is. ${fix}, or unset ${tokenName} to use plain git.`,
    );
  }
  const apiUrl = chosenApi ?? apiOf(server);
  const gitOrigin = isHttp ? server : undefined;
  for (const target of [apiUrl, gitOrigin ?? apiUrl]) refuseCleartext(target, tokenName, env);
  const webUrl = `${isFile ? new URL(apiUrl).origin : server}/${owner}/${repo}`;
  return { apiUrl, webUrl, owner, repo, token: readToken(tokenName, env), tokenName, gitOrigin };
}

/** Whether the environment names an API for a repository on disk. */
export function hasApiForLocalRepository(env: NodeJS.ProcessEnv): boolean {
  return Boolean(findToken(env) && env.GITHUB_REPOSITORY && overriddenApi(env));
}

function findToken(env: NodeJS.ProcessEnv): string | undefined {
  return tokenNames.find((name) => env[name]?.trim());
}

function readToken(name: string, env: NodeJS.ProcessEnv): string {
  const token = env[name]?.trim() ?? "";
  // `fetch` would put an invalid header, and so the token, in its error message.
  if (/^[!-~]+$/.test(token)) return token;
  throw new RepositoryError(
    `${name} holds a space or a special character. Set it to the token alone.`,
  );
}

function ownServer(env: NodeJS.ProcessEnv): string {
  return parseUrl(env.GITHUB_SERVER_URL ?? "")?.origin ?? publicServer;
}

function apiOf(server: string): string {
  const isCloud = server === publicServer || server.endsWith(".ghe.com");
  return isCloud ? server.replace("//", "//api.") : `${server}/api/v3`;
}

/** Actions sets `GITHUB_API_URL` in every job, so its usual value says nothing about `--repo`. */
function overriddenApi(env: NodeJS.ProcessEnv): string | undefined {
  const given = env.GITHUB_API_URL?.trim().replace(/\/+$/, "");
  if (!given || given === apiOf(ownServer(env))) return undefined;
  if (/^https?:\/\/[^@]+$/.test(given) && parseUrl(given)) return given;
  throw new RepositoryError("GITHUB_API_URL must be an address such as https://HOST/api/v3.");
}

function refuseCleartext(target: string, tokenName: string, env: NodeJS.ProcessEnv): void {
  const { protocol, hostname, origin } = new URL(target);
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  if (protocol === "https:" || isLoopback || origin === ownServer(env)) return;
  throw new RepositoryError(`${origin} would get ${tokenName} unencrypted. Use https.`);
}

function ownerAndName(path = ""): string[] | undefined {
  return /^\/?([\w.-]+)\/([\w.-]+)$/.exec(path)?.slice(1);
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}
