import { existsSync } from "node:fs";
import type { Command } from "commander";
import { bundledManifests } from "../installation.js";
import { createProgress } from "../output/progress.js";
import { formatSummary } from "../output/summary.js";
import { writeText } from "../output/write-files.js";
import type { VerifyChoice } from "../pipeline/open-verifier.js";
import { onlyOption, verifyOption } from "./options.js";

interface RunFlags {
  manifest?: string;
  repo: string;
  only?: string[];
  dryRun?: boolean;
  verify: VerifyChoice;
  json?: string;
}

export function registerRunCommand(program: Command): void {
  program
    .command("run")
    .description("convert the manifest's packages, and put each change on a branch")
    .option("--manifest <path>", 'a manifest file, or a folder of them (default: "manifests")')
    .option("--repo <path|url>", "the monorepo, created if it is missing", "bindings-repo")
    .addOption(onlyOption())
    .option("--dry-run", "say what would change, and leave the monorepo as it is")
    .addOption(verifyOption("auto"))
    .option("--json <file>", "also write the results as JSON")
    .action(runCommand);
}

async function runCommand({ json, ...flags }: RunFlags): Promise<void> {
  const { run } = await import("../pipeline/run.js");
  const manifest = flags.manifest ?? defaultManifest();
  const progress = await createProgress(process.stderr);
  const result = await run({ ...flags, manifest, progress }).finally(progress.close);
  process.stderr.write("\n");
  process.stdout.write(formatSummary(result));
  if (json !== undefined) await writeText(json, `${JSON.stringify(result, null, 2)}\n`);
  const results = [...result.platform, ...result.packages];
  if (results.some(({ status }) => status === "failed")) process.exitCode = 1;
}

function defaultManifest(): string {
  if (existsSync("manifests")) return "manifests";
  process.stderr.write(
    'There is no manifests folder here, so this run uses the list that ships with Bindery. "bindery add <package>" starts your own.\n',
  );
  return bundledManifests;
}
