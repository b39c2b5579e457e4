import { cp, readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { readWorkflow, runWorkflow } from "../night/actions.js";
import { builtFile, checkout } from "../support/bindery.js";
import { writeFiles } from "../support/files.js";
import { close, listen } from "../support/loopback.js";

const { scripts } = JSON.parse(await readFile(join(checkout, "package.json"), "utf8"));
const realCommand = scripts.bindery.replace(
  /^tsx (\S+)$/,
  (_, path) => `node "${builtFile(path)}"`,
);

interface Setting {
  /** What GitHub answers about Pages: a status, or its `build_type`. */
  pages: number | string;
  /** The variable that names the fork, in a separate monorepo. */
  source?: string;
  isFork?: boolean;
  command?: string;
}

/** Runs the site's workflow in a monorepo. */
export async function runSiteWorkflow(repo: string, setting: Setting) {
  const { pages, source, isFork, command = realCommand } = setting;
  const api = createServer(({ url, headers }, response) => {
    const isAsked = url === "/repos/acme/bindings/pages" && headers.authorization === "Bearer t";
    response.writeHead(!isAsked ? 400 : typeof pages === "number" ? pages : 200);
    response.end(JSON.stringify({ build_type: pages }));
  });
  const address = (await listen(api)).replace(/\/$/, "");
  const bindery = {
    "package.json": JSON.stringify({ scripts: { bindery: command } }),
    "cli/bindery.ts": "",
  };
  async function checkOut(directory: string, repository?: string) {
    // Only the real command reads the bindings, and it takes them from git.
    const parts = repository ? [] : source ? [".git", ".github"] : [".github"];
    for (const part of parts)
      await cp(join(repo, part), join(directory, part), { recursive: true });
    if (repository === undefined ? isFork : repository === source)
      await writeFiles(directory, bindery);
  }
  const github = {
    server_url: "https://github.example",
    repository: "acme/bindings",
    token: "t",
    ref_name: "main",
    event: { repository: { default_branch: "main" } },
  };
  return runWorkflow(await readWorkflow("bindings-site.yml", repo), {
    context: { github, vars: { BINDERY_SOURCE: source } },
    env: { GITHUB_API_URL: address, GITHUB_REPOSITORY: github.repository },
    checkOut,
  }).finally(() => close(api));
}
