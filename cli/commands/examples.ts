import type { Command } from "commander";
import type { VerifyChoice } from "../../pipeline/settings.js";
import { verifyOption } from "../flags.js";
import { painterFor } from "../output/colours.js";
import { withProgress } from "../output/progress.js";

interface ExamplesFlags {
  json?: boolean;
  manifest?: string;
  verify: VerifyChoice;
}

export function registerExamplesCommand(program: Command): void {
  program
    .command("examples")
    .description("translate a package's own examples to F#, and compile them")
    .argument("<source>", "name, name@range, a package's folder, or a .d.ts file")
    .option(
      "--manifest <path>",
      'where the package\'s overrides are (default: "manifests", if it exists)',
    )
    .addOption(verifyOption("auto").choices(["auto", "dotnet", "fable"]))
    .option("--json", "print JSON")
    .action(examplesCommand);
}

async function examplesCommand(
  source: string,
  { json, manifest, verify }: ExamplesFlags,
): Promise<void> {
  const { defaultManifestFor } = await import("../../pipeline/commands/load-typings.js");
  const { examples } = await import("../../pipeline/commands/examples.js");
  const { formatExamples } = await import("../../pipeline/format/examples.js");
  const options = { manifest: manifest ?? defaultManifestFor(source), verify };
  const result = await withProgress((progress) => examples(source, { ...options, progress }));
  process.stdout.write(
    json
      ? `${JSON.stringify(result, null, 2)}\n`
      : formatExamples(result, painterFor(process.stdout)),
  );
}
