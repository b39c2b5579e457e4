import { CommanderError, type Command } from "commander";
import { limitHeapGrowth, tuneV8 } from "../common/workers/tune-v8.js";
import { faultTrace, messageOf } from "../common/errors.js";
import { printable } from "../pipeline/format/text.js";

// These end with exit code 2. They go by name, so that not every command has to load their modules.
const usageErrors = ["UsageError", "ManifestError", "SettingError", "RepositoryError"];

/**
 * Runs a program that was built with `exitOverride()`, and turns each failure into an exit code.
 */
export async function runProgram(program: Command): Promise<void> {
  tuneV8();
  limitHeapGrowth();
  // Exiting, unlike dying of the signal, lets `exit` handlers remove temporary files.
  process.once("SIGINT", () => process.exit(130));
  process.once("SIGTERM", () => process.exit(143));
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // As in `bindery convert chalk | head`: the reader has stopped, which is no error.
    if (error.code !== "EPIPE") throw error;
  });
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    process.stderr.write(`error: ${printable(faultTrace(error) ?? messageOf(error))}\n`);
    process.exitCode = error instanceof Error && usageErrors.includes(error.name) ? 2 : 1;
  }
}
