import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { RepositoryError } from "../errors.js";
import { findGitHub, isPaired } from "../github/address.js";
import { findRepository } from "./find-repository.js";
import type { Host, OpenOptions } from "./host.js";
import { openLocalHost } from "./local-host.js";
import { openRemoteHost } from "./remote-host.js";

export async function openHost(location: string, options: OpenOptions): Promise<Host> {
  const { env = process.env } = options;
  if (isRemote(location)) return openUrl(location, options);
  const folder = resolve(location);
  if (!isPaired(env) || !(await findRepository(folder))?.bare) return openLocalHost(folder);
  return { ...(await openUrl(pathToFileURL(folder).href, options)), location: folder };
}

/** `scheme://…`, or `user@host:path` as ssh writes it. */
function isRemote(location: string): boolean {
  return /^([a-z][a-z0-9+.-]+:\/\/|\w[\w.-]*@[\w.-]+:)/i.test(location);
}

async function openUrl(url: string, options: OpenOptions): Promise<Host> {
  if (/^(https?:\/\/[^/]*|[^/]+:\/\/[^/]*:[^/]*)@/i.test(url)) {
    throw new RepositoryError(
      "The repository's URL holds credentials, which git would store and show to other " +
        "processes. Take them out, and use BINDERY_TOKEN for GitHub, or else a git credential " +
        "helper or an SSH key.",
    );
  }
  const address = findGitHub(url, options.env ?? process.env);
  if (!address) return openRemoteHost({ url }, options.cacheDir);
  // Octokit is slow to load, and most runs do without it.
  const { openGitHubHost } = await import("../github/github-host.js");
  return openGitHubHost(url, address, options);
}
