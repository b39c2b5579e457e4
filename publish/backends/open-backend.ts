import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { RepositoryError } from "../errors.js";
import { findGitHub, hasApiForLocalRepository } from "../github/address.js";
import { findRepository } from "../git/find-repository.js";
import type { Backend, OpenOptions } from "./backend.js";
import { openLocalBackend } from "./local-backend.js";
import { openRemoteBackend } from "./remote-backend.js";

export async function openBackend(location: string, options: OpenOptions): Promise<Backend> {
  if (location.trim() === "") throw new RepositoryError("The repository's path is empty.");
  const { env = process.env } = options;
  if (isRemote(location)) return openUrl(location, options);
  const folder = resolve(location);
  if (!hasApiForLocalRepository(env) || !(await findRepository(folder))?.bare)
    return openLocalBackend(folder);
  return { ...(await openUrl(pathToFileURL(folder).href, options)), location: folder };
}

/** `scheme://…`, or `user@host:path` as ssh writes it. */
function isRemote(location: string): boolean {
  return /^([a-z][a-z0-9+.-]+:\/\/|\w[\w.-]*@[\w.-]+:)/i.test(location);
}

async function openUrl(url: string, options: OpenOptions): Promise<Backend> {
  if (/^(https?:\/\/[^/]*|[^/]+:\/\/[^/]*:[^/]*)@/i.test(url)) {
    throw new RepositoryError(
      "The repository's URL holds credentials, which git would store and show to other " +
        "processes. Take them out, and use BINDERY_TOKEN for GitHub, or else a git credential " +
        "helper or an SSH key.",
    );
  }
  const address = findGitHub(url, options.env ?? process.env);
  if (!address) return openRemoteBackend({ url }, options.cacheDir);
  // Octokit is slow to load, and most runs do without it.
  const { openGitHubBackend } = await import("../github/github-backend.js");
  return openGitHubBackend(url, address, options);
}
