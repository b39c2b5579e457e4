/** The command was asked for something that cannot be done. It ends with exit code 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The stack trace of an error that is a bug in Bindery. Undefined for an error meant for users. */
export function bugTrace(error: unknown): string | undefined {
  const faults = ["TypeError", "RangeError", "ReferenceError", "SyntaxError"];
  return error instanceof Error && faults.includes(error.name) ? error.stack : undefined;
}
