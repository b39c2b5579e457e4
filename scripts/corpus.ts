import { resolve } from "node:path";
import { Command } from "commander";
import { onlyOption, verifyOption } from "../cli/flags.js";
import { createProgress } from "../cli/output/progress.js";
import { writeProjects } from "../pipeline/commands/convert-to-projects.js";
import type { VerifyChoice } from "../pipeline/settings.js";
import { runProgram } from "../cli/run-program.js";
import { loadManifest } from "../manifests/load-manifest.js";
import { measureCorpus } from "./corpus/measure.js";

interface CorpusFlags {
  only?: string[];
  verify: VerifyChoice;
  out?: string;
}

async function measure(path: string, { only, verify, out }: CorpusFlags): Promise<void> {
  // npm runs a script in the package's root, wherever the user typed the command.
  const typedIn = process.env.INIT_CWD ?? ".";
  const manifest = await loadManifest(resolve(typedIn, path));
  const progress = await createProgress(process.stderr);
  const { builds, tables, passed } = await measureCorpus(manifest, {
    only,
    verify,
    progress,
  }).finally(progress.close);
  process.stdout.write(tables);
  if (out !== undefined) await writeProjects(resolve(typedIn, out), builds, manifest.namespace);
  if (!passed) process.exitCode = 1;
}

await runProgram(
  new Command("npm run corpus --")
    .description("Measures the converter on a manifest's packages, without git.")
    .argument("<manifest>", "a manifest file, or a folder of them")
    .addOption(onlyOption())
    .addOption(verifyOption("auto"))
    .option("--out <dir>", "keep the generated projects, also those that do not compile")
    .exitOverride()
    .action(measure),
);
