import { resolveRunSettings, type RunOptions } from "../settings.js";
import { withTempFiles } from "../temp-files.js";
import { buildRun } from "./build-run.js";
import { openRun } from "./open-run.js";
import { publishBuilds } from "./publish-builds.js";
import { withRepositoryLock } from "./repository-lock.js";
import type { RunResult } from "./run-result.js";

/**
 * Converts the manifest's packages, and puts each change on a branch of the monorepo. A package
 * that fails is part of the result, and the others are still published.
 */
export async function run(options: RunOptions = {}): Promise<RunResult> {
  const settings = resolveRunSettings(options);
  return withRepositoryLock(settings, () =>
    withTempFiles(async (tempFiles) => {
      const opened = await openRun(settings, tempFiles);
      return publishBuilds(opened, await buildRun(opened));
    }),
  );
}
