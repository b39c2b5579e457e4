import type { Command } from "commander";
import { withProgress } from "../output/progress.js";
import { writeResult } from "../output/write-result.js";
import { addInputOptions, addOutputOptions } from "../flags.js";
import type { InputFlags, OutputFlags } from "../flags.js";

export function registerRunCommand(program: Command): void {
  const command = program
    .command("run")
    .description("convert the manifest's packages, and put each change on a branch");
  addOutputOptions(addInputOptions(command)).action(async (flags: InputFlags & OutputFlags) => {
    const { run } = await import("../../pipeline/run/run.js");
    await writeResult(await withProgress((progress) => run({ ...flags, progress })), flags);
  });
}
