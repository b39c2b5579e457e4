import { defaultCacheDirectory } from "../common/cache/cache.js";
import { messageOf, UsageError } from "../common/errors.js";
import type { PlatformTypings } from "../common/typings.js";
import { sourceUrl } from "../publish/files/package-metadata.js";
import { buildSite } from "./build-site.js";
import { bundleAll } from "./bundle.js";
import { readMonorepo } from "./read-monorepo.js";
import { writeSite } from "./write-site.js";

export interface SiteRequest {
  /** The monorepo's path or URL. */
  repo: string;
  /** The folder to write. */
  out: string;
  /** The GitHub repository for bug reports. By default the monorepo's. */
  issues?: string;
}

export interface SiteResult {
  bindings: number;
  defaultBranch: string;
  /** One for each binding that could not be read, and is left out. */
  errors: string[];
  /** No package is on the default branch yet, but Bindery has made branches. */
  awaitsMerge: boolean;
}

/** Reads the monorepo's default branch, and writes its catalogue and the playground. */
export async function generateSite(
  { repo, out, issues }: SiteRequest,
  binderyVersion: string,
  platform: PlatformTypings,
): Promise<SiteResult> {
  if (out.trim() === "") throw new UsageError("--out needs the name of a folder.");
  const issuesUrl = sourceUrl({ repository: issues })?.replace(/(\/issues(\/new)?)?\/?$/, "");
  if (issues !== undefined && issuesUrl === undefined)
    throw new UsageError("--issues needs a repository, such as https://github.com/OWNER/NAME.");

  const monorepo = await readMonorepo(repo, defaultCacheDirectory());
  const options = { binderyVersion, issuesUrl };
  const { files, bindings, unreadable } = await buildSite(monorepo, bundleAll(platform), options);
  await writeSite(out, files).catch((error: unknown) => {
    throw new UsageError(`Cannot write the site to ${out}: ${messageOf(error)}`, { cause: error });
  });
  return {
    bindings: bindings.length,
    defaultBranch: monorepo.defaultBranch,
    errors: unreadable.map(({ error }) => error),
    awaitsMerge: monorepo.hasBranches && bindings.every(({ platform }) => platform),
  };
}
