import type { Command } from "commander";
import { manifestOption } from "../flags.js";

export function registerAddCommand(program: Command): void {
  program
    .command("add")
    .description("check that packages have typings, and add them to a manifest")
    .argument("<spec...>", "a package's name, or name@range")
    .addOption(manifestOption())
    .action(addCommand);
}

async function addCommand(
  specs: string[],
  { manifest }: { manifest: string },
  command: Command,
): Promise<void> {
  const { addPackages, specProblems } = await import("../../pipeline/commands/add.js");
  const problems = specProblems(specs);
  if (problems.length > 0) command.error(problems.join("\n"), { exitCode: 2 });
  for await (const result of addPackages(specs, manifest)) {
    if (result.status === "failed") {
      for (const error of result.errors) process.stderr.write(`${error}\n`);
      process.exitCode = 1;
    } else {
      for (const warning of result.warnings) process.stderr.write(`warning: ${warning}\n`);
      process.stdout.write(`${result.message}\n`);
    }
  }
}
