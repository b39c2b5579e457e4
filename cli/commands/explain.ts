import type { Command } from "commander";
import { entriesOption } from "../flags.js";
import { painterFor } from "../output/colours.js";
import { withProgress } from "../output/progress.js";

interface ExplainFlags {
  json?: boolean;
  manifest?: string;
  entries?: string[];
}

export function registerExplainCommand(program: Command): void {
  program
    .command("explain")
    .description("say why one symbol became the F# that it did")
    .argument("<source>", "name, name@range, a package's folder, or a .d.ts file")
    .argument("<symbol>", "as in api.json or in F#, such as Options.level")
    .option(
      "--manifest <path>",
      'where the package\'s overrides are (default: "manifests", if it exists)',
    )
    .addOption(entriesOption())
    .option("--json", "print JSON, with the TypeScript and F# trees")
    .action(explainCommand);
}

async function explainCommand(source: string, symbol: string, flags: ExplainFlags): Promise<void> {
  const { defaultManifestFor } = await import("../../pipeline/commands/load-typings.js");
  const { explain } = await import("../../pipeline/commands/explain.js");
  const { formatExplanation } = await import("../../pipeline/format/explanation.js");
  const manifest = flags.manifest ?? defaultManifestFor(source);
  const explanation = await withProgress((progress) =>
    explain(source, symbol, { manifest, entries: flags.entries, progress }),
  );
  process.stdout.write(
    flags.json
      ? `${JSON.stringify(explanation, null, 2)}\n`
      : formatExplanation(explanation, painterFor(process.stdout)),
  );
}
