/** The command was asked for something that cannot be done. It ends with exit code 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The stack of an error that is a fault in Bindery, and not a message for its user. */
export function faultTrace(error: unknown): string | undefined {
  const faults = ["TypeError", "RangeError", "ReferenceError", "SyntaxError"];
  return error instanceof Error && faults.includes(error.name) ? error.stack : undefined;
}
