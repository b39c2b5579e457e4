import { join } from "node:path";
import type { Command } from "commander";
import { version } from "../../pipeline/installation.js";
import { counted, printable } from "../../pipeline/format/text.js";
import { runDefaults } from "../../pipeline/settings.js";
import type { SiteRequest } from "../../site/generate-site.js";

export function registerSiteCommand(program: Command): void {
  program
    .command("site")
    .description("write a static site: a catalogue of the bindings, and a playground")
    .option("--repo <path|url>", "the monorepo, whose default branch is shown", runDefaults.repo)
    .option("--out <dir>", "where the site goes; other files there are kept", "bindings-site")
    .option("--issues <url>", "the GitHub repository for bug reports (default: the monorepo's)")
    .action(siteCommand);
}

async function siteCommand(flags: SiteRequest): Promise<void> {
  const { generateSite } = await import("../../site/generate-site.js");
  const { loadPlatform } = await import("../../common/platform-typings.js");
  const site = await generateSite(flags, version, loadPlatform());
  const { bindings, defaultBranch, errors, awaitsMerge } = site;
  const tell = (text: string): unknown => process.stderr.write(`${printable(text)}\n`);
  for (const error of errors) tell(`error: ${error}`);
  tell(`The site shows ${counted(bindings, "binding")} from ${defaultBranch}.`);
  if (awaitsMerge) tell("A package appears once its branch is merged.");
  process.stdout.write(`${join(flags.out, "index.html")}\n`);
  if (errors.length > 0) process.exitCode = 1;
}
