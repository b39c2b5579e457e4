import ts from "../../converter/read/typescript.cjs";
import { createProgram } from "../../converter/read/program/create-program.js";
import type { PlatformTypings, Typings } from "../../common/typings.js";
import type { Mark } from "../protocol.js";
import { parseInput } from "./locate.js";

/**
 * TypeScript's diagnostic codes for what cannot be found. Other type errors do not affect the F#.
 */
const missingModule = [2307, 2664, 2688, 2792, 6053];
const missingName = [2304, 2305, 2503, 2552, 2694, 2724, 2833];

const onlyOneFile =
  "The playground has only this file, the DOM and Node. Paste the types that it needs, or run `bindery convert` where they are installed.";

/** Syntax errors, or else the modules and names that were not found. */
export function findErrors(
  typings: Typings,
  path: string,
  platform: PlatformTypings,
  mayLackNames: boolean,
): Mark[] {
  const text = typings.files[path]?.text ?? "";
  const file = parseInput(path, text);
  const mark = (label: string, diagnostic: ts.Diagnostic, message?: string): Mark => {
    const { start = 0, length = 0, messageText } = diagnostic;
    return {
      severity: "error",
      from: start,
      to: start + length,
      label,
      message: message ?? ts.flattenDiagnosticMessageText(messageText, " "),
    };
  };
  const { parseDiagnostics } = file as unknown as { parseDiagnostics: ts.Diagnostic[] };
  if (parseDiagnostics.length > 0) return parseDiagnostics.map((each) => mark("syntax", each));

  // Type checking doubles the time, so it is skipped unless something may be unresolved.
  if (!mayLackNames && !/\b(import|from|require|reference|extends)\b/.test(text)) return [];
  return check(typings, path, platform).flatMap((each) => {
    if (missingName.includes(each.code)) return mark("not found", each);
    if (!missingModule.includes(each.code)) return [];
    const { start = 0, length = 0 } = each;
    const name = text.slice(start, start + length);
    return mark("not found", each, `There are no typings for ${name}. ${onlyOneFile}`);
  });
}

function check(
  typings: Typings,
  path: string,
  platform: PlatformTypings,
): readonly ts.Diagnostic[] {
  try {
    const program = createProgram(typings, platform, true);
    return program.getSemanticDiagnostics(program.getSourceFile(path));
  } catch {
    // The converter goes on where the checker fails, and its result must still be shown.
    return [];
  }
}
