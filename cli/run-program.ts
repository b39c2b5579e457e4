import { CommanderError, type Command } from "commander";
import { limitHeapGrowth, tuneV8 } from "../common/workers/tune-v8.js";
import { bugTrace, messageOf } from "../common/errors.js";
import { printable } from "../pipeline/format/text.js";

// Errors that end with exit code 2. They are matched by name, so that a command need not load the
// modules that define them.
const usageErrors = ["UsageError", "ManifestError", "SettingError", "RepositoryError"];

/** Turns each failure into an exit code. `program` must be built with `exitOverride()`. */
export async function runProgram(program: Command): Promise<void> {
  tuneV8();
  limitHeapGrowth();
  // `process.exit` runs the `exit` handlers that remove temporary files. A signal alone would not.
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
    process.stderr.write(`error: ${printable(bugTrace(error) ?? messageOf(error))}\n`);
    process.exitCode = error instanceof Error && usageErrors.includes(error.name) ? 2 : 1;
  }
}
