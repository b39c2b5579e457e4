import { join } from "node:path";
import type { Command } from "commander";
import { messageOf, UsageError } from "../../common/errors.js";
import { version } from "../../pipeline/installation.js";
import { count, printable } from "../../pipeline/format/text.js";

interface SiteFlags {
  repo: string;
  out: string;
  issues?: string;
}

export function registerSiteCommand(program: Command): void {
  program
    .command("site")
    .description("write a static site: a catalogue of the bindings, and a playground")
    .option("--repo <path|url>", "the monorepo, whose default branch is shown", "bindings-repo")
    .option("--out <dir>", "where the site goes; other files there are kept", "bindings-site")
    .option("--issues <url>", "the GitHub repository for bug reports (default: the monorepo's)")
    .action(siteCommand);
}

async function siteCommand({ repo, out, issues }: SiteFlags): Promise<void> {
  const { defaultCacheDirectory } = await import("../../common/cache/cache.js");
  const { sourceUrl } = await import("../../publish/files/package-metadata.js");
  const { buildSite } = await import("../../site/build-site.js");
  const { bundleAll } = await import("../../site/bundle.js");
  const { readMonorepo } = await import("../../site/read-monorepo.js");
  const { writeSite } = await import("../../site/write-site.js");

  if (out.trim() === "") throw new UsageError("--out needs the name of a folder.");
  const issuesUrl = sourceUrl({ repository: issues })?.replace(/(\/issues(\/new)?)?\/?$/, "");
  if (issues !== undefined && issuesUrl === undefined)
    throw new UsageError("--issues needs a repository, such as https://github.com/OWNER/NAME.");

  const monorepo = await readMonorepo(repo, defaultCacheDirectory());
  const options = { binderyVersion: version, issuesUrl };
  const { files, bindings, unreadable } = await buildSite(monorepo, bundleAll(), options);
  await writeSite(out, files).catch((error: unknown) => {
    throw new UsageError(`Cannot write the site to ${out}: ${messageOf(error)}`, { cause: error });
  });

  const tell = (text: string): unknown => process.stderr.write(`${printable(text)}\n`);
  for (const { error } of unreadable) tell(`error: ${error}`);
  tell(`The site shows ${count(bindings.length, "binding")} from ${monorepo.defaultBranch}.`);
  if (monorepo.hasBranches && bindings.every(({ platform }) => platform))
    tell("A package appears once its branch is merged.");
  process.stdout.write(`${join(out, "index.html")}\n`);
  if (unreadable.length > 0) process.exitCode = 1;
}
