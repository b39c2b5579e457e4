import type { Command } from "commander";
import { counted } from "../../pipeline/format/text.js";
import { manifestOption } from "../flags.js";

export function registerCheckCommand(program: Command): void {
  program
    .command("check")
    .description("validate the manifests, offline")
    .addOption(manifestOption())
    .action(async ({ manifest }: { manifest: string }) => {
      const { checkManifest } = await import("../../pipeline/commands/check.js");
      const packages = await checkManifest(manifest);
      process.stdout.write(`${manifest}: ${counted(packages, "package")}, no problems.\n`);
    });
}
