import { resolve } from "node:path";
import { Command } from "commander";
import { onlyOption, verifyOption } from "../cli/commands/options.js";
import { createProgress } from "../cli/output/progress.js";
import { printable } from "../cli/output/text.js";
import { buildManifest } from "../cli/pipeline/build-manifest.js";
import { writeProjects } from "../cli/pipeline/convert-to-projects.js";
import type { VerifyChoice } from "../cli/pipeline/open-verifier.js";
import { selectPackages } from "../cli/pipeline/select-packages.js";
import { withWorkshop } from "../cli/pipeline/workshop.js";
import { runProgram } from "../cli/run-program.js";
import { loadManifest } from "../manifests/load-manifest.js";
import { formatFailures, formatLosses, formatRows } from "./corpus/tables.js";
import { formatTargets, isClean, measureTargets } from "./corpus/targets.js";

interface CorpusFlags {
  only?: string[];
  verify: VerifyChoice;
  out?: string;
}

async function measure(path: string, { only, verify, out }: CorpusFlags): Promise<void> {
  // npm runs a script in the package's root, wherever the user typed the command.
  const typedIn = process.env.INIT_CWD ?? ".";
  const manifest = await loadManifest(resolve(typedIn, path));
  const wanted = selectPackages(manifest, only);
  const prefix = manifest.namespace;
  const progress = await createProgress(process.stderr);

  const { platform, packages } = await withWorkshop(
    { prefix, verify, progress },
    async (workshop) => {
      const built = await buildManifest(manifest, wanted, workshop);
      // A look at a few packages does not wait for parts of the platform that they do not use.
      if (!only) await built.platform.verified();
      return { platform: built.platform.builds, packages: built.packages };
    },
  ).finally(progress.close);

  const all = [...platform, ...packages];
  const targets = measureTargets(packages);
  const sections = [
    formatFailures(all),
    formatRows(all),
    formatLosses(packages),
    formatTargets(targets),
  ];
  process.stdout.write(`${printable(sections.filter(Boolean).join("\n\n"))}\n`);
  if (out !== undefined) await writeProjects(resolve(typedIn, out), all, prefix);
  if (!all.every(isClean) || targets.some(({ met }) => met === false)) process.exitCode = 1;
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
