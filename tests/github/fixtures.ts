import {
  applyPlan,
  type Candidate,
  openMonorepo,
  type OpenOptions,
  planRun,
  type PublishRequest,
} from "../../publish/publish.js";
import { platform } from "../publish/fixtures.js";
import { scratchDirectory } from "../support/files.js";
import { startGitHub } from "../support/github.js";

/** A GitHub, and runs that publish sketched candidates to it. Git over HTTP costs twice as much. */
export async function bot({ pageSize = 100, http = false } = {}) {
  const github = await startGitHub({ pageSize });
  const paired = { GITHUB_API_URL: `${github.origin}/api/v3`, GITHUB_REPOSITORY: "acme/bindings" };
  const env = { ...github.env, ...(!http && paired) };
  const cacheDir = await scratchDirectory();
  const open = (options: Partial<OpenOptions> = {}) =>
    openMonorepo(http ? github.url : github.bare, { cacheDir, env, ...options });

  async function plan(
    packages: Candidate[],
    more: Partial<PublishRequest> = {},
    ...where: Parameters<typeof open>
  ) {
    const monorepo = await open(...where);
    const request = { prefix: "Bindery", platform: platform(), packages, failures: [], ...more };
    const planned = JSON.parse(JSON.stringify(await planRun(monorepo, request)));
    return Object.assign(planned, { apply: () => applyPlan(monorepo, planned) });
  }
  const run = async (...args: Parameters<typeof plan>) => (await plan(...args)).apply();
  return { ...github, cacheDir, open, plan, run };
}
