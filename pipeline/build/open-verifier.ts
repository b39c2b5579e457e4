import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import type { CompilerChoice, Verdict, Verifier } from "../../converter/verify/verify.js";
import { messageOf, UsageError } from "../../common/errors.js";
import { count } from "../format/text.js";
import { workerLimits } from "./time-limit.js";

export type VerifyChoice = CompilerChoice | "none";

const errorsShown = 5;

export async function openVerifier(
  choice: VerifyChoice,
  onWarning: (warning: string) => void,
): Promise<Verifier | undefined> {
  if (choice === "none") return undefined;
  const { createVerifier } = await import("../../converter/verify/verify.js");
  try {
    return await createVerifier(choice, undefined, workerLimits("Compiling"), onWarning);
  } catch (error) {
    throw new UsageError(messageOf(error), { cause: error });
  }
}

/** Undefined when the binding compiled. */
export function describeRejection({ errors }: Verdict, { label }: Verifier): string | undefined {
  if (errors.length === 0) return undefined;
  const some = errors.length > errorsShown ? `, starting with these ${errorsShown}` : "";
  return [
    `The binding does not compile with ${label}. It has ${count(errors.length, "error")}${some}:`,
    ...errors.slice(0, errorsShown).map(formatDiagnostic),
  ].join("\n");
}
