import { Option, type Command } from "commander";
import { runDefaults, type RunOptions, type VerifyChoice } from "../pipeline/settings.js";

/** What to run, for `run` and `plan`. */
export type InputFlags = Omit<RunOptions, "dryRun" | "progress">;

/** What to do with the results, for `run` and `publish`. */
export interface OutputFlags {
  dryRun?: boolean;
  json?: string;
  summary?: string;
}

export function verifyOption(byDefault: VerifyChoice): Option {
  return new Option(
    "--verify <compiler>",
    "the F# compiler that checks the result; auto prefers .NET",
  )
    .choices(["auto", "dotnet", "fable", "none"])
    .default(byDefault);
}

const manifestHelp = "a manifest file, or a folder of them";

/** For `add` and `check`, which never fall back on the list that ships with Bindery. */
export function manifestOption(): Option {
  return new Option("--manifest <path>", manifestHelp).default(runDefaults.manifest);
}

export function entriesOption(): Option {
  return new Option(
    "--entries <subpath...>",
    'the entry points to bind, such as . ./locale "./fp/*"',
  );
}

export function onlyOption(): Option {
  return new Option("--only <name...>", "these packages, and the listed ones that they need");
}

export function addInputOptions(command: Command): Command {
  const changedFrom = "only the packages whose entries differ from this earlier manifest";
  return command
    .option("--manifest <path>", `${manifestHelp} (default: "${runDefaults.manifest}")`)
    .option("--repo <path|url>", "the monorepo, created if it is missing", runDefaults.repo)
    .addOption(onlyOption())
    .addOption(new Option("--changed-from <path>", changedFrom).conflicts("only"))
    .addOption(verifyOption(runDefaults.verify));
}

export function addOutputOptions(command: Command): Command {
  return command
    .option("--dry-run", "say what would change, and leave the monorepo as it is")
    .option("--json <file>", "also write the results as JSON")
    .option("--summary <file>", "also append them as Markdown, for a step summary");
}
