import { type Command, Option } from "commander";
import { painterFor } from "../output/colours.js";
import { withProgress } from "../output/progress.js";
import type { VerifyChoice } from "../../pipeline/settings.js";
import { entriesOption, verifyOption } from "../flags.js";

interface DiffFlags {
  format: "text" | "markdown" | "json";
  full?: boolean;
  entries?: string[];
  verify: VerifyChoice;
}

export function registerDiffCommand(program: Command): void {
  program
    .command("diff")
    .description("report what changes for F# callers between two versions of a package")
    .argument("<old>", "name@version, a binding's or a package's folder, or a .d.ts file")
    .argument("<new>", "the same for the new version")
    .addOption(
      new Option("--format <format>", "how to print the report")
        .choices(["text", "markdown", "json"])
        .default("text"),
    )
    .option("--full", "show every mapping, as JSON always does")
    .addOption(entriesOption())
    .addOption(verifyOption("none"))
    .action(diffCommand);
}

async function diffCommand(
  old: string,
  next: string,
  { format, full = false, entries, verify }: DiffFlags,
): Promise<void> {
  const { compare } = await import("../../pipeline/commands/compare.js");
  const comparison = await withProgress((progress) =>
    compare(old, next, { entries, verify, progress }),
  );
  if (format === "json") {
    const { toDiffResult } = await import("../../pipeline/commands/diff.js");
    process.stdout.write(`${JSON.stringify(toDiffResult(comparison), null, 2)}\n`);
    return;
  }
  const { formatComparison } = await import("../../pipeline/format/comparison.js");
  const paint = format === "text" ? painterFor(process.stdout) : undefined;
  process.stdout.write(formatComparison(comparison, full, paint));
}
