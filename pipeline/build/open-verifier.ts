import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import type { Verdict, Verifier } from "../../converter/verify/verify.js";
import { messageOf, UsageError } from "../../common/errors.js";
import { counted } from "../format/text.js";
import type { Settings } from "../settings.js";
import { workerLimits } from "./time-limit.js";

const errorsShown = 5;

/** Loads and starts the chosen compiler. Gives nothing for `none`. */
export async function openVerifier(
  { verify, cacheDir }: Settings,
  onWarning: (warning: string) => void,
  needsAssemblies = false,
): Promise<Verifier | undefined> {
  if (verify === "none") return undefined;
  const { createVerifier } = await import("../../converter/verify/verify.js");
  try {
    return await createVerifier(verify, cacheDir, {
      limits: workerLimits("Compiling"),
      sdkLimits: workerLimits("Compiling", "compileBytes"),
      onWarning,
      needsAssemblies,
    });
  } catch (error) {
    throw new UsageError(messageOf(error), { cause: error });
  }
}

/** The compiler's first errors as one message, or undefined when the binding compiled. */
export function describeRejection({ errors }: Verdict, { label }: Verifier): string | undefined {
  if (errors.length === 0) return undefined;
  const some = errors.length > errorsShown ? `, starting with these ${errorsShown}` : "";
  return [
    `The binding does not compile with ${label}. It has ${counted(errors.length, "error")}${some}:`,
    ...errors.slice(0, errorsShown).map(formatDiagnostic),
  ].join("\n");
}
