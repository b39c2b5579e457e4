import { Option, type Command } from "commander";
import { preloadTypeScript } from "../../pipeline/startup/load-converter.js";
import { printable } from "../../pipeline/format/text.js";
import { writeText } from "../../pipeline/write-files.js";
import { loadTypings } from "../../pipeline/commands/load-typings.js";
import type { VerifyChoice } from "../../pipeline/settings.js";
import { entriesOption, verifyOption } from "../flags.js";

interface ConvertFlags {
  outFile?: string;
  outDir?: string;
  importFrom?: string;
  entries?: string[];
  verify: VerifyChoice;
}

export function registerConvertCommand(program: Command): void {
  program
    .command("convert")
    .description("convert one package, folder or .d.ts file, without git")
    .argument("<source>", "name, name@range, a package's folder, or a .d.ts file")
    .option("--out-file <file>", "write the F# here instead of to standard output")
    .addOption(
      new Option("--out-dir <dir>", "write projects as in the monorepo").conflicts("outFile"),
    )
    .option("--import-from <module>", "the JavaScript module that the binding imports")
    .addOption(entriesOption())
    .addOption(verifyOption("none"))
    .action(convertCommand);
}

async function convertCommand(source: string, flags: ConvertFlags): Promise<void> {
  const { outFile, outDir, importFrom, entries, verify } = flags;
  preloadTypeScript();
  const loaded = await loadTypings(source, importFrom, entries);

  if (outDir !== undefined) {
    const { convertToProjects } = await import("../../pipeline/commands/convert-to-projects.js");
    const { withProgress } = await import("../output/progress.js");
    const project = await withProgress((progress) =>
      convertToProjects(loaded, outDir, { verify, progress }),
    );
    process.stdout.write(`${project}\n`);
    return;
  }

  const { convertToFile } = await import("../../pipeline/commands/convert-to-file.js");
  const { text, warnings, error } = await convertToFile(loaded, verify);
  for (const warning of warnings) process.stderr.write(`warning: ${printable(warning)}\n`);
  // It is written even if it does not compile, since the compiler's messages point into this text.
  if (outFile === undefined) process.stdout.write(text);
  else await writeText(outFile, text);
  if (error !== undefined) throw new Error(error);
}
