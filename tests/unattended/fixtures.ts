import { join } from "node:path";
import { run } from "../../index.js";
import { workspace } from "../publish/fixtures.js";
import { scratchDirectory } from "../support/files.js";
import "../night/one-core.mjs";

export async function manifestFile(text: string) {
  return join(await scratchDirectory({ "m.yaml": text }), "m.yaml");
}

/** A local monorepo, and whole runs on it that compile nothing. */
export async function monorepo() {
  const repo = await workspace();
  const night = async (manifest: string, more = {}) =>
    run({ manifest: await manifestFile(manifest), repo: repo.path, verify: "none", ...more });
  return {
    ...repo,
    night,
    async mergedNight(manifest: string) {
      const result = await night(manifest);
      for (const { branch } of result.pullRequests) await repo.merge(branch);
      return result;
    },
    show: (part: string, file: string, ref = "main") =>
      repo.git("show", `${ref}:bindings/Bindery.${part}/${file}`),
  };
}
