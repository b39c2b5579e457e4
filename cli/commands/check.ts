import type { Command } from "commander";
import { loadManifest } from "../../manifests/load-manifest.js";

export function registerCheckCommand(program: Command): void {
  program
    .command("check")
    .description("validate the manifests, offline")
    .option("--manifest <path>", "a manifest file, or a folder of them", "manifests")
    .action(async ({ manifest: path }: { manifest: string }) => {
      const { length } = (await loadManifest(path)).packages;
      process.stdout.write(`${path}: ${length} package${length === 1 ? "" : "s"}, no problems.\n`);
    });
}
