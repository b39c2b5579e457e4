// Tells the site's workflow which folder has Bindery's code, or says why there will be no site.
import { appendFileSync, existsSync } from "node:fs";
import { posix } from "node:path";
import process from "node:process";
import { stop } from "./monorepo.mjs";

const { GITHUB_API_URL, GITHUB_REPOSITORY, GITHUB_TOKEN, BINDERY_SOURCE } = process.env;

/** If Pages is built from a branch, it serves some other site, which must not be replaced. */
async function isPagesOn() {
  const response = await globalThis
    .fetch(`${GITHUB_API_URL}/repos/${GITHUB_REPOSITORY}/pages`, {
      headers: { authorization: `Bearer ${GITHUB_TOKEN}` },
    })
    .catch(() => stop(`Cannot reach ${GITHUB_API_URL}.`));
  if (response.status === 404) return false;
  if (!response.ok) stop(`GitHub answered ${response.status} when asked whether Pages is on.`);
  return (await response.json()).build_type === "workflow";
}

function skipUntil(condition) {
  appendFileSync(process.env.GITHUB_STEP_SUMMARY, `No site is published until ${condition}.\n`);
}

if (!(await isPagesOn())) {
  skipUntil("the source under Settings > Pages is GitHub Actions");
} else if (!BINDERY_SOURCE && !existsSync("cli/bindery.ts")) {
  skipUntil("the variable BINDERY_SOURCE names your fork of Bindery, as OWNER/NAME");
} else {
  const folder = BINDERY_SOURCE ? "bindery-source" : ".";
  const lockfile = posix.join(folder, "package-lock.json");
  appendFileSync(process.env.GITHUB_OUTPUT, `bindery=${folder}\nlockfile=${lockfile}\n`);
}
