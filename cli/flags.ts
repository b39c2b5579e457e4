import { existsSync } from "node:fs";
import { Option, type Command } from "commander";
import { bundledManifests } from "../pipeline/installation.js";
import type { VerifyChoice } from "../pipeline/build/open-verifier.js";

/** What to run, for `run` and `plan`. */
export interface InputFlags {
  manifest?: string;
  repo: string;
  only?: string[];
  changedFrom?: string;
  verify: VerifyChoice;
}

/** What to do with the results, for `run` and `publish`. */
export interface OutputFlags {
  dryRun?: boolean;
  json?: string;
  summary?: string;
}

export function verifyOption(byDefault: VerifyChoice): Option {
  return new Option("--verify <compiler>", "the F# compiler that judges; auto prefers .NET")
    .choices(["auto", "dotnet", "fable", "none"])
    .default(byDefault);
}

export function onlyOption(): Option {
  return new Option("--only <name...>", "these packages, and the listed ones that they need");
}

export function addInputOptions(command: Command): Command {
  const changedFrom = "only the packages whose entries differ from this earlier manifest";
  return command
    .option("--manifest <path>", 'a manifest file, or a folder of them (default: "manifests")')
    .option("--repo <path|url>", "the monorepo, created if it is missing", "bindings-repo")
    .addOption(onlyOption())
    .addOption(new Option("--changed-from <path>", changedFrom).conflicts("only"))
    .addOption(verifyOption("auto"));
}

export function addOutputOptions(command: Command): Command {
  return command
    .option("--dry-run", "say what would change, and leave the monorepo as it is")
    .option("--json <file>", "also write the results as JSON")
    .option("--summary <file>", "also append them as Markdown, for a step summary");
}

export function defaultManifest(): string {
  if (existsSync("manifests")) return "manifests";
  process.stderr.write(
    'There is no manifests folder here, so this run uses the list that ships with Bindery. "bindery add <package>" starts your own.\n',
  );
  return bundledManifests;
}
