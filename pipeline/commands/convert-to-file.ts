import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import { loadPlatform } from "../../common/platform-typings.js";
import { bindingId } from "../../common/binding-id.js";
import { loadConverter } from "../startup/load-converter.js";
import { defaultPrefix, type LoadedTypings } from "../build/conversion-input.js";
import { describeRejection, openVerifier } from "../build/open-verifier.js";
import { resolveSettings, type VerifyChoice } from "../settings.js";
import { withinTimeLimit } from "../build/time-limit.js";

export interface SingleFile {
  /** F# that needs only Fable.Core. */
  text: string;
  warnings: string[];
  /** Set when it was compiled and the compiler refused it. */
  error?: string;
}

/** Converts on this thread, which has TypeScript loaded already. A worker would load it again. */
export async function convertToFile(
  { typings, warnings: crawlWarnings }: LoadedTypings,
  verify?: VerifyChoice,
): Promise<SingleFile> {
  const { convert } = await loadConverter();
  const compilerWarnings: string[] = [];
  const verifier = await openVerifier(resolveSettings({ verify }), (warning) =>
    compilerWarnings.push(warning),
  );
  try {
    const id = bindingId(defaultPrefix, typings.name);
    const options = { id, prefix: defaultPrefix, platform: loadPlatform(), links: [] };
    const binding = withinTimeLimit(() => convert(typings, options));
    const text = binding.files.map((file) => file.text).join("\n");
    const warnings = [...new Set([...crawlWarnings, ...binding.warnings])];
    if (!verifier) return { text, warnings };
    const verdict = await verifier.verify(binding);
    return {
      text,
      warnings: [...warnings, ...compilerWarnings, ...verdict.warnings.map(formatDiagnostic)],
      error: describeRejection(verdict, verifier),
    };
  } finally {
    await verifier?.close();
  }
}
